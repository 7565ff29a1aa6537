import { type ChangeMode, type Context, Effect, SimpleExpression, type Type } from "skriptkit";
import { dropItem, Entity, type Inventory, type Item, type Location, traits } from "skriptkit/minecraft";
import { property, settable } from "./builders/properties.js";

/** Adds items to an inventory, and gives what did not fit. */
function leftovers(inventory: Inventory, items: readonly Item[]): Item[] {
  const stacks = items.map((item) => item.toStack(inventory.owner.server.random()));
  return stacks.map((stack) => stack.copy({ count: inventory.add(stack) })).filter(({ isEmpty }) => !isEmpty);
}

/**
 * Gives players items, and drops at their feet what does not fit.
 * @example
 * give or drop 3 diamonds to {_player}
 */
export class EffGiveOrDrop extends Effect.of("give or drop %itemtypes% to %players%", { order: -1 }) {
  execute(context: Context): void {
    for (const { inventory, server, location } of this.slots[1].getArray(context))
      for (const item of leftovers(inventory, this.slots[0].getArray(context))) dropItem(server, item, location);
  }
}

/**
 * Adds items to inventories, and is what did not fit.
 * @example
 * set {_left::*} to give or return 64 stone to {_player}
 */
export class ExprGiveOrReturn extends SimpleExpression.of(
  "itemtypes",
  "(give|add) or return %itemtypes% to %inventories%",
) {
  override readonly hasEffects = true;

  protected get(context: Context): Item[] {
    return this.slots[1]
      .getArray(context)
      .flatMap((inventory) => leftovers(inventory, this.slots[0].getArray(context)));
  }
}

/** Those of its world, the nearest first. */
const byDistance = (entities: readonly Entity[], from: Location): Entity[] =>
  entities
    .filter(({ location }) => location.world === from.world)
    .sort((a, b) => a.location.distanceTo(from) - b.location.distanceTo(from));

/**
 * Entities in order of their distance from a place. Those in other worlds are left out.
 * @example
 * set {_near::*} to all players sorted by distance from {_flag}
 */
export class ExprSortedByDistance extends SimpleExpression.of(
  "entities",
  "%entities% sorted by distance from %location%",
) {
  protected get(context: Context): Entity[] {
    const from = this.slots[1].getSingle(context);
    return from ? byDistance(this.slots[0].getArray(context), from) : [];
  }

  override get possibleTypes(): readonly Type[] {
    return this.slots[0].possibleTypes;
  }
}

/**
 * The entities of a kind that are nearest to a place, or to another entity.
 * @example
 * set {_targets::*} to 3 nearest zombies in radius 10 around {_player}
 */
export class ExprNearest extends SimpleExpression.of(
  "entity",
  "[the] [%-number%] nearest %entitydata% [in radius %-number%] (at|of|around) %entity/location% [excluding %-entities%]",
  { order: -1 },
) {
  protected get(context: Context): Entity[] {
    const [count, kinds, radii, centres, excluded] = this.slots;
    const [kind, centre, radius = Infinity] = [
      kinds.getSingle(context),
      centres.getSingle(context),
      radii?.getSingle(context),
    ];
    const from = centre instanceof Entity ? centre.location : centre;
    if (!kind || !from?.world) return [];
    const others = [centre, ...(excluded?.getArray(context) ?? [])];
    const fits = (entity: Entity): boolean =>
      entity.fits(kind) && !others.includes(entity) && entity.location.distanceTo(from) <= radius;
    return byDistance(from.world.server.entities().filter(fits), from).slice(
      0,
      Math.max(0, count?.getSingle(context) ?? 1),
    );
  }

  override get isSingle(): boolean {
    return this.slots[0] === undefined;
  }
}

/**
 * Where mobs are walking to. Nothing moves by itself in the simulation, at any speed.
 * @example
 * set the path target with speed 1.5 of {_guard} to {_post}
 */
export class ExprPathTarget extends SimpleExpression.of(
  "location",
  "[the] [final] path target[s] [with speed %-number%] of %livingentities%",
) {
  override readonly changes = { set: "location", delete: "object" };

  protected get(context: Context): (Location | undefined)[] {
    const goals = this.slots[1].getArray(context).map((mob) => traits.pathGoal.get(mob));
    return goals.map((goal) => (goal instanceof Entity ? goal.location : goal?.copy()));
  }

  override change(context: Context, [goal]: readonly unknown[], _mode: ChangeMode): void {
    for (const mob of this.slots[1].getArray(context))
      if (mob.is("mob")) traits.pathGoal.set(mob, (goal as Location | undefined)?.copy());
  }
}

/**
 * Whether entities can be seen. It is the opposite of their being invisible.
 * @example
 * set the visibility of {_stand} to false
 */
export class ExprVisibility extends property(
  "boolean",
  "visibility of %entities%",
  settable(
    "boolean",
    (entity) => !traits.isInvisible.get(entity),
    (entity: Entity, isVisible = true) => traits.isInvisible.set(entity, !isVisible),
  ),
) {}
