import { type Context, Effect, ScriptError, SimpleExpression } from "skriptkit";
import { clickTypes } from "../model/data/constants.js";
import { rememberLatest } from "../syntax/entities/spawning.js";
import { type Ping, pingEvent } from "../model/events/blocks.js";
import { maxPlayers, motd } from "../model/traits/players.js";
import { changeFoodLevel } from "../simulation/meals.js";
import { flow, getUp } from "../simulation/surroundings.js";
import { enchant, rename, writeBook } from "../simulation/workstations.js";
import { withoutCodes } from "../model/text/codes.js";
import { onlinePlayers } from "../syntax/types/entities.js";
import { act } from "./inventories.js";
import { simulationOf } from "./players.js";

/**
 * Presses a number key over a slot of the open inventory, which swaps it with that slot of the hotbar, from 0 to 8.
 * @example
 * simulate {_alex} pressing hotbar button 2 on slot 13
 */
export class EffSimulateNumberKey extends act(
  "pressing hotbar button %integer% (on|over) slot %integer%",
  (actor, [button, index], element) => {
    if (button < 0 || button > 8) throw new ScriptError(`there is no button ${button}: they go from 0 to 8`, element);
    if (!actor.clickSlot(index, clickTypes.get("number_key"), false, button))
      throw new ScriptError(`this inventory has no slot ${index}`, element);
  },
) {}

/**
 * Shoots or throws a projectile. It stays where it starts until a test lets it land.
 * @example
 * simulate {_alex} shooting an arrow
 */
export class EffSimulateShoot extends act("(shooting|throwing) %entitydata%", (actor, [kind], element, _, context) => {
  const projectile = actor.shoot(kind.kind);
  if (!projectile) throw new ScriptError(`${kind} is not one kind of projectile`, element);
  rememberLatest(context, "shot", projectile);
}) {}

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
 * Loses half a drumstick, since hunger does not fall by itself.
 * @example
 * simulate {_alex} getting hungry
 */
export class EffSimulateHunger extends act("getting hungry", (_, __, ___, player) => changeFoodLevel(player, -0.5)) {}

/**
 * Gets out of the bed that the player has clicked.
 * @example
 * simulate {_alex} getting up
 */
export class EffSimulateGetUp extends act("getting up", (_, __, element, player) => {
  if (!getUp(player)) throw new ScriptError(`${player} is in no bed`, element);
}) {}

/**
 * Lets water or lava spread to an empty block, since nothing flows by itself.
 * @example
 * simulate test-block flowing to the block north of test-block
 */
export class EffSimulateFlow extends Effect.of("simulate %block% flowing [in]to %block%") {
  execute(context: Context): void {
    const [block, to] = [this.slots[0].getSingle(context), this.slots[1].getSingle(context)];
    if (!block || !to || !flow(simulationOf(context, this), block, to))
      throw new ScriptError("this needs water or lava, and an empty block", this);
  }
}

/**
 * Pings the server, and gives a part of the answer as it would be read. There is none if a script cancels the ping.
 * @example
 * assert the motd seen in the server list is "Season 2"
 */
export class ExprServerListEntry extends SimpleExpression.of(
  "string/number",
  "[the] (:motd|online:player count|max:max player count|hover:hover list|:version) seen in the server list",
) {
  protected get(context: Context): (string | number | undefined)[] {
    const server = simulationOf(context, this);
    const hover = onlinePlayers(context).map(String);
    const ping: Ping = {
      motd: motd.get(server.settings),
      online: hover.length,
      max: maxPlayers.get(server.settings),
      hover,
      version: server.version,
    };
    const parts = server.allows(pingEvent, ping) ? [ping[this.tags[0] as keyof Ping]].flat() : [];
    return parts.map((part) => (typeof part === "string" ? withoutCodes(server.typed.colorize(part)) : part));
  }

  override get isSingle(): boolean {
    return !this.hasTag("hover");
  }
}
