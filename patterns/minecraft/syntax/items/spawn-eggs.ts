import { type Context, defineState, PropertyExpression } from "skriptkit";
import { dataOfSpecies, readEntityData } from "../../model/names/entities.js";
import { Snapshot } from "../../model/traits/snapshot.js";
import type { EntityData } from "../../model/values/entity-data.js";
import type { Item } from "../../model/values/item.js";
import type { Entity } from "../../model/world/entity.js";

/** An item's meta is plain data, so an egg keeps the kind of entity in words, and the number of its snapshot here. */
const snapshots = defineState((): Snapshot[] => []);

const speciesIn = ({ id }: Item): string | undefined => /^(\w+)_spawn_egg$/.exec(id)?.[1];

/**
 * What a spawn egg spawns. After a restart, a stored egg knows only the kind of entity.
 * @example
 * set the spawn egg entity of {_egg} to the entity snapshot of {_boss}
 */
export class ExprSpawnEggEntity extends PropertyExpression.of("entitysnapshot", "spawn egg entity of %itemtypes%") {
  override readonly changes = { set: "entitysnapshot/entity/entitydata" };

  protected read(egg: Item, context: Context): Snapshot | undefined {
    const species = speciesIn(egg);
    if (!species) return undefined;
    const [kind, number] = (egg.meta.spawns as [string, number] | undefined) ?? ["", -1];
    const known = context.state(snapshots)[number];
    return known && String(known.data) === kind ? known : new Snapshot(readEntityData(kind) ?? dataOfSpecies(species));
  }

  override change(context: Context, [given]: readonly unknown[]): void {
    const snapshot = given instanceof Snapshot ? given : new Snapshot(given as Entity | EntityData);
    const all = context.state(snapshots);
    const number = all.includes(snapshot) ? all.indexOf(snapshot) : all.push(snapshot) - 1;
    this.changeHolders(context, (egg) => speciesIn(egg) && egg.update({ spawns: [String(snapshot.data), number] }));
  }
}
