import { swapHandsEvent, toolChangeEvent } from "../../model/events/items.js";
import type { Item } from "../../model/values/item.js";
import { heldSlot } from "../../model/world/entity.js";
import { swap } from "../inventory-clicks.js";
import type { Actor } from "./actor.js";

/** During the event the player holds the new item, as Skript has it. */
export function selectSlot({ player, server }: Actor, index: number): void {
  const data = { player, from: player.hand, to: player.inventory.slot(index) };
  if (index === data.from.index) return;
  heldSlot.set(player, index);
  if (!server.allows(toolChangeEvent, data)) heldSlot.set(player, data.from.index);
}

export function swapHands({ player, server }: Actor): void {
  if (server.allows(swapHandsEvent, { player })) swap(player.hand, player.inventory.slot(40));
}

export function useUp(actor: Actor, item: Item): void {
  const { player } = actor;
  if (!player.isCreative) takeOut(actor, item.copy({ count: 1 }));
}

export function putBack({ player }: Actor, item: Item): void {
  const { hand, inventory } = player;
  const left = item.amount - hand.add(item);
  if (left > 0) inventory.add(item.copy({ count: left }));
}

export function takeOut({ player }: Actor, item: Item): void {
  const { hand, inventory } = player;
  inventory.remove(item, item.amount - hand.take(item, item.amount));
}
