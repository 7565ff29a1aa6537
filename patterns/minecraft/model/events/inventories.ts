import type { Constant } from "../data/constant-set.js";
import { clickTypes } from "../data/constants.js";
import { enchantments } from "../data/registries.js";
import { EnchantmentLevel, EnchantmentOffer } from "../values/amounts.js";
import type { Item } from "../values/item.js";
import type { Slot } from "../world/inventory.js";
import { playerEvent } from "./parents.js";
import type { Values } from "./schema.js";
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

const ofClick: Values<{ readonly slot: Slot; readonly click: Constant; readonly action: Constant }> = {
  slot: "slot",
  itemstack: (it) => it.slot.item,
  clicktype: "click",
  inventoryaction: "action",
};

/**
 * Its `inventory` is the one that was clicked in, which may be the player's own. `button` is the slot of the hotbar whose
 * number key was pressed, or else -1.
 */
export const inventoryClickEvent = event("inventory click", {
  parents: [inventoryEvent],
  fields: { slot: "slot", click: "clicktype", action: "inventoryaction", button: "number" },
  values: ofClick,
  usual: { action: "pickup_all", button: -1 },
});
export const inventoryDragEvent = event("inventory drag", {
  parents: [inventoryEvent],
  fields: { slots: "slot[]" },
  values: {
    slots: "slots",
    itemstack: (it) => it.player.cursor.item,
    "past itemstack": (it) => it.player.cursor.item,
    itemstacks: ({ player, slots }) => {
      const { item } = player.cursor;
      return slots.map(() => item.copy({ count: Math.floor(item.amount / slots.length) }));
    },
    inventories: "inventory",
    clicktype: () => clickTypes.get("left"),
  },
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
export const armorChangeEvent = notice("armor change", {
  parents: [slotChangeEvent],
  fields: { part: "equipmentslot" },
  values: { equipmentslot: "part" },
  usual: { part: "head", slot: ({ player, part }) => player.equipment(part?.id ?? "head") },
});
/** A player has middle-clicked a block or an entity. The item comes `from` one slot `to` another. */
export const pickItemEvent = event("pick item", {
  parents: [playerEvent],
  fields: { block: "block?", entity: "entity?" },
  changeable: { from: "slot", to: "slot" },
  values: { slot: "to", "past slot": "from" },
});

export const enchantingEvent = notice("enchanting", {
  parents: [playerEvent],
  fields: { inventory: "inventory", block: "block?" },
  changeable: { item: "itemstack" },
  values: { itemstack: "item", inventory: "inventory", block: "block" },
  usual: { inventory: "enchanting" },
});
export const enchantPrepareEvent = event("enchant prepare", {
  parents: [enchantingEvent],
  fields: { bonus: "number" },
  changeable: { offers: "enchantmentoffer[]" },
  usual: {
    offers: () =>
      [1, 2, 3].map((it) => new EnchantmentOffer(new EnchantmentLevel(enchantments.get("unbreaking"), it), it)),
  },
});
/** `button` is the offer that was taken, from 1 to 3. */
export const enchantEvent = event("enchant", {
  parents: [enchantingEvent],
  fields: { button: "number" },
  changeable: { enchantments: "enchantmenttype[]", cost: "number" },
  values: { enchantmenttypes: "enchantments" },
  usual: { button: 1, cost: 1 },
});
export type Enchanting = DataOf<typeof enchantEvent>;

export const anvilEvent = notice("anvil prepare", {
  parents: [inventoryEvent],
  values: { slot: (it) => it.inventory.slot(2), itemstack: (it) => it.inventory.slot(2).item },
  usual: { inventory: "anvil" },
});
export const anvilDamageEvent = event("anvil damage", { parents: [inventoryEvent], usual: { inventory: "anvil" } });

/** The simulation knows no recipes, and names one by its result, as the game does for most. */
const recipeOf = ({ id }: Item): string => `minecraft:${id}`;
export const prepareCraftEvent = notice("prepare craft", {
  parents: [inventoryEvent],
  fields: { slot: "slot" },
  values: { slot: "slot", itemstack: (it) => it.slot.item, string: (it) => recipeOf(it.slot.item) },
  usual: { inventory: "workbench" },
});
/** Its `slot` holds the result. */
export const craftEvent = event("craft", {
  parents: [inventoryEvent],
  fields: { slot: "slot", click: "clicktype", action: "inventoryaction", button: "number" },
  values: { ...ofClick, string: (it) => recipeOf(it.slot.item) },
  usual: { inventory: "workbench", action: "pickup_all", button: -1 },
});
export const stonecuttingEvent = event("stonecutting", {
  parents: [playerEvent],
  fields: { item: "itemstack" },
  values: { itemstack: "item" },
  usual: { item: "stone_bricks" },
});
