import { inventoryDragEvent } from "../../model/events/inventories.js";
import { openInventory } from "../../model/world/entity.js";
import type { Actor } from "./actor.js";

/** Shares the stack on the cursor evenly among slots of the open inventory. */
export function drag({ player, server }: Actor, indices: readonly number[]): void {
  const inventory = openInventory.get(player) ?? player.inventory;
  const slots = inventory.slots.filter(({ index = -1 }) => indices.includes(index));
  if (!server.allows(inventoryDragEvent, { player, inventory, slots })) return;
  const { item } = player.cursor;
  const share = Math.floor(item.amount / slots.length);
  for (const slot of slots) item.setAmount(item.amount - slot.add(item.copy(), share));
}
