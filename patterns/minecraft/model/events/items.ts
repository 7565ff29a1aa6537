import { legacyOfPacked } from "../text/packing.js";
import { spawnEvent } from "./entities.js";
import { entityEvent, playerEvent } from "./parents.js";
import { event, notice } from "./schema.js";

const ofPlayersItem = { parents: [playerEvent], fields: { item: "itemstack" }, values: { itemstack: "item" } } as const;
export const consumeEvent = event("consume", ofPlayersItem);
export const itemDamageEvent = event("item damage", ofPlayersItem);
export const toolBreakEvent = notice("tool break", ofPlayersItem);
export const catchEvent = event("fish caught", ofPlayersItem);
export const craftEvent = event("craft", ofPlayersItem);

const handover = {
  parents: [playerEvent],
  fields: { item: "itemstack", dropped: "itementity" },
  values: { itemstack: "item", itementity: "dropped" },
} as const;
export const dropEvent = event("drop", handover);
export const pickUpEvent = event("pick up", handover);

export const toolChangeEvent = event("tool change", {
  parents: [playerEvent],
  fields: { from: "slot", to: "slot" },
  values: { slot: "to", "past slot": "from" },
});
export const swapHandsEvent = event("hand item swap", { parents: [playerEvent] });
export const bookEvent = event("book edit", {
  parents: [playerEvent],
  fields: { before: "itemstack", item: "itemstack" },
  values: {
    itemstack: "item",
    "past itemstack": "before",
    strings: (it) => (it.item.meta.pages as readonly string[] | undefined)?.map(legacyOfPacked),
  },
});
export const itemSpawnEvent = event("item spawn", {
  parents: [spawnEvent],
  fields: { item: "itemstack" },
  values: { itemstack: "item" },
});
export const despawnEvent = event("item despawn", {
  parents: [entityEvent],
  fields: { item: "itemstack" },
  values: { itemstack: "item", itementity: "entity" },
});
export const mergeEvent = event("item merge", {
  parents: [entityEvent],
  fields: { item: "itemstack", target: "itementity" },
  values: { itemstack: "item", itementity: "entity", "future itementity": "target" },
});
