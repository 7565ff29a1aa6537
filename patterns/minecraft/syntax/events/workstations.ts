import {
  anvilDamageEvent,
  anvilEvent,
  craftEvent,
  prepareCraftEvent,
  stonecuttingEvent,
} from "../../model/events/inventories.js";
import { anvilText } from "../../model/traits/blocks.js";
import { by, listener } from "../builders/listener.js";
import { valueProperty } from "../builders/properties.js";

/**
 * A player crafts something.
 * @example
 * on craft of tnt:
 *   cancel the event
 */
export class EvtCraft extends listener(craftEvent, "[player] craft[ing] [[of] %-*itemtypes%]", by("slot")) {}

/**
 * A crafting grid has worked out its result, which is `event-slot`.
 * @example
 * on preparing craft of tnt:
 *   clear event-slot
 */
export class EvtPrepareCraft extends listener(
  prepareCraftEvent,
  "[player] (preparing|beginning) craft[ing] [[of] %-*itemtypes%]",
  by("slot"),
) {}

/**
 * A player chooses what a stonecutter is to make.
 * @example
 * on stonecutting of stone bricks:
 *   cancel the event
 */
export class EvtStonecutting extends listener(stonecuttingEvent, "stonecutting [[of] %-*itemtypes%]", by("item")) {}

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
 * An anvil is about to wear from being used.
 * @example
 * on anvil damage:
 *   cancel the event
 */
export class EvtAnvilDamage extends listener(anvilDamageEvent, "anvil damag(e|ing)") {}
