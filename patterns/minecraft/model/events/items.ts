import type { EventType } from "skriptkit";
import type { Constant } from "../data/constant-set.js";
import type { Item } from "../values/item.js";
import type { Entity } from "../world/entity.js";
import type { Slot } from "../world/inventory.js";
import { spawnEvent } from "./entities.js";
import { entityEvent, playerEvent } from "./parents.js";
import { event, notice, type OfEntity, type OfPlayer, type WithItem } from "./schema.js";

const itemEvent = (name: string): EventType<OfPlayer<WithItem>> => event(name, [playerEvent], { itemstack: "item" });
export const consumeEvent = itemEvent("consume");
export const itemDamageEvent = itemEvent("item damage");
export const toolBreakEvent = notice<OfPlayer<WithItem>>("tool break", [playerEvent], { itemstack: "item" });
export const catchEvent = itemEvent("fish caught");
export const craftEvent = itemEvent("craft");
export type Handover = OfPlayer<WithItem & { readonly dropped: Entity }>;
export const dropEvent = event<Handover>("drop", [playerEvent], { itemstack: "item", itementity: "dropped" });
export const pickUpEvent = event<Handover>("pick up", [playerEvent], { itemstack: "item", itementity: "dropped" });
export const toolChangeEvent = event<OfPlayer<{ readonly from: Slot; readonly to: Slot }>>(
  "tool change",
  [playerEvent],
  {
    slot: "to",
    "past slot": "from",
  },
);
export const swapHandsEvent = event<OfPlayer>("hand item swap", [playerEvent]);
export const itemSpawnEvent = event<OfEntity<WithItem & { readonly reason: Constant }>>("item spawn", [spawnEvent], {
  itemstack: "item",
});

type Litter = OfEntity<{ readonly item: Item }>;
export const despawnEvent = event<Litter>("item despawn", [entityEvent], { itemstack: "item", itementity: "entity" });
export const mergeEvent = event<Litter & { readonly target: Entity }>("item merge", [entityEvent], {
  itemstack: "item",
  itementity: "entity",
  "future itementity": "target",
});
export const bookEvent = event<OfPlayer<{ readonly before: Item; readonly item: Item }>>("book edit", [playerEvent], {
  itemstack: "item",
  "past itemstack": "before",
  strings: (it) => it.item.meta.pages,
});
