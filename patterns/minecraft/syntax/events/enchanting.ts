import type { ChangeMode, Context } from "skriptkit";
import { defineConverter, defineType, instanceOf, SimpleExpression } from "skriptkit";
import { enchantEvent, enchantingEvent, enchantPrepareEvent } from "../../model/events/inventories.js";
import type { EnchantmentLevel } from "../../model/values/amounts.js";
import { EnchantmentOffer } from "../../model/values/amounts.js";
import type { Item } from "../../model/values/item.js";
import { listEditor, numberEditor, valueEditor } from "../builders/editors.js";
import { eventProperty } from "../builders/event-fields.js";
import { listener } from "../builders/listener.js";
import { numberProperty } from "../builders/properties.js";

declare module "skriptkit" {
  interface Types {
    enchantmentoffer: EnchantmentOffer;
  }
}

/**
 * One of the three choices at an enchanting table.
 * @example
 * on enchant prepare:
 *   set {_best} to enchantment offer 3
 */
export const offerType = defineType({
  name: "enchantmentoffer",
  nouns: ["enchantment offer"],
  is: instanceOf(EnchantmentOffer),
});

export const offerConverter = defineConverter("enchantmentoffer", "enchantmenttype", (offer) => offer.enchantment);

/**
 * A player is about to enchant an item at a table.
 * @example
 * on enchant:
 *   the enchanted item is a bow
 *   cancel the event
 */
export class EvtEnchant extends listener(enchantEvent, "[item] enchant") {}

/**
 * An enchanting table has worked out its three offers for an item.
 * @example
 * on enchant prepare:
 *   set enchantment offer 1 to sharpness 5
 */
export class EvtEnchantPrepare extends listener(enchantPrepareEvent, "[item] enchant prepare") {}

/**
 * The item that lies on the enchanting table.
 * @example
 * on enchant:
 *   set the name of the enchanted item to "%player%'s own"
 */
export class ExprEnchantItem extends eventProperty(
  "itemtype",
  "[the] enchant[ed] item",
  [enchantingEvent],
  "item",
  valueEditor<Item>("itemtype"),
) {}

/**
 * The enchantments that the table is about to give.
 * @example
 * on enchant:
 *   add unbreaking 3 to the applied enchantments
 */
export class ExprAppliedEnchantments extends eventProperty(
  "enchantmenttypes",
  "[the] applied enchant[ment]s",
  [enchantEvent],
  "enchantments",
  listEditor("enchantmenttypes", false),
) {}

/**
 * The level that a player must have for an enchantment to be given.
 * @example
 * on enchant:
 *   set the enchanting cost to 30
 */
export class ExprEnchantingExpCost extends eventProperty(
  "integer",
  "[the] [displayed] ([e]xp[erience]|enchanting) cost",
  [enchantEvent],
  "cost",
  numberEditor({ isWhole: true }),
) {}

/**
 * Which of the table's offers a player has taken, from 1 to 3.
 * @example
 * on enchant:
 *   the clicked button is 3
 *   send "The best of the three."
 */
export class ExprClickedOffer extends eventProperty(
  "integer",
  "[the] clicked [enchant[ment]] (button|option)",
  [enchantEvent],
  "button",
) {}

/**
 * How many bookshelves count for an enchanting table.
 * @example
 * on enchant prepare:
 *   the enchantment bonus < 15
 *   send "More books would help."
 */
export class ExprEnchantmentBonus extends eventProperty(
  "integer",
  "[the] enchantment bonus",
  [enchantPrepareEvent],
  "bonus",
) {}

/**
 * The offers of an enchanting table, or some of them by their numbers. Deleting one moves up those after it.
 * @example
 * on enchant prepare:
 *   set enchantment offer 1 to mending 1
 */
export class ExprEnchantmentOffer extends SimpleExpression.of(
  "enchantmentoffer",
  [
    "[all [of]] [the] enchant[ment] offers",
    "enchant[ment] offer[s] %numbers%",
    "[the] %number%(st|nd|rd|th) enchant[ment] offer",
  ],
  { events: [enchantPrepareEvent] },
) {
  override readonly changes = { set: "enchantmenttype", delete: "object" };

  protected get(context: Context): EnchantmentOffer[] {
    const offers = context.eventData(enchantPrepareEvent)?.offers ?? [];
    return this.slots[0]?.getArray(context).flatMap((number) => offers[number - 1] ?? []) ?? [...offers];
  }

  override get isSingle(): boolean {
    return this.slots[0]?.isSingle ?? false;
  }

  override change(context: Context, [enchantment]: readonly unknown[], mode: ChangeMode): void {
    const [table, chosen] = [context.eventData(enchantPrepareEvent), this.get(context)];
    if (mode === "set") for (const offer of chosen) offer.enchantment = enchantment as EnchantmentLevel;
    else if (table) table.offers = table.offers.filter((offer) => !chosen.includes(offer));
  }
}

/**
 * The level that a player must have to take an offer.
 * @example
 * on enchant prepare:
 *   set the cost of enchantment offer 3 to 50
 */
export class ExprEnchantmentOfferCost extends numberProperty(
  "[enchant[ment]] cost of %enchantmentoffers%",
  { get: ({ cost }) => cost, set: (offer, cost = 1) => Object.assign(offer, { cost }) },
  { min: 1, isWhole: true },
) {}
