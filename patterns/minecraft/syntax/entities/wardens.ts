import { type ChangeMode, type Context, Effect, SimpleExpression } from "skriptkit";
import { anger, mobTarget, pathGoal } from "../../model/traits/mobs.js";
import type { Entity } from "../../model/world/entity.js";
import { numberEditor } from "../builders/editors.js";
import { ofSpecies } from "../builders/fields.js";
import { valueProperty } from "../builders/properties.js";

/**
 * How angry a warden is with an entity, from 0 to 150.
 * @example
 * set the anger level of {_warden} towards {_player} to 80
 */
export class ExprWardenEntityAnger extends SimpleExpression.of("integer", [
  "[the] anger level [of] %livingentities% towards %livingentities%",
  "%livingentities%'[s] anger level towards %livingentities%",
]) {
  override readonly changes = { set: "number", add: "number", remove: "number", delete: "object" };

  protected get(context: Context): number[] {
    return this.pairs(context).map(([warden, key]) => anger.at(warden, key) ?? 0);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const editor = numberEditor({ isWhole: true, max: 150, takesInfinity: true });
    for (const [warden, key] of this.pairs(context))
      anger.put(warden, key, editor.apply(anger.at(warden, key), delta, mode, context) || undefined);
  }

  private pairs(context: Context): [Entity, string][] {
    const wardens = this.slots[0].getArray(context).filter((entity) => entity.is("warden"));
    return wardens.flatMap((warden) =>
      this.slots[1].getArray(context).map(({ uuid }): [Entity, string] => [warden, uuid]),
    );
  }
}

/** From this level on, a warden hunts an entity. */
const ENRAGED = 80;

function preyOf(warden: Entity): Entity | undefined {
  const level = ({ uuid }: Entity): number => anger.at(warden, uuid) ?? 0;
  const hated = warden.server.entities().filter((entity) => level(entity) >= ENRAGED);
  const isTarget = (entity: Entity): number => Number(entity === mobTarget.get(warden));
  return hated.sort((a, b) => level(b) - level(a) || isTarget(b) - isTarget(a))[0];
}

/**
 * The entity that a warden is angriest with, if that anger is 80 or more. Setting it raises the anger to 150.
 * @example
 * set the most angered entity of {_warden} to {_player}
 */
export class ExprWardenAngryAt extends valueProperty(
  "livingentity",
  "most angered entity of %livingentities%",
  ofSpecies("warden", {
    get: preyOf,
    set(warden, prey) {
      if (prey) anger.put(warden, prey.uuid, 150);
      mobTarget.set(warden, prey);
    },
  }),
) {}

/**
 * Gives wardens a place to walk to and look into, unless they are hunting.
 * @example
 * make {_warden} sense a disturbance at {_trap}
 */
export class EffWardenDisturbance extends Effect.of(
  "make %livingentities% sense [a] disturbance %direction% %location%",
) {
  execute(context: Context): void {
    const given = this.slots[2].getSingle(context);
    const location = given && this.slots[1].getSingle(context)?.from(given);
    for (const warden of this.slots[0].getArray(context))
      if (location && warden.is("warden") && !preyOf(warden)) pathGoal.set(warden, location);
  }
}
