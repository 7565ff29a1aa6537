import { defineComparator, defineConverter, defineType, instanceOf } from "skriptkit";
import { isSpecies } from "../../model/data/entities.js";
import { dataOfSpecies } from "../../model/names/entities.js";
import { Snapshot, type StoredEntity } from "../../model/traits/snapshot.js";
import type { EntityData } from "../../model/values/entity-data.js";
import { type Item, isSame } from "../../model/values/item.js";
import type { Entity } from "../../model/world/entity.js";
import { convertingEditor } from "../builders/editors.js";
import { editable, valueProperty } from "../builders/properties.js";

declare module "skriptkit" {
  interface Types {
    entitysnapshot: Snapshot;
  }
}

/**
 * An entity as it was at one moment, from which copies can be spawned.
 * @example
 * spawn the entity snapshot of {_boss} at {_arena}
 */
export const snapshotType = defineType({
  name: "entitysnapshot",
  nouns: ["entity snapshot"],
  is: instanceOf(Snapshot),
});

export const snapshotTypes = [snapshotType];
export const snapshotComparators = [
  defineComparator("entitysnapshot", "entitysnapshot", (a, b) => isSame(a.stored, b.stored)),
];
export const snapshotConverters = [
  defineConverter("entitysnapshot", "entitydata", ({ data }) => data, { chains: false }),
];

/**
 * Records an entity's kind, name, health, attributes and equipment.
 * @example
 * set {_template} to the entity snapshot of {_boss}
 */
export class ExprEntitySnapshot extends valueProperty("entitysnapshot", "entity snapshot of %entities/entitydatas%", {
  get: (source) => Snapshot.of(source),
}) {}

const speciesOfEgg = ({ id }: Item): string | undefined => /^(\w+)_spawn_egg$/.exec(id)?.[1];

/**
 * The entity that a spawn egg holds.
 * @example
 * set the spawn egg entity of {_egg} to the entity snapshot of {_boss}
 */
export class ExprSpawnEggEntity extends editable<Item, Snapshot>(
  "entitysnapshot",
  "spawn egg entity of %itemtypes%",
  {
    get(egg) {
      const [stored, id] = [egg.meta.entity as StoredEntity | undefined, speciesOfEgg(egg)];
      return stored ? new Snapshot(stored) : id && isSpecies(id) ? Snapshot.of(dataOfSpecies(id)) : undefined;
    },
    set: (egg, snapshot) => speciesOfEgg(egg) && egg.update({ entity: snapshot?.stored }),
  },
  convertingEditor("entitysnapshot/entity/entitydata", (source: Snapshot | Entity | EntityData) =>
    source instanceof Snapshot ? source : Snapshot.of(source),
  ),
) {}
