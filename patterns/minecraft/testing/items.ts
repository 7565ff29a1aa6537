import { ScriptError } from "skriptkit";
import { selectSlot, swapHands } from "../simulation/acts/hands.js";
import { catchItem, consume, drop, pickUp } from "../simulation/acts/items.js";
import { rememberLatest } from "../syntax/builders/latest.js";
import { act } from "./act.js";

/**
 * Drops an item, or the stack that the player holds.
 * @example
 * simulate {_alex} dropping 2 apples
 */
export class EffSimulateDrop extends act("dropping [%-itemtype%]", (actor, [item], _, player, context) =>
  rememberLatest(context, "dropped", drop(actor, item ?? player.hand.item)),
) {}

/**
 * Picks up a dropped item or an experience orb.
 * @example
 * simulate {_alex} picking up the last dropped item
 */
export class EffSimulatePickUp extends act("picking up %entity%", (actor, [dropped]) => pickUp(actor, dropped)) {}

/**
 * Eats or drinks an item, or what the player holds.
 * @example
 * simulate {_alex} eating bread
 */
export class EffSimulateConsume extends act("(eating|drinking|consuming) [%-itemtype%]", (actor, [item], _, player) =>
  consume(actor, item ?? player.hand.item),
) {}

/**
 * Selects a slot of the hotbar, from 0 to 8.
 * @example
 * simulate {_alex} selecting slot 2
 */
export class EffSimulateSelect extends act("selecting [hotbar] slot %integer%", (actor, [index], element) => {
  if (index < 0 || index > 8)
    throw new ScriptError(`there is no slot ${index}: the hotbar has the slots 0 to 8`, element);
  selectSlot(actor, index);
}) {}

/**
 * Swaps the items in the two hands.
 * @example
 * simulate {_alex} swapping hands
 */
export class EffSimulateSwap extends act("swapping hands", (actor) => swapHands(actor)) {}

/**
 * Pulls an item out of the water with a rod.
 * @example
 * simulate {_alex} catching a salmon
 */
export class EffSimulateCatch extends act("catching %itemtype%", (actor, [item]) => catchItem(actor, item)) {}
