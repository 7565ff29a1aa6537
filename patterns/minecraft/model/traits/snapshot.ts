import type { EntityData } from "../values/entity-data.js";
import { attributeValues, customName, Entity, health } from "../world/entity.js";
import type { Trait } from "../world/holder.js";
import { isInvulnerable } from "./entities.js";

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
