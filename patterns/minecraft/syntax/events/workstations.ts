import { anvilEvent, enchantEvent, prepareCraftEvent } from "../../model/events/inventories.js";
import { bookEvent } from "../../model/events/items.js";
import { anvilText } from "../../model/traits/blocks.js";
import { listEditor, numberEditor } from "../builders/editors.js";
import { listener } from "../builders/listener.js";
import { eventProperty, valueProperty } from "../builders/properties.js";

/**
 * A player is about to enchant an item at a table.
 * @example
 * on enchant:
 *   the enchanted item is a bow
 *   cancel the event
 */
export class EvtEnchant extends listener(enchantEvent, "[item] enchant") {}

/**
 * The item that lies on the enchanting table.
 * @example
 * on enchant:
 *   set the name of the enchanted item to "%player%'s own"
 */
export class ExprEnchantedItem extends eventProperty("itemtype", "[the] enchant[ed] item", [enchantEvent], "item") {}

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
export class ExprEnchantingCost extends eventProperty(
  "integer",
  "[the] [displayed] ([e]xp[erience]|enchanting) cost",
  [enchantEvent],
  "cost",
  numberEditor({ isWhole: true }),
) {}

/**
 * An anvil has worked out its result, which is `event-slot`.
 * @example
 * on anvil prepare:
 *   the anvil text input of event-inventory contains "admin"
 *   clear event-slot
 */
export class EvtAnvilPrepare extends listener(anvilEvent, "anvil prepar(e|ing)") {}

/**
 * What a player has typed into an anvil.
 * @example
 * on inventory click:
 *   set {search::%player%} to the anvil text input of event-inventory
 */
export class ExprAnvilText extends valueProperty("string", "anvil [inventory] (rename|text) input of %inventories%", {
  get: ({ owner }) => anvilText.get(owner),
}) {}

/**
 * A crafting grid has worked out its result, which is `event-slot`.
 * @example
 * on preparing craft of tnt:
 *   clear event-slot
 */
export class EvtPrepareCraft extends listener(
  prepareCraftEvent,
  "[player] (preparing|beginning) craft[ing] [[of] %-*itemtypes%]",
  ({ inventory }, passes) => passes(0, inventory.slot(0).item),
) {}

/**
 * A player has written in a book, or signs it. `event-item` is the book as it will be.
 * @example
 * on book sign:
 *   broadcast "%player% wrote %book title of event-item%"
 */
export class EvtBook extends listener(
  bookEvent,
  "book (edit|change|write|sign:sign[ing])",
  ({ item }, _, element) => (item.id === "written_book") === element.hasTag("sign"),
) {}
