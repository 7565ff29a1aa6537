import type { Entity, Player } from "./entity.js";
import type { Location } from "./location.js";

/** The circumstances in which loot is rolled. */
export class LootContext {
  looted?: Entity;
  looter?: Player;
  luck?: number;

  constructor(public location: Location) {}

  toString(): string {
    return "loot context";
  }
}
