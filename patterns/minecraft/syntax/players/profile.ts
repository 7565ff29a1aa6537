import { type Context, Effect } from "skriptkit";
import { unpackText } from "../../model/text/packing.js";
import {
  address,
  balance,
  bed,
  chatPrefix,
  chatSuffix,
  compassTarget,
  deathLocation,
  earlierPlayTime,
  language,
  lastLogin,
  ping,
  tabFooter,
  tabHeader,
  tabName,
} from "../../model/traits/players.js";
import type { Player } from "../../model/world/entity.js";
import { durationProperty, editable, numberProperty, valueProperty } from "../builders/properties.js";
import { textEditor, textField } from "../builders/texts.js";

/**
 * A player's name in the list of players.
 * @example
 * set the tab list name of {_player} to "<red>%{_player}%"
 */
export class ExprPlayerListName extends valueProperty(
  "textcomponent",
  "(player|tab)[ ]list name[s] of %players%",
  textField(tabName),
) {}

/**
 * The text above or below the list of players. Several texts become several lines.
 * @example
 * set the tab list header of all players to "Welcome"
 */
export class ExprPlayerListHeaderFooter extends editable(
  "textcomponent",
  "(player|tab)[ ]list (:header|footer) [text|message] of %players%",
  (element) => (element.hasTag("header") ? tabHeader : tabFooter),
  textEditor("textcomponents"),
  unpackText,
) {}

/**
 * What a chat plugin shows before or after a player's name.
 * @example
 * set the prefix of {_player} to "[VIP] "
 */
export class ExprPrefixSuffix extends valueProperty("string", "[chat] (:prefix|suffix) of %players%", (element) =>
  element.hasTag("prefix") ? chatPrefix : chatSuffix,
) {}

/**
 * A player's money, as an economy plugin keeps it.
 * @example
 * add 100 to the balance of {_player}
 */
export class ExprBalance extends numberProperty("(money|balance|[bank] account) of %offlineplayers%", balance) {}

/**
 * A player's delay in milliseconds. A test can set it.
 * @example
 * {_player}'s ping is greater than 200
 */
export class ExprPing extends numberProperty("ping of %players%", ping, { isWhole: true }) {}

/**
 * The address that a player connects from. A test can set it.
 * @example
 * set {addresses::%{_player}%} to the IP of {_player}
 */
export class ExprAddress extends valueProperty("string", "IP[s][( |-)address[es]] [of %players%]", address) {}

/**
 * The language of a player's game, such as `en_us`. A test can set it.
 * @example
 * the language of {_player} starts with "de"
 */
export class ExprLanguage extends valueProperty(
  "string",
  "[[currently] selected|current] [game] (language|locale) [setting] of %players%",
  language,
) {}

/**
 * Where a player's compass points.
 * @example
 * set the compass target of {_player} to {treasure}
 */
export class ExprCompassTarget extends valueProperty("location", "compass target of %players%", compassTarget) {}

/**
 * Where a player comes back after dying, if not at the spawn.
 * @example
 * set the bed of {_player} to the location of {_player}
 */
export class ExprBed extends valueProperty(
  "location",
  "[safe|valid|unsafe|invalid] bed[s] [location[s]] of %offlineplayers%",
  bed,
) {}

/**
 * Where a player last died.
 * @example
 * teleport {_player} to the last death location of {_player}
 */
export class ExprLastDeathLocation extends valueProperty(
  "location",
  "[last] death location[s] of %offlineplayers%",
  deathLocation,
) {}

const session = (player: Player): number => (player.isOnline ? player.server.now() - (lastLogin.get(player) ?? 0) : 0);

/**
 * How long a player has been online, in all.
 * @example
 * time played of {_player} is more than 1 hour
 */
export class ExprTimePlayed extends durationProperty("(time played|play[ ]time) of %offlineplayers%", {
  get: (player) => earlierPlayTime.get(player) + session(player),
  set: (player, total = 0) => earlierPlayTime.set(player, total - session(player)),
}) {}

/**
 * Asks players to load a resource pack. A test finds it among the effects that they received, and nothing is downloaded.
 * @example
 * send the resource pack "https://example.org/pack.zip" to {_player}
 */
export class EffSendResourcePack extends Effect.of(
  "send [the] resource pack [from [[the] URL]] %string% [with hash %-string%] to %players%",
  { order: 0 },
) {
  execute(context: Context): void {
    const [url, hash] = [this.slots[0].getSingle(context), this.slots[1]?.getSingle(context)];
    for (const player of url === undefined ? [] : this.slots[2].getArray(context))
      player.server.notify(player, { channel: "effect", text: `resource pack ${url}`, details: { hash } });
  }
}
