import type { ChangeMode, Context, Parser, Verdict } from "skriptkit";
import { SimpleExpression } from "skriptkit";
import { shootBowEvent } from "../../model/events/combat.js";
import {
  bookEvent,
  consumeEvent,
  despawnEvent,
  dropEvent,
  entityDropEvent,
  entityPickUpEvent,
  itemDamageEvent,
  itemSpawnEvent,
  mendEvent,
  mergeEvent,
  pickUpEvent,
  stopUsingEvent,
  swapHandsEvent,
  toolBreakEvent,
  toolChangeEvent,
} from "../../model/events/items.js";
import { Item } from "../../model/values/item.js";
import { numberEditor } from "../builders/editors.js";
import { eventProperty, resettingTo } from "../builders/event-fields.js";
import { by, listener } from "../builders/listener.js";

/**
 * A player drops an item.
 * @example
 * on drop of any sword:
 *   cancel the event
 */
export class EvtDrop extends listener(
  { entity: entityDropEvent, otherwise: dropEvent },
  "[player|:entity] [item] drop[ping] [[of] %-*itemtypes%]",
  by("item"),
) {}

/**
 * A player picks up an item.
 * @example
 * on pick up of emerald:
 *   send "Lucky!"
 */
export class EvtPickUp extends listener(
  { entity: entityPickUpEvent, otherwise: pickUpEvent },
  "[player|:entity] (pick[ ]up|picking up) [[of] %-*itemtypes%]",
  by("item"),
) {}

/**
 * A dropped item is about to enter a world.
 * @example
 * on item spawn of tnt:
 *   cancel the event
 */
export class EvtItemSpawn extends listener(itemSpawnEvent, "item spawn[ing] [[of] %-*itemtypes%]", by("item")) {}

/**
 * A dropped item is about to vanish.
 * @example
 * on item despawn of diamond:
 *   cancel the event
 */
export class EvtDespawn extends listener(
  despawnEvent,
  ["[item[ ][stack]] despawn[ing] [[of] %-*itemtypes%]", "[item] %*itemtypes% despawn[ing]"],
  by("item"),
) {}

/**
 * A dropped item is about to join the stack of another, which is `future event-dropped item`.
 * @example
 * on item merge of gold ingot:
 *   cancel the event
 */
export class EvtMerge extends listener(
  mergeEvent,
  ["item[ ][stack] merg(e|ing) [[of] %-*itemtypes%]", "[item] %*itemtypes% merg(e|ing)"],
  by("item"),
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
  by("item"),
) {}

/**
 * What a player is eating or drinking, which can be changed, or the arrow that a bow uses up.
 * @example
 * on consume:
 *   send "You had %consumed item%."
 */
export class ExprConsumedItem extends SimpleExpression.of("itemstack", "[the] consumed item", {
  events: [consumeEvent, shootBowEvent],
}) {
  private isMeal = false;

  override init(parser: Parser): Verdict {
    this.isMeal = parser.isIn(consumeEvent);
  }

  protected get(context: Context): (Item | undefined)[] {
    return [context.eventData(consumeEvent)?.item ?? context.eventData(shootBowEvent)?.consumed];
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return this.isMeal && (mode === "set" || mode === "delete") ? "itemstack" : undefined;
  }

  override change(context: Context, [item = Item.of("air", 0)]: readonly unknown[]): void {
    const meal = context.eventData(consumeEvent);
    if (meal) meal.item = item as Item;
  }
}

/**
 * A player's tool is about to lose a use.
 * @example
 * on item damage:
 *   cancel the event
 */
export class EvtItemDamage extends listener(itemDamageEvent, "item damag(e|ing)") {}

/**
 * A player's tool has lost its last use.
 * @example
 * on tool break:
 *   send "Your %event-item% broke."
 */
export class EvtToolBreak extends listener(toolBreakEvent, "[player] (tool break[ing]|break[ing] [a|the] tool)") {}

/**
 * An orb of experience is about to repair an item that has mending.
 * @example
 * on item mend:
 *   set the repair amount to 100
 */
export class EvtItemMend extends listener(mendEvent, "item mend[ing]") {}

/**
 * How many uses an item is about to get back by mending.
 * @example
 * on item mend:
 *   add 10 to the repair amount
 */
export class ExprMendingRepairAmount extends eventProperty(
  "integer",
  "[the] [mending] repair amount",
  [mendEvent],
  "amount",
  resettingTo(2, numberEditor({ isWhole: true })),
) {}

/**
 * A player lets go of a bow, a shield, a spyglass or the like, after `event-timespan`.
 * @example
 * on stop using item:
 *   send "You used it for %event-timespan%."
 */
export class EvtStopUsingItem extends listener(stopUsingEvent, "[player] (stop|end) (using item|item use)") {}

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

/**
 * A player has written in a book, or signs it. `event-item` is the book as it will be.
 * @example
 * on book sign:
 *   broadcast "%player% wrote %book title of event-item%"
 */
export class EvtBook extends listener(bookEvent, "book (edit|change|write|sign:sign[ing])", (element) => ({
  item: element.hasTag("sign") ? "written_book" : "writable_book",
})) {}
