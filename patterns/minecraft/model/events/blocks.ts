import { type EnchantmentLevel, Experience } from "../values/amounts.js";
import type { BlockData } from "../values/block-data.js";
import type { Item } from "../values/item.js";
import type { Location } from "../world/location.js";
import type { Entity, Player } from "../world/entity.js";
import { blockEvent, entityEvent, event, inventoryEvent, type OfEntity, type OfPlayer, playerEvent } from "./players.js";
import type { Inventory, Slot } from "../world/inventory.js";
import { type Block, BlockState } from "../world/world.js";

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

export const igniteEvent = event<{ readonly block: Block; readonly player?: Player }>("ignition", [blockEvent], {
  player: "player",
});
export const combustEvent = event<OfEntity>("combust", [entityEvent]);
type Change = { readonly block: Block; readonly next: BlockData };
const nextOf = ({ block, next }: Change): Block => new BlockState(block, next);
export const fadeEvent = event<Change>("fade", [blockEvent], { "past block": "block", "future block": nextOf });
export const formEvent = event<Change>("form", [blockEvent], { block: nextOf, "past block": "block" });
export const spreadEvent = event<Change & { readonly source: Block }>("spread", [blockEvent], {
  block: nextOf,
  "past block": "block",
});
export const pistonEvent = event<{
  readonly block: Block;
  readonly moved: readonly Block[];
  readonly isExtending: boolean;
}>("piston", [blockEvent]);

type Litter = OfEntity<{ readonly item: Item }>;
export const despawnEvent = event<Litter>("item despawn", [entityEvent], { itemstack: "item", itementity: "entity" });
export const mergeEvent = event<Litter & { readonly target: Entity }>("item merge", [entityEvent], {
  itemstack: "item",
  itementity: "entity",
  "future itementity": "target",
});
export const experienceSpawnEvent = event<{ readonly location: Location; experience: number }>("experience spawn", [], {
  location: "location",
  experience: (it) => new Experience(it.experience),
});
export type Breeding = OfEntity<{
  readonly mother: Entity;
  readonly father: Entity;
  readonly breeder: Player;
  experience: number;
}>;
export const breedEvent = event<Breeding>("breed", [entityEvent]);
export const resurrectEvent = event<OfEntity<{ readonly slot: Slot }>>("resurrect", [entityEvent], { slot: "slot" });

export type Smelting = { readonly block: Block; readonly source: Item; result: Item };
export const smeltEvent = event<Smelting>("smelt", [blockEvent]);
export const prepareCraftEvent = event<OfPlayer<{ readonly inventory: Inventory }>>(
  "prepare craft",
  [inventoryEvent],
  { slot: (it) => it.inventory.slot(0), itemstack: (it) => it.inventory.slot(0).item },
  false,
);
export const bookEvent = event<OfPlayer<{ readonly before: Item; readonly item: Item }>>("book edit", [playerEvent], {
  itemstack: "item",
  "past itemstack": "before",
  strings: (it) => it.item.meta.pages,
});
export const bedLeaveEvent = event<OfPlayer<{ readonly block: Block }>>("bed leave", [blockEvent, playerEvent]);
