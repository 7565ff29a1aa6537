import { breakEvent, placeEvent, signChangeEvent } from "../../model/events/blocks.js";
import { inventoryClickEvent, inventoryCloseEvent, inventoryOpenEvent } from "../../model/events/inventories.js";
import {
  consumeEvent,
  craftEvent,
  dropEvent,
  pickUpEvent,
  swapHandsEvent,
  toolChangeEvent,
} from "../../model/events/items.js";
import { clickEvent } from "../../model/events/players.js";
import { listener } from "../builders/listener.js";

const CLICK = "[(:right|:left)[ |-]][mouse[ |-]]click[ing]";
const [TARGET, HELD] = ["on %-*entitydatas/itemtypes/blockdatas%", "(with|using|holding) %-*itemtypes%"];

/**
 * A player clicks a block, an entity or the air.
 * @example
 * on right click on chest holding a stick:
 *   send "That is %the clicked block%."
 */
export class EvtClick extends listener(
  clickEvent,
  [`${CLICK} [${TARGET}] [${HELD}]`, `${CLICK} ${HELD} ${TARGET}`],
  ({ button, block, entity, item }, passes, element) =>
    !element.hasTag(button === "left" ? "right" : "left") &&
    passes(element.patternIndex, block, entity) &&
    passes(1 - element.patternIndex, item),
) {}

/**
 * A player breaks a block. With `mine`, it counts only if their tool gets something out of it.
 * @example
 * on mine of diamond ore:
 *   add 1 to {diamonds::%player%}
 */
export class EvtBreak extends listener(
  breakEvent,
  "[block] (break[ing]|mine:min(e|ing)) [[of] %-*itemtypes/blockdatas%]",
  ({ block, player }, passes, element) =>
    passes(0, block) && (!element.hasTag("mine") || block.drops(player.hand.item).length > 0),
) {}

/**
 * A player places a block.
 * @example
 * on place of tnt:
 *   cancel the event
 */
export class EvtPlace extends listener(
  placeEvent,
  "[block] (plac(e|ing)|build[ing]) [[of] %-*itemtypes/blockdatas%]",
  ({ block }, passes) => passes(0, block),
) {}

/**
 * A player has written on a sign.
 * @example
 * on sign change:
 *   line 1 is "[shop]"
 *   set line 1 to "<green>[Shop]"
 */
export class EvtSignChange extends listener(signChangeEvent, [
  "sign (chang[e]|edit)[ing]",
  "[player] (chang[e]|edit)[ing] [a] sign",
]) {}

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
  ({ slot }, passes) => passes(0, slot),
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
 * A player drops an item.
 * @example
 * on drop of any sword:
 *   cancel the event
 */
export class EvtDrop extends listener(
  dropEvent,
  "[player] [item] drop[ping] [[of] %-*itemtypes%]",
  ({ item }, passes) => passes(0, item),
) {}

/**
 * A player picks up an item.
 * @example
 * on pick up of emerald:
 *   send "Lucky!"
 */
export class EvtPickUp extends listener(
  pickUpEvent,
  "[player] (pick[ ]up|picking up) [[of] %-*itemtypes%]",
  ({ item }, passes) => passes(0, item),
) {}

/**
 * A player eats or drinks something.
 * @example
 * on consume of golden apple:
 *   heal the player
 */
export class EvtConsume extends listener(
  consumeEvent,
  "[player] ((eat|drink)[ing]|consum(e|ing)) [[of] %-*itemtypes%]",
  ({ item }, passes) => passes(0, item),
) {}

/**
 * A player crafts something.
 * @example
 * on craft of tnt:
 *   cancel the event
 */
export class EvtCraft extends listener(craftEvent, "[player] craft[ing] [[of] %-*itemtypes%]", ({ item }, passes) =>
  passes(0, item),
) {}

/**
 * A player selects another slot of the hotbar.
 * @example
 * on tool change:
 *   send action bar "%event-slot%"
 */
export class EvtToolChange extends listener(toolChangeEvent, "[player['s]] (tool|item held|held item) chang(e|ing)") {}

/**
 * A player swaps the items in their hands.
 * @example
 * on swap hand items:
 *   cancel the event
 */
export class EvtSwapHands extends listener(swapHandsEvent, "swap[ping of] [hand|held] item[s]") {}
