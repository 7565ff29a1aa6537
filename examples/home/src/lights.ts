import { andThen, type Context, Effect, type Flow, PropertyCondition, Section } from "skriptkit";
import { house, type Room } from "./house.js";

/**
 * Switches the lights of some rooms.
 * @example
 * turn off the lights in all rooms
 */
export class EffSwitch extends Effect.of("turn (:on|off) [the] light[s] [in %rooms%]") {
  execute(context: Context): void {
    const { litRooms } = context.state(house);
    for (const room of this.slots[0].getArray(context)) litRooms[this.hasTag("on") ? "add" : "delete"](room);
  }
}

/**
 * Whether the lights of some rooms are on.
 * @example
 * if the bedroom is not lit:
 *   turn off the lights in the hall
 */
export class CondLit extends PropertyCondition.of("%rooms% are lit") {
  protected test(room: Room, context: Context): boolean {
    return context.state(house).litRooms.has(room);
  }
}

/**
 * Lights some rooms until its block has ended. Those that were lit before stay lit.
 * @example
 * with the lights on in the hall:
 *   wait 2 minutes
 */
export class SecWithLights extends Section.of("with [the] light[s] on [in %rooms%]") {
  execute(context: Context): Flow {
    const { litRooms } = context.state(house);
    const dark = this.slots[0].getArray(context).filter((room) => !litRooms.has(room));
    for (const room of dark) litRooms.add(room);
    return andThen(this.body.run(context), (jump) => {
      for (const room of dark) litRooms.delete(room);
      return jump;
    });
  }
}
