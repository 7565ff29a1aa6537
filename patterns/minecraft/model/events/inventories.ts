import { blockEvent, playerEvent } from "./parents.js";
import { type DataOf, event, notice } from "./schema.js";

export const inventoryEvent = notice("inventory", {
  parents: [playerEvent],
  fields: { inventory: "inventory" },
  values: { inventory: "inventory" },
});
export const inventoryOpenEvent = event("inventory open", { parents: [inventoryEvent] });
export const inventoryCloseEvent = notice("inventory close", {
  parents: [inventoryEvent],
  fields: { reason: "inventoryclosereason" },
  values: { inventoryclosereason: "reason" },
});

/**
 * Its `inventory` is the one that was clicked in, which may be the player's own. `button` is the slot of the hotbar whose
 * number key was pressed, or else -1.
 */
export const inventoryClickEvent = event("inventory click", {
  parents: [inventoryEvent],
  fields: { slot: "slot", click: "clicktype", action: "inventoryaction", button: "number" },
  values: { slot: "slot", itemstack: (it) => it.slot.item, clicktype: "click", inventoryaction: "action" },
});
export const inventoryDragEvent = event("inventory drag", {
  parents: [inventoryEvent],
  fields: { slots: "slot[]" },
  values: { slots: "slots", itemstack: (it) => it.player.cursor.item },
});
export const slotChangeEvent = notice("inventory slot change", {
  parents: [playerEvent],
  fields: { slot: "slot", before: "itemstack" },
  values: {
    slot: "slot",
    itemstack: (it) => it.slot.item,
    "past itemstack": "before",
    "future itemstack": (it) => it.slot.item,
  },
});
export const enchantEvent = event("enchant", {
  parents: [playerEvent],
  fields: { item: "itemstack" },
  changeable: { enchantments: "enchantmenttype[]", cost: "number" },
  values: { itemstack: "item", enchantmenttypes: "enchantments" },
});
export type Enchanting = DataOf<typeof enchantEvent>;

export const anvilEvent = notice("anvil prepare", {
  parents: [inventoryEvent],
  values: { slot: (it) => it.inventory.slot(2), itemstack: (it) => it.inventory.slot(2).item },
});
export const prepareCraftEvent = notice("prepare craft", {
  parents: [inventoryEvent],
  values: { slot: (it) => it.inventory.slot(0), itemstack: (it) => it.inventory.slot(0).item },
});
export const smeltEvent = event("smelt", {
  parents: [blockEvent],
  fields: { source: "itemstack" },
  changeable: { result: "itemstack" },
});
export type Smelting = DataOf<typeof smeltEvent>;
