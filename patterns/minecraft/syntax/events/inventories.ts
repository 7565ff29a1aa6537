import type { Context } from "skriptkit";
import { SimpleExpression } from "skriptkit";
import {
  armorChangeEvent,
  craftEvent,
  inventoryClickEvent,
  inventoryCloseEvent,
  inventoryDragEvent,
  inventoryOpenEvent,
  slotChangeEvent,
} from "../../model/events/inventories.js";
import { inventoryPickupEvent, itemMoveEvent, lootEvent } from "../../model/events/machines.js";
import type { Item } from "../../model/values/item.js";
import { listEditor } from "../builders/editors.js";
import { eventProperty } from "../builders/event-fields.js";
import { by, listener } from "../builders/listener.js";

/**
 * A player clicks a slot of an inventory.
 * @example
 * on inventory click:
 *   name of event-inventory is "Shop"
 *   cancel the event
 */
export class EvtInventoryClick extends listener(
  inventoryClickEvent,
  "[player] inventory(-| )click[ing] [[at] %-*itemtypes%]",
  by("slot"),
) {}

/**
 * The slot of the hotbar, from 0 to 8, whose number key was pressed over a slot. For any other click it is -1.
 * @example
 * on inventory click:
 *   hotbar button is 8
 *   cancel the event
 */
export class ExprHotbarButton extends eventProperty(
  "integer",
  "[the] hotbar button",
  [inventoryClickEvent, craftEvent],
  "button",
) {}

/**
 * An inventory is about to be shown to a player.
 * @example
 * on inventory open:
 *   send "It has %rows of event-inventory% rows."
 */
export class EvtInventoryOpen extends listener(inventoryOpenEvent, "inventory open[ed]") {}

/**
 * A player's open inventory is closed.
 * @example
 * on inventory close:
 *   remove event-inventory from {menus::*}
 */
export class EvtInventoryClose extends listener(inventoryCloseEvent, "inventory clos(ing|e[d])") {}

/**
 * A player spreads the item on their cursor over some slots.
 * @example
 * on inventory drag:
 *   name of event-inventory is "Shop"
 *   cancel the event
 */
export class EvtInventoryDrag extends listener(inventoryDragEvent, "inventory drag[ging]") {}

/**
 * A slot of a player's inventory has changed.
 * @example
 * on inventory slot change:
 *   event-item is bedrock
 *   clear event-slot
 */
export class EvtSlotChange extends listener(slotChangeEvent, "[player] inventory slot chang(e|ing)") {}

/**
 * What a player wears has changed, in any slot or in the one named.
 * @example
 * on helmet change:
 *   send "Now wearing %event-item%."
 */
export class EvtArmorChange extends listener(
  armorChangeEvent,
  ["[player] armo[u]r change[d]", "[player] %*equipmentslot% change[d]"],
  by("part"),
) {}

/**
 * What a player wore in a slot before an armour change, or wears there now.
 * @example
 * on armor change:
 *   send "Off with %old armor item%, on with %new armor item%."
 */
export class ExprArmorChangeItem extends SimpleExpression.of(
  "itemstack",
  "[the] (old:(old|unequipped)|new|equipped) armo[u]r item",
  { events: [slotChangeEvent] },
) {
  protected get(context: Context): (Item | undefined)[] {
    const change = context.eventData(slotChangeEvent);
    return [this.hasTag("old") ? change?.before : change?.slot.item];
  }
}

/**
 * A hopper or a dropper is about to move an item from `event-inventory` to `future event-inventory`.
 * @example
 * on inventory item move:
 *   event-item is a diamond
 *   cancel the event
 */
export class EvtItemMove extends listener(itemMoveEvent, [
  "inventory item (move|transport)",
  "inventory (mov(e|ing)|transport[ing]) [an] item",
]) {}

/**
 * The inventory of the hopper or dropper that moves an item.
 * @example
 * on inventory item move:
 *   set {busy} to the holder of the initiator inventory
 */
export class ExprEvtInitiator extends eventProperty(
  "inventory",
  "[the] [event-]initiator[( |-)inventory]",
  [itemMoveEvent],
  "initiator",
) {}

/**
 * A hopper is about to pick up a dropped item.
 * @example
 * on inventory pickup:
 *   cancel the event
 */
export class EvtInventoryPickup extends listener(inventoryPickupEvent, "inventory pick[ ]up") {}

/**
 * A chest or the like is about to be filled from its loot table.
 * @example
 * on loot generate:
 *   add a diamond to the loot
 */
export class EvtLootGenerate extends listener(lootEvent, "loot generat(e|ing)") {}

/**
 * The items with which a chest or the like is about to be filled.
 * @example
 * on loot generate:
 *   remove rotten flesh from the loot
 */
export class ExprGeneratedLoot extends eventProperty(
  "itemstacks",
  "[the] loot",
  [lootEvent],
  "loot",
  listEditor("itemstacks", false),
) {}
