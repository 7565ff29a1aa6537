import { inventoryTypes } from "../model/data/constants.js";
import { anvilEvent, type Enchanting, enchantEvent, enchantPrepareEvent } from "../model/events/inventories.js";
import { bookEvent } from "../model/events/items.js";
import { exactLevelOf, setExactLevel } from "../model/mechanics/experience.js";
import { packTyped } from "../model/text/packing.js";
import { anvilText } from "../model/traits/blocks.js";
import { type EnchantmentLevel, EnchantmentOffer } from "../model/values/amounts.js";
import { Item } from "../model/values/item.js";
import { openInventory, type Player } from "../model/world/entity.js";
import { Holder } from "../model/world/holder.js";
import { Inventory } from "../model/world/inventory.js";

/** Enchants what a player holds, as the table's top offer would: it takes one level, if they have as many as it asks. */
export function enchant(player: Player, enchantments: readonly EnchantmentLevel[]): void {
  const inventory = new Inventory(new Holder(player.server), inventoryTypes.get("enchanting"));
  const table = {
    player,
    inventory,
    item: player.hand.item,
    bonus: 0,
    offers: [new EnchantmentOffer(enchantments[0], 1)],
  };
  const [offer] = player.server.allows(enchantPrepareEvent, table) ? table.offers : [];
  if (!offer) return;
  const data: Enchanting = {
    ...table,
    button: 1,
    cost: offer.cost,
    enchantments: enchantments.with(0, offer.enchantment),
  };
  const isFree = player.isCreative;
  if (!player.server.allows(enchantEvent, data) || (!isFree && exactLevelOf(player) < data.cost)) return;
  const given = data.enchantments.map(({ enchantment, level = 1 }) => [enchantment.id, level]);
  player.hand.item = data.item.with({ enchantments: { ...data.item.meta.enchantments, ...Object.fromEntries(given) } });
  if (!isFree) setExactLevel(player, Math.max(0, exactLevelOf(player) - 1));
}

/**
 * Types into the anvil that a player has open, whose result is then its first item under that name.
 * @returns whether they have one open
 */
export function rename(player: Player, typed: string): boolean {
  const inventory = openInventory.get(player);
  if (inventory?.type.id !== "anvil") return false;
  player.server.typed.receive(typed, (name) => {
    anvilText.set(inventory.owner, name);
    inventory.slot(2).item = inventory.slot(0).item;
    inventory.slot(2).item.update({ name: name ? packTyped(name) : undefined });
    player.server.allows(anvilEvent, { player, inventory });
  });
  return true;
}

/**
 * Writes one more page in the book and quill that a player holds, or signs it with a title.
 * @returns whether they hold one
 */
export function writeBook(player: Player, typed: string, isSigning: boolean): boolean {
  const before = player.hand.item.copy();
  if (before.id !== "writable_book") return false;
  player.server.typed.receive(typed, (text) => {
    const pages = [...((before.meta.pages as readonly string[] | undefined) ?? []), packTyped(text)];
    const signed = { ...before.meta, title: packTyped(text), author: player.name };
    const item = isSigning ? Item.of("written_book", 1, signed) : before.with({ pages });
    if (player.server.allows(bookEvent, { player, before, item })) player.hand.item = item;
  });
  return true;
}
