import { ScriptError } from "skriptkit";
import { clickTypes } from "../model/data/constants.js";
import { openInventory } from "../model/world/entity.js";
import { drag } from "../simulation/acts/inventories.js";
import { clickSlot } from "../simulation/inventory-clicks.js";
import { act } from "./act.js";

/**
 * Clicks a slot of the inventory that a player has open, or of their own. Unless a script cancels the click, items move
 * as in the game.
 * @example
 * simulate {_alex} clicking slot 4
 * simulate {_alex} shift right clicking slot 0 of their inventory
 */
export class EffSimulateSlotClick extends act(
  "[:shift[ |-]][(:left|:right|:middle)[ |-]]clicking slot %number% [own:(of|in) (their|his|her) [own] inventory] [(with|using) %-clicktype%]",
  (actor, [index, given], element, player) => {
    const button = element.tags.find((tag) => tag === "right" || tag === "middle") ?? "left";
    const click =
      given ?? clickTypes.find(element.hasTag("shift") ? `shift_${button}` : button) ?? clickTypes.get(button);
    if (clickSlot(actor.server, actor.player, index, click, element.hasTag("own"))) return;
    const { size } = (element.hasTag("own") ? undefined : openInventory.get(player)) ?? player.inventory;
    throw new ScriptError(`there is no slot ${index}: this inventory has the slots 0 to ${size - 1}`, element);
  },
) {}

/**
 * Closes the open inventory.
 * @example
 * simulate {_alex} closing their inventory
 */
export class EffSimulateClose extends act("closing [their|his|her|the] inventory", ({ server, player }) =>
  server.open(player, undefined, "player"),
) {}

/**
 * Spreads the stack on the cursor over a run of slots of the open inventory.
 * @example
 * simulate {_alex} dragging from slot 0 to slot 3
 */
export class EffSimulateDrag extends act("dragging from slot %integer% to [slot] %integer%", (actor, [first, last]) =>
  drag(
    actor,
    Array.from({ length: Math.min(54, Math.abs(last - first) + 1) }, (_, step) => Math.min(first, last) + step),
  ),
) {}

/**
 * Presses a number key over a slot of the open inventory, which swaps it with that slot of the hotbar, from 0 to 8.
 * @example
 * simulate {_alex} pressing hotbar button 2 on slot 13
 */
export class EffSimulateNumberKey extends act(
  "pressing hotbar button %integer% (on|over) slot %integer%",
  (actor, [button, index], element) => {
    if (button < 0 || button > 8) throw new ScriptError(`there is no button ${button}: they go from 0 to 8`, element);
    if (!clickSlot(actor.server, actor.player, index, clickTypes.get("number_key"), false, button))
      throw new ScriptError(`this inventory has no slot ${index}`, element);
  },
) {}
