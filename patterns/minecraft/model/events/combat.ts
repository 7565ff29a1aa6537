import type { Constant } from "../data/constant-set.js";
import type { Item } from "../values/item.js";
import type { Entity } from "../world/entity.js";
import type { Slot } from "../world/inventory.js";
import type { Block } from "../world/world.js";
import { entityEvent } from "./parents.js";
import { event, notice, type OfEntity } from "./schema.js";

export type Attack = OfEntity<{ readonly cause: Constant; readonly attacker?: Entity; readonly projectile?: Entity }>;
export const attackEvent = notice<Attack>("damage or death", [entityEvent], {
  damagecause: "cause",
  projectile: "projectile",
});
export const damageEvent = event<Attack & { hearts: number }>("damage", [attackEvent]);
export type Death = Attack & {
  drops: readonly Item[];
  experience: number;
  message?: string;
  keepsItems: boolean;
  keepsLevel: boolean;
};
export const deathEvent = event<Death>("death", [attackEvent], { itemstacks: "drops" });
export const healEvent = event<OfEntity<{ hearts: number; readonly reason: Constant }>>("heal", [entityEvent], {
  healreason: "reason",
});
export const shootEvent = event<OfEntity>("shoot", [entityEvent], { projectile: "entity" });
export const projectileHitEvent = event<OfEntity<{ readonly victim?: Entity; readonly block?: Block }>>(
  "projectile hit",
  [entityEvent],
  { projectile: "entity", block: "block" },
);
export const explodeEvent = event<OfEntity<{ blocks: readonly Block[] }>>("explode", [entityEvent], {
  blocks: "blocks",
});

export const shootBowEvent = event<OfEntity<{ readonly projectile: Entity; readonly item: Item }>>(
  "shoot bow",
  [entityEvent],
  { projectile: "projectile", itemstack: "item" },
);
export const combustEvent = event<OfEntity>("combust", [entityEvent]);
export const resurrectEvent = event<OfEntity<{ readonly slot: Slot }>>("resurrect", [entityEvent], { slot: "slot" });
