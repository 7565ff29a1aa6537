import { type Context, Effect, SkriptEvent } from "skriptkit";
import { house, motionEvent, type Room, readingEvent, unlockEvent } from "./house.js";

/**
 * When something moves in a room.
 * @example
 * on motion in the hall or the kitchen:
 *   turn on the lights
 */
export class EvtMotion extends SkriptEvent.of(motionEvent, "motion [in %-*rooms%]") {
  override check(context: Context, { room }: { room: Room }): boolean {
    return this.slots[0]?.getAll(context).includes(room) ?? true;
  }
}

/**
 * When a room's thermometer has a new reading. `past event-temperature` is the one before.
 * @example
 * on temperature change:
 *   set {_rise} to event-temperature - past event-temperature
 */
export class EvtTemperatureChange extends SkriptEvent.of(readingEvent, "temperature change") {}

/**
 * When someone asks the front door to open. Cancel it to keep the door locked.
 * @example
 * on unlock:
 *   if {residents::*} does not contain event-visitor:
 *     cancel the event
 */
export class EvtUnlock extends SkriptEvent.of(unlockEvent, "[door] unlock") {}

/**
 * Sends a text to the residents, and waits until it has gone.
 * @example
 * notify "The oven is still on."
 */
export class EffNotify extends Effect.of("notify %string%") {
  async execute(context: Context): Promise<void> {
    const text = this.slots[0].getSingle(context);
    if (text !== undefined) await context.state(house).notify(text);
  }
}
