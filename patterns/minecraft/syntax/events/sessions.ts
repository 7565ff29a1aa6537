import type { SyntaxElement } from "skriptkit";
import {
  chatEvent,
  commandListEvent,
  connectEvent,
  joinEvent,
  kickEvent,
  languageEvent,
  quitEvent,
  resourcePackEvent,
  respawnEvent,
} from "../../model/events/players.js";
import type { SentCommand } from "../../model/events/server.js";
import { broadcastEvent, commandEvent, tabCompleteEvent } from "../../model/events/server.js";
import { resourcePackResponse } from "../../model/traits/client.js";
import { hasPlayedBefore } from "../../model/traits/players.js";
import { eventCondition, eventProperty } from "../builders/event-fields.js";
import type { Filters } from "../builders/listener.js";
import { by, listener } from "../builders/listener.js";
import { flagCondition, valueProperty } from "../builders/properties.js";

/**
 * A player is about to join, and can still be kicked unseen.
 * @example
 * on connect:
 *   broadcast "%player% is on the way"
 */
export class EvtConnect extends listener(connectEvent, "[player] connect[ing]") {}

/**
 * The address under which a connecting player knows the server.
 * @example
 * on connect:
 *   the hostname starts with "test."
 *   send "This is the test server."
 */
export class ExprHostname extends eventProperty("string", "[the] (host|domain)[ ][name]", [connectEvent], "hostname") {}

/**
 * A player joins the server.
 * @example
 * on join:
 *   set the join message to "Hello, %player%"
 */
export class EvtJoin extends listener(joinEvent, "[player] (login|logging in|join[ing])") {}

/**
 * A player joins who has never played here.
 * @example
 * on first join:
 *   give 16 bread to the player
 */
export class EvtFirstJoin extends listener(
  joinEvent,
  "first (join|login)",
  undefined,
  ({ player }) => !hasPlayedBefore.get(player),
) {}

/**
 * A player leaves the server, or is kicked from it.
 * @example
 * on quit:
 *   delete {fighting::%player%}
 */
export class EvtQuit extends listener(
  quitEvent,
  "[player] (quit[ting]|disconnect[ing]|log[ ]out|logging out|leav(e|ing))",
) {}

/**
 * A player is about to be kicked.
 * @example
 * on kick:
 *   player is op
 *   cancel the event
 */
export class EvtKick extends listener(kickEvent, "[player] (kick|being kicked)") {}

/**
 * A dead player comes back.
 * @example
 * on respawn:
 *   set the respawn location to spawn of "world"
 */
export class EvtRespawn extends listener(respawnEvent, "[player] respawn[ing]") {}

/**
 * Whether a player comes back at their bed, or at a respawn anchor.
 * @example
 * on respawn:
 *   the respawn location is not a bed
 *   set the respawn location to {lobby}
 */
export class CondRespawnLocation extends eventCondition(
  "[the] respawn location (was|is)[not:(n'| no)t] [a] (:bed|anchor:respawn anchor)",
  respawnEvent,
  ({ point }, { tags }) => tags.includes(point),
) {}

/**
 * A player says something.
 * @example
 * on chat:
 *   set the chat format to "[player] > [message]"
 */
export class EvtChat extends listener(chatEvent, "[player] chat") {}

/**
 * A message is about to be broadcast.
 * @example
 * on broadcast:
 *   set the broadcast message to "News: %broadcast message%"
 */
export class EvtBroadcast extends listener(broadcastEvent, "broadcast") {}

const withoutSlash = (line: string): string => line.replace(/^\//, "");
const byLabel = ({ slots }: SyntaxElement): Filters<SentCommand> => ({
  line: {
    wish: slots[0],
    fits: (line: string, label: string) => `${line} `.toLowerCase().startsWith(`${withoutSlash(label).toLowerCase()} `),
    example: withoutSlash,
  },
});

/**
 * A player or the console has typed a command, which need not exist.
 * @example
 * on command "/plugins":
 *   cancel the event
 */
export class EvtCommand extends listener(commandEvent, "command [%-strings%]", byLabel) {}

/**
 * A player asks how the command that they are typing could go on. On a real server this needs the addon SkBee.
 * @example
 * on tab complete of "/warp":
 *   set tab completions for position 1 to indices of {warps::*}
 */
export class EvtTabComplete extends listener(tabCompleteEvent, "[skbee] tab complete [(of|for) %-strings%]", byLabel) {}

/**
 * A player's game is told which commands there are, so that it can suggest them.
 * @example
 * on send command list:
 *   remove "op" from the sent commands list
 */
export class EvtPlayerCommandSend extends listener(commandListEvent, [
  "send[ing] [of [the]] [server] command[s] list",
  "[server] command list send",
]) {}

/**
 * The commands that a player's game will suggest. Some can be taken out, and none put in.
 * @example
 * on send command list:
 *   set the sent command list to "help" and "spawn"
 */
export class ExprSentCommands extends eventProperty(
  "strings",
  "[the] [sent] [server] command[s] list",
  [commandListEvent],
  "commands",
  {
    accepts: (mode) => (mode === "add" || mode === "remove all" ? undefined : "strings"),
    apply: (old = [], delta, mode) =>
      mode === "reset" ? old : old.filter((label) => delta.includes(label) !== (mode === "remove")),
  },
) {}

/**
 * A player has chosen another language for their game.
 * @example
 * on language change:
 *   send "Your game now speaks %player's language%."
 */
export class EvtLanguageChange extends listener(languageEvent, [
  "[player] (language|locale) chang(e|ing)",
  "[player] chang(e|ing) (language|locale)",
]) {}

/**
 * A player's game has answered the offer of a resource pack.
 * @example
 * on resource pack declined:
 *   kick the player due to "This server needs its pack."
 */
export class EvtResourcePackResponse extends listener(
  resourcePackEvent,
  ["resource pack [request] response", "resource pack [request] %*resourcepackstates%"],
  by("state"),
) {}

/**
 * Whether a player's game has answered the offer of a resource pack in a certain way.
 * @example
 * on resource pack response:
 *   the resource pack was accepted
 *   send "Loading…"
 */
export class CondResourcePack extends eventCondition(
  "[the] resource pack (was|is|has)[not:(n't| not)] [been] %resourcepackstate%",
  resourcePackEvent,
  ({ state }, { slots }, context) => slots[0]?.getAll(context).includes(state) ?? false,
) {}

/**
 * How a player's game last answered the offer of a resource pack.
 * @example
 * set {_answer} to the last resource pack response of {_player}
 */
export class ExprLastResourcePackResponse extends valueProperty(
  "resourcepackstate",
  "[last] resource pack response[s] of %players%",
  { get: (player) => resourcePackResponse.get(player) },
) {}

/**
 * Whether a player's game has loaded the resource pack that it was offered.
 * @example
 * {_player} has a resource pack loaded
 */
export class CondHasResourcePack extends flagCondition(
  "%players% have [a] resource pack [loaded|installed]",
  (player) => resourcePackResponse.get(player)?.id === "successfully_loaded",
) {}
