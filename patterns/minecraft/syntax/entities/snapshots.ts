import { defineConverter, defineType } from "skriptkit";
import { isInvulnerable } from "../../model/traits/players.js";
import type { EntityData } from "../../model/values/entity-data.js";
import { attributeValues, customName, Entity, health } from "../../model/world/entity.js";
import type { Trait } from "../../model/world/holder.js";
import { valueProperty } from "../builders/properties.js";

declare module "skriptkit" {
  interface Types {
    entitysnapshot: Snapshot;
  }
}

const KEPT = [attributeValues, health, customName, isInvulnerable] as Trait<unknown, Entity>[];
const EQUIPMENT = ["hand", "off_hand", "head", "chest", "legs", "feet", "body", "saddle"];

/** An entity's description, name, health, attributes and equipment at one moment. */
export class Snapshot {
  readonly data: EntityData;
  private readonly steps: ((copy: Entity) => void)[] = [];

  constructor(source: Entity | EntityData) {
    this.data = source instanceof Entity ? source.data : source;
    if (!(source instanceof Entity)) return;
    for (const [trait, value] of KEPT.map((each) => [each, each.get(source)] as const))
      this.steps.push((copy) => trait.set(copy, value));
    for (const [id, item] of EQUIPMENT.map((each) => [each, source.equipment(each)?.item.copy()] as const)) {
      this.steps.push((copy) => Object.assign(copy.equipment(id) ?? {}, { item }));
    }
  }

  restore(copy: Entity): Entity {
    for (const step of this.steps) step(copy);
    return copy;
  }

  toString(): string {
    return `${this.data} snapshot`;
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
  is: (value) => value instanceof Snapshot,
});

export const snapshotTypes = [snapshotType];
export const snapshotConverters = [
  defineConverter("entitysnapshot", "entitydata", ({ data }) => data, { chains: false }),
];

/**
 * Records an entity's kind, name, health, attributes and equipment.
 * @example
 * set {_template} to the entity snapshot of {_boss}
 */
export class ExprSnapshot extends valueProperty("entitysnapshot", "entity snapshot of %entities/entitydatas%", {
  get: (source) => new Snapshot(source),
}) {}
