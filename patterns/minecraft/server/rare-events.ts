import { type EnchantmentLevel, Experience } from "../values/amounts.js";
import type { Item } from "../values/item.js";
import type { Entity } from "./entity.js";
import { blockEvent, entityEvent, event, inventoryEvent, type OfEntity, type OfPlayer, playerEvent } from "./events.js";
import type { Inventory } from "./inventory.js";
import type { Block } from "./world.js";

// More of what a server fires: at its workstations, in its list of servers, and by nature.

export type Enchanting = OfPlayer<{ readonly item: Item; enchantments: readonly EnchantmentLevel[]; cost: number }>;
export const enchantEvent = event<Enchanting>("enchant", [playerEvent], {
  itemstack: "item",
  enchantmenttypes: "enchantments",
});
export const anvilEvent = event<OfPlayer<{ readonly inventory: Inventory }>>(
  "anvil prepare",
  [inventoryEvent],
  { slot: (it) => it.inventory.slot(2), itemstack: (it) => it.inventory.slot(2).item },
  false,
);

/** What a game is told when it asks about the server. */
export interface Ping {
  motd?: string;
  online: number;
  max: number;
  hover: readonly string[];
  version?: string;
}
export const pingEvent = event<Ping>("server list ping", []);

export const swimToggleEvent = event<OfEntity>("swim toggle", [entityEvent]);
export const glideToggleEvent = event<OfEntity>("glide toggle", [entityEvent]);
export const shootBowEvent = event<OfEntity<{ readonly projectile: Entity; readonly item: Item }>>(
  "shoot bow",
  [entityEvent],
  { projectile: "projectile", itemstack: "item" },
);
export const experienceEvent = event<OfPlayer<{ readonly points: number }>>(
  "experience change",
  [playerEvent],
  { experience: (it) => new Experience(it.points) },
  false,
);
export const blockDamageEvent = event<OfPlayer<{ readonly block: Block }>>("block damage", [blockEvent, playerEvent]);
export const flowEvent = event<{ readonly block: Block; readonly to: Block }>("flow", [blockEvent], {
  "future block": "to",
});
