import { ScriptError } from "skriptkit";
import { craft } from "../simulation/acts/items.js";
import { enchant, rename, writeBook } from "../simulation/workstations.js";
import { act } from "./act.js";

/**
 * Enchants what the player holds, as at a table. That needs a level, and takes it.
 * @example
 * simulate {_alex} enchanting their tool with sharpness 2
 */
export class EffSimulateEnchant extends act(
  "enchanting (their|his|her) (tool|held item) with %enchantmenttype%",
  (_, [enchantment], element, player) => {
    if (player.hand.item.isEmpty) throw new ScriptError(`${player} holds nothing`, element);
    enchant(player, [enchantment]);
  },
) {}

/**
 * Types a name into the anvil that the player has open.
 * @example
 * simulate {_alex} entering "Sting" into the anvil
 */
export class EffSimulateAnvil extends act("entering %string% in[to] (the|an) anvil", (_, [text], element, player) => {
  if (!rename(player, text)) throw new ScriptError(`${player} has no anvil open`, element);
}) {}

/**
 * Adds a page to the book and quill that the player holds, or signs it with a title.
 * @example
 * simulate {_alex} writing "Dear diary" in their book
 * simulate {_alex} signing their book as "Memoirs"
 */
export class EffSimulateBook extends act(
  "(writing %-string% in (their|his|her) book|signing (their|his|her) book as %-string%)",
  (_, [page, title], element, player) => {
    if (!writeBook(player, title ?? page ?? "", title !== undefined))
      throw new ScriptError(`${player} holds no book and quill`, element);
  },
) {}

/**
 * Crafts an item. It needs no ingredients.
 * @example
 * simulate {_alex} crafting a torch
 */
export class EffSimulateCraft extends act("crafting %itemtype%", (actor, [item]) => craft(actor, item)) {}
