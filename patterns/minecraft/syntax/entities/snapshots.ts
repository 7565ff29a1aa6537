import { defineConverter, defineType } from "skriptkit";
import { Snapshot } from "../../model/traits/snapshot.js";
import { valueProperty } from "../builders/properties.js";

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
