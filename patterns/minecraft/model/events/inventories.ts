import type { Constant } from "../data/constant-set.js";
import type { EnchantmentLevel } from "../values/amounts.js";
import type { Item } from "../values/item.js";
import type { Inventory, Slot } from "../world/inventory.js";
import type { Block } from "../world/world.js";
import { blockEvent, playerEvent } from "./parents.js";
import { event, notice, type OfPlayer } from "./schema.js";

export const inventoryEvent = notice<OfPlayer<{ readonly inventory: Inventory }>>("inventory", [playerEvent], {
  inventory: "inventory",
});
export const inventoryOpenEvent = event<OfPlayer<{ readonly inventory: Inventory }>>("inventory open", [
  inventoryEvent,
]);
export const inventoryCloseEvent = notice<OfPlayer<{ readonly inventory: Inventory; readonly reason: Constant }>>(
  "inventory close",
  [inventoryEvent],
  { inventoryclosereason: "reason" },
);
/** Its `inventory` is the one that was clicked in, which may be the player's own. */
export type InventoryClick = OfPlayer<{
  readonly inventory: Inventory;
  readonly slot: Slot;
  readonly click: Constant;
  readonly action: Constant;
  /** The slot of the hotbar whose number key was pressed, or else -1. */
  readonly button: number;
}>;
export const inventoryClickEvent = event<InventoryClick>("inventory click", [inventoryEvent], {
  slot: "slot",
  itemstack: (it) => it.slot.item,
  clicktype: "click",
  inventoryaction: "action",
});
export const slotChangeEvent = notice<OfPlayer<{ readonly slot: Slot; readonly before: Item }>>(
  "inventory slot change",
  [playerEvent],
  {
    slot: "slot",
    itemstack: (it) => it.slot.item,
    "past itemstack": "before",
    "future itemstack": (it) => it.slot.item,
  },
);
export const inventoryDragEvent = event<OfPlayer<{ readonly inventory: Inventory; readonly slots: readonly Slot[] }>>(
  "inventory drag",
  [inventoryEvent],
  { slots: "slots", itemstack: (it) => it.player.cursor.item },
);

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

export type Smelting = { readonly block: Block; readonly source: Item; result: Item };
export const smeltEvent = event<Smelting>("smelt", [blockEvent]);
export const prepareCraftEvent = event<OfPlayer<{ readonly inventory: Inventory }>>(
  "prepare craft",
  [inventoryEvent],
  { slot: (it) => it.inventory.slot(0), itemstack: (it) => it.inventory.slot(0).item },
  false,
);
