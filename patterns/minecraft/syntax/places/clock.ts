import {
  type Cancel,
  type ChangeMode,
  type Context,
  defineEvent,
  SimpleExpression,
  SkriptEvent,
  type Trigger,
} from "skriptkit";
import { TimeOfDay, TimePeriod, Timespan } from "skriptkit/standard";
import { moonPhases } from "../../model/data/constants.js";
import { worldEvent } from "../../model/events/parents.js";
import { advanceTime, DAY, setTimeOfDay, ticksOf } from "../../model/mechanics/daylight.js";
import { serverOf } from "../../model/world/current.js";
import type { World } from "../../model/world/world.js";
import { valueProperty } from "../builders/properties.js";

/**
 * The time of day in a world. It passes with the engine's clock, and a day takes 20 minutes.
 * @example
 * set the time in {_world} to 18:00
 */
export class ExprTime extends SimpleExpression.of(
  "time",
  ["[the] time[s] [([with]in|of) %worlds%]", "%worlds%'[s] time[s]"],
  { priority: "property" },
) {
  override readonly changes = { set: "time/timeperiod", add: "timespan/time", remove: "timespan/time" };

  protected get(context: Context): TimeOfDay[] {
    return this.slots[0].getArray(context).map((world) => new TimeOfDay(ticksOf(world)));
  }

  override change(context: Context, [given]: readonly unknown[], mode: ChangeMode): void {
    const time = (given instanceof TimePeriod ? given.start : given) as TimeOfDay | Timespan;
    // As an amount, `2:00` is two hours. The game's ticks count from 6:00.
    const ticks = time instanceof Timespan ? time.milliseconds / 50 : time.ticks + (mode === "set" ? 0 : DAY / 4);
    for (const world of Number.isFinite(ticks) ? this.slots[0].getArray(context) : [])
      if (mode === "add" && time instanceof Timespan) advanceTime(world, ticks);
      else setTimeOfDay(world, mode === "set" ? ticks : ticksOf(world) + (mode === "add" ? ticks : -ticks));
  }
}

/**
 * The phase of a world's moon.
 * @example
 * the moon phase of {_world} is full moon
 */
export class ExprMoonPhase extends valueProperty("moonphase", "(lunar|moon) phase[s] of %worlds%", {
  get: (world) => moonPhases.all.at(Math.floor(ticksOf(world) / DAY) % 8),
}) {}

/** The base class of an event that looks at the worlds again and again. */
const WORLD_TIMER = defineEvent<{ readonly world: World }>({ name: "world timer", parents: [worldEvent] });

/**
 * Runs for each of some worlds, again and again, or each time that their clock passes a time of day.
 * @example
 * at 18:00 in "world":
 *   broadcast "Night falls." to event-world
 */
export class EvtWorldTimer extends SkriptEvent.of(WORLD_TIMER, [
  "every %*timespan% in [[the] world[s]] %strings%",
  "at %*time% [in [[the] world[s]] %-strings%]",
]) {
  protected override subscribe(trigger: Trigger): Cancel {
    const setup = trigger.createContext();
    const [when, names] = [this.slots[0].getSingle(setup), this.slots[1]?.getArray(setup)];
    const interval = when instanceof Timespan ? when.toDelay() : 500;
    const seen = new Map<World, number>();
    const isDue = (world: World): boolean => {
      const [before, now] = [seen.get(world) ?? ticksOf(world) - interval / 50, ticksOf(world)];
      seen.set(world, now);
      return !(when instanceof TimeOfDay) || new TimeOfDay(when.ticks - before - 1).ticks < now - before;
    };
    const round = (): void => {
      cancel = this.engine.schedule(trigger.script, interval, round);
      const worlds = serverOf(setup)
        .worlds()
        .filter(({ name }) => names?.includes(name) ?? true);
      for (const world of worlds.filter(isDue))
        trigger.run(trigger.createContext({ type: WORLD_TIMER, data: { world }, isCancelled: false }));
    };
    let cancel = this.engine.schedule(trigger.script, interval, round);
    return () => cancel();
  }
}
