import type { Engine, EventType, Occurrence } from "skriptkit";
import { type DataOf, events, type Player, traits } from "skriptkit/minecraft";
import { buttonFor, buttonsOf, type Click } from "./buttons.js";
import { guiIn, guiOf } from "./gui.js";

/** Before the scripts' `lowest`, and between their `highest` and `monitor`. */
const [FIRST, LAST] = [-3, 2.5];
const TICK = 50;

/** Whether a player may not move items in a slot of the inventory that they have open. */
const isLocked = (player: Player, index: number): boolean =>
  buttonsOf.get(player).has(index) || guiOf(player)?.isLocked(index) === true;

/** Whether a click in a player's own inventory would move an item into a locked slot, or gather one from it. */
function reachesLockedSlot({ player, slot, click }: Click): boolean {
  const slots = traits.openInventory.get(player)?.slots ?? [];
  if (click.id === "double_click")
    return slots.some(({ item }, index) => item.stacksWith(player.cursor.item) && isLocked(player, index));
  if (!click.id.startsWith("shift") || slot.item.isEmpty) return false;
  let left = slot.item.amount;
  // The game tops up like stacks before it fills empty slots.
  for (const target of [...slots.filter(({ item }) => !item.isEmpty), ...slots.filter(({ item }) => item.isEmpty)]) {
    const room = left > 0 ? target.roomFor(slot.item) : 0;
    if (room > 0 && isLocked(player, target.index ?? -1)) return true;
    left -= room;
  }
  return false;
}

/** What menus will do about a click. It is settled before any trigger can open another inventory. */
function plan(occurrence: Occurrence<Click>): () => void {
  const { player, inventory, slot } = occurrence.data;
  const index = slot.index ?? -1;
  const isInMenu = traits.openInventory.get(player)?.isSameAs(inventory) === true;
  const cancels = isInMenu ? isLocked(player, index) : reachesLockedSlot(occurrence.data);
  const [button, entry] = isInMenu ? [buttonFor(occurrence.data), guiIn(inventory)?.entryAt(index)] : [];
  return () => {
    occurrence.isCancelled ||= cancels;
    if (button?.closes) player.server.open(player, undefined);
    button?.action?.(occurrence);
    entry?.onClick?.(occurrence);
  };
}

/** Menus act after the scripts' own triggers, which would not hear a click that was cancelled already. */
export function listenToMenus(engine: Engine): void {
  const on = <Type extends EventType>(
    type: Type,
    priority: number,
    hear: (occurrence: Occurrence<DataOf<Type>>) => void,
  ): unknown => engine.listen({ types: [type], priority, hear });
  const plans = new WeakMap<Occurrence, () => void>();

  on(events.inventoryClick, FIRST, (occurrence) => plans.set(occurrence, plan(occurrence)));
  on(events.inventoryClick, LAST, (occurrence) => plans.get(occurrence)?.());
  on(events.inventoryDrag, LAST, (occurrence) => {
    const { player, slots } = occurrence.data;
    const menu = traits.openInventory.get(player);
    occurrence.isCancelled ||= slots.some(
      ({ inventory, index = -1 }) => menu && inventory?.isSameAs(menu) && isLocked(player, index),
    );
  });
  on(events.inventoryOpen, LAST, (occurrence) => {
    if (!occurrence.isCancelled) guiIn(occurrence.data.inventory)?.onOpen?.(occurrence);
  });
  on(events.inventoryClose, FIRST, ({ data: { player, inventory } }) => {
    // A formatted item must not stay behind in a real chest.
    const isReal = inventory.owner.address !== undefined || inventory.owner === player;
    for (const index of isReal ? buttonsOf.get(player).keys() : []) inventory.slot(index).item = undefined;
    buttonsOf.set(player, undefined);
  });
  on(events.inventoryClose, LAST, (occurrence) => {
    const { player, inventory } = occurrence.data;
    const gui = guiIn(inventory);
    if (!gui) return;
    gui.isCloseCancelled = false;
    gui.onClose?.(occurrence);
    if (gui.isCloseCancelled)
      engine.clock.schedule(TICK, () => player.isOnline && player.server.open(player, gui.inventory));
  });
}
