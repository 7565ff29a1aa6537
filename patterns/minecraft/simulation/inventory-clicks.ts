import type { Constant } from "../model/data/constant-set.js";
import { inventoryActions } from "../model/data/constants.js";
import { inventoryClickEvent } from "../model/events/inventories.js";
import { furnaceExtractEvent } from "../model/events/machines.js";
import { dropItem } from "../model/mechanics/drops.js";
import { heldSlot, openInventory, type Player } from "../model/world/entity.js";
import type { Inventory, Slot } from "../model/world/inventory.js";
import { Block } from "../model/world/world.js";
import type { Simulation } from "./simulation.js";

/** The id of an inventory action, and the doing of it. */
type Plan = readonly [action: string, carryOut?: () => void];

function transfer(from: Slot, to: Slot, amount: number): void {
  const { item } = from;
  from.take(item, to.add(item, Math.min(amount, item.amount)));
}

export function swap(a: Slot, b: Slot): void {
  [a.item, b.item] = [b.item, a.item];
}

function plan(server: Simulation, player: Player, slot: Slot, click: string, button: number, other?: Inventory): Plan {
  const { cursor } = player;
  const [isEmpty, isLeft] = [slot.item.isEmpty, click === "left"];
  const toss = (amount: number) => (): void => {
    const item = slot.item.copy();
    dropItem(server, item.copy({ count: slot.take(item, amount) }), player.location);
  };
  if (click === "swap_offhand") return ["hotbar_swap", () => swap(slot, player.inventory.slot(40))];
  if (click === "number_key") return ["hotbar_swap", () => swap(slot, player.inventory.slot(button))];
  if (/^(left|right)$/.test(click) && !cursor.item.isEmpty) {
    if (!isEmpty && !slot.item.stacksWith(cursor.item)) return ["swap_with_cursor", () => swap(slot, cursor)];
    return [isLeft ? "place_all" : "place_one", () => transfer(cursor, slot, isLeft ? Number.POSITIVE_INFINITY : 1)];
  }
  if (isEmpty) return ["nothing"];
  if (isLeft) return ["pickup_all", () => swap(slot, cursor)];
  if (click === "right") return ["pickup_half", () => transfer(slot, cursor, Math.ceil(slot.item.amount / 2))];
  if (click === "drop") return ["drop_one_slot", toss(1)];
  if (click === "control_drop") return ["drop_all_slot", toss(Number.POSITIVE_INFINITY)];
  if (!click.startsWith("shift") || !other) return ["nothing"];
  return ["move_to_other_inventory", () => slot.item.setAmount(other.add(slot.item.copy()))];
}

/**
 * Clicks a slot of the open inventory, or of the player's own if none is open or `isOwn` says so. Unless a script
 * cancels the click, items move as they would in the game.
 * @returns whether there is such a slot
 */
export function clickSlot(
  server: Simulation,
  player: Player,
  index: number,
  click: Constant,
  isOwn: boolean,
  key = heldSlot.get(player),
): boolean {
  const top = openInventory.get(player);
  const inventory = isOwn || !top ? player.inventory : top;
  if (!Number.isInteger(index) || index < 0 || index >= inventory.size) return false;
  // Below a window come the three rows of the player's inventory, then the hotbar.
  const rawIndex = inventory === top ? index : (top?.size ?? 9) + (index < 9 ? index + 27 : index - 9);
  const slot = inventory.slot(index, rawIndex);
  const other = inventory === top ? player.inventory : top;
  const button = click.id === "number_key" ? key : -1;
  const action = inventoryActions.get(plan(server, player, slot, click.id, key, other)[0]);
  if (server.host.fire(inventoryClickEvent, { player, inventory, slot, click, action, button }).isCancelled)
    return true;
  const isResult = inventory.type.id === "anvil" && index === 2 && !slot.item.isEmpty;
  const before = slot.item.copy();
  // A script may have changed the slot or the cursor, so the plan is made again.
  plan(server, player, slot, click.id, key, other)[1]?.();
  const [{ owner }, count] = [inventory, before.amount - slot.item.amount];
  if (owner instanceof Block && /furnace$|^smoker$/.test(owner.id) && index === 2 && count > 0)
    server.allows(furnaceExtractEvent, { player, block: owner, item: before.copy({ count }) });
  // An anvil's result is made of its first item.
  if (isResult && slot.item.isEmpty) inventory.slot(0).item = undefined;
  return true;
}
