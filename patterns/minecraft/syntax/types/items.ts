import { type ChangeMode, defineComparator, defineConverter, defineType, instanceOf, type Json } from "skriptkit";
import { isMaterial, materialIds } from "../../model/data/game.js";
import { enchantments } from "../../model/data/registries.js";
import { aliasesIn } from "../../model/names/alias-scopes.js";
import { readEnchantmentLevel } from "../../model/names/enchantments.js";
import { itemSpellings, readItem } from "../../model/names/items.js";
import { EnchantmentLevel } from "../../model/values/amounts.js";
import { Item, type ItemKind, type ItemOptions } from "../../model/values/item.js";
import { serverOf } from "../../model/world/current.js";
import { Entity } from "../../model/world/entity.js";
import { Inventory, Slot } from "../../model/world/inventory.js";
import { Block } from "../../model/world/world.js";
import { LITERAL_ORDER } from "./constants.js";

/** Stored items may have the flag for the additional tooltip under a key of its own. */
function upgraded(kind: ItemKind): ItemKind {
  const { hidesDetails, ...meta } = kind.meta;
  if (!hidesDetails) return kind;
  const flags = new Set([...((meta.flags as string[] | undefined) ?? []), "hide_additional_tooltip"]);
  return { ...kind, meta: { ...meta, flags: [...flags].sort() } };
}

export const itemSerializer = {
  write: ({ kinds, options }: Item): Json => ({ kinds, ...options }) as Json,
  read(json: Json): Item | undefined {
    const { kinds, ...options } = json as unknown as ItemOptions & { kinds: ItemKind[] };
    return kinds.every(({ id }) => isMaterial(id)) ? new Item(kinds.map(upgraded), options) : undefined;
  },
};

/**
 * An amount of an item, or of any of several: `3 diamonds`, `any sword`, `bow of power 2`.
 * @example
 * give 3 diamonds to player
 */
export const itemType = defineType({
  name: "itemtype",
  nouns: ["item type", "material"],
  literalOrder: LITERAL_ORDER.item,
  is: instanceOf(Item),
  parse: (text, environment) => readItem(text, aliasesIn(environment)),
  spellings: itemSpellings,
  values: () => materialIds().map((id) => Item.of(id)),
  copy: (item) => item.copy(),
  serializer: itemSerializer,
});

/**
 * An amount of exactly one kind of item, as an inventory holds it: `64 stone`.
 * @example
 * set {_held} to event-item stack
 */
export const itemStack = defineType({
  name: "itemstack",
  nouns: ["item", "item stack"],
  supertypes: ["itemtype"],
  is: instanceOf(Item, (value) => value.kinds.length === 1),
  values: () =>
    materialIds()
      .map((id) => Item.of(id))
      .filter(({ material }) => material.isItem),
  default: "event-item",
  serializer: itemSerializer,
});

/**
 * An enchantment with a level: `sharpness 5`. Without one, it stands for any level.
 * @example
 * enchant player's tool with sharpness 5
 */
export const enchantmentType = defineType({
  name: "enchantmenttype",
  nouns: ["enchantment type", "enchanting type"],
  literalOrder: LITERAL_ORDER.common + 1,
  is: instanceOf(EnchantmentLevel),
  parse: readEnchantmentLevel,
  spellings: () => enchantments.spellings(),
  serializer: {
    write: ({ enchantment, level }) => [enchantment.id, level ?? null],
    read(json) {
      const [id, level] = json as [string, number | null];
      const enchantment = enchantments.find(id);
      return enchantment && new EnchantmentLevel(enchantment, level ?? undefined);
    },
  },
});

export const ITEM_CHANGES = {
  add: "itemtypes/inventories",
  remove: "itemtypes/inventories",
  "remove all": "itemtypes",
} as const;

/** Gives items to an inventory, or takes them from it. Of `any sword`, one kind is given; of `every sword`, all. */
export function changeItems(inventory: Inventory, delta: readonly unknown[], mode: ChangeMode): void {
  const items = delta.flatMap((value) =>
    value instanceof Inventory ? value.slots.map(({ item }) => item.copy()) : value,
  );
  if (mode === "set" || mode === "delete" || mode === "reset") inventory.clear();
  for (const item of items.filter((value) => value instanceof Item)) {
    const { isAll, count } = item.options;
    const parts = isAll ? item.kinds.map((kind) => new Item([kind], { count })) : [item];
    for (const part of parts) {
      if (mode === "add" || mode === "set")
        inventory.add(part.toStack(part.kinds.length > 1 ? inventory.owner.server.random() : 0));
      else
        inventory.remove(
          part,
          mode === "remove all" || (isAll && count === undefined) ? Number.POSITIVE_INFINITY : part.amount,
        );
    }
  }
}

/**
 * The slots of a player, a container or a menu. Items can be added to it and removed from it.
 * @example
 * open player's inventory to player
 */
export const inventoryType = defineType({
  name: "inventory",
  is: instanceOf(Inventory),
  toText: ({ owner, type }) =>
    owner instanceof Entity || owner instanceof Block ? `inventory of ${owner}` : type.name,
  default: "event-inventory",
  changer: {
    accepts: { ...ITEM_CHANGES, set: "itemtypes/inventories", delete: "object" },
    change(inventories, delta, mode) {
      for (const inventory of inventories) changeItems(inventory, delta, mode);
    },
  },
});

export function changeSlot(slot: Slot, delta: readonly unknown[], mode: ChangeMode): void {
  const items = delta as readonly Item[];
  if (mode === "delete" || mode === "reset") slot.item = undefined;
  for (const item of items) {
    if (mode === "set") slot.item = item.toStack(item.kinds.length > 1 ? slot.holder.server.random() : 0);
    else if (mode === "add") slot.add(item.toStack());
    else slot.take(item, mode === "remove" ? item.amount : Number.POSITIVE_INFINITY);
  }
}

export const SLOT_CHANGES = {
  set: "itemtype",
  add: "itemtypes",
  remove: "itemtypes",
  "remove all": "itemtypes",
  delete: "object",
} as const;

/**
 * A place for one stack, such as a player's hand. It stands for the item in it, and a variable keeps only that item.
 * @example
 * set slot 0 of player's inventory to a compass
 */
export const slotType = defineType({
  name: "slot",
  nouns: ["slot", "inventory slot"],
  is: instanceOf(Slot),
  toText: ({ item }) => String(item),
  default: "event-slot",
  copy: ({ item }) => item.copy() as unknown as Slot,
  changer: {
    accepts: SLOT_CHANGES,
    change(slots, delta, mode) {
      for (const slot of slots) changeSlot(slot, delta, mode);
    },
  },
});

export const itemTypes = [itemType, itemStack, enchantmentType, inventoryType, slotType];

export const itemConverters = [
  defineConverter("slot", "itemstack", (slot) => slot.item),
  defineConverter("itemtype", "itemstack", (item, environment) => item.toStack(serverOf(environment).random())),
  defineConverter("enchantment", "enchantmenttype", (enchantment) => new EnchantmentLevel(enchantment)),
  defineConverter("entity", "inventory", (entity) => entity.inventory, { chains: false }),
  defineConverter("block", "inventory", (block) => block.inventory, { chains: false }),
];

const isSameLevel = (a: EnchantmentLevel, b: EnchantmentLevel): boolean => a.level === b.level || !a.level || !b.level;

export const itemComparators = [
  defineComparator("itemtype", "itemtype", (a, b) => a.matches(b)),
  defineComparator("slot", "itemtype", (slot, item) => slot.item.matches(item)),
  defineComparator("slot", "slot", (a, b) => a.isSameAs(b) || a.item.matches(b.item)),
  defineComparator("slot", "number", (slot, number) => (slot.index ?? Number.NaN) - number),
  defineComparator("inventory", "inventory", (a, b) => a.isSameAs(b)),
  defineComparator("inventory", "inventorytype", (inventory, type) => inventory.type === type),
  defineComparator(
    "enchantmenttype",
    "enchantmenttype",
    (a, b) => a.enchantment === b.enchantment && isSameLevel(a, b),
  ),
];
