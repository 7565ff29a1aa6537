import { Condition, type Context } from "skriptkit";
import * as client from "../../model/traits/client.js";
import { chatCompletions, unlistedPlayers } from "../../model/traits/players.js";
import type { Player } from "../../model/world/entity.js";
import { listEditor } from "../builders/editors.js";
import { editable, flagCondition, listProperty, numberProperty } from "../builders/properties.js";

/**
 * How many chunks a player's game is set to show.
 * @example
 * set the view distance of {_player} to the client view distance of {_player}
 */
export class ExprClientViewDistance extends numberProperty("client view distance[s] of %players%", {
  get: (player) => client.clientViewDistance.get(player),
}) {}

/**
 * The number of the protocol that a player's game speaks.
 * @example
 * the protocol version of {_player} is less than 770
 */
export class ExprPlayerProtocolVersion extends numberProperty("protocol version of %players%", {
  get: (player) => client.protocolVersion.get(player),
}) {}

/**
 * Which messages a player has chosen to see.
 * @example
 * {_player} can only see commands
 */
export class CondChatVisibility extends Condition.of([
  "%player% can[not:('t|[ ]not)] (all:see all messages|commands:only see (commands|system messages)) [in chat]",
  "%player% can('t|[ ]not) none:see any (command[s]|message[s]) [in chat]",
]) {
  check(context: Context): boolean {
    return this.slots[0].check(context, (player) => this.hasTag(client.chatVisibility.get(player)), this.hasTag("not"));
  }
}

/**
 * Whether players have chosen to see colours in the chat.
 * @example
 * {_player} can see chat colors
 */
export class CondChatColors extends flagCondition("%players% can see chat colo[u]r[s|ing]", client.seesChatColors) {}

/**
 * Whether players have the chat filtered.
 * @example
 * {_player} has chat filtering enabled
 */
export class CondChatFiltering extends flagCondition(
  "%players% have (chat|text) filtering (on|enabled)",
  client.filtersChat,
) {}

/**
 * The words that a player's game offers in the chat, beside the players' names. Only the simulation can read them back.
 * @example
 * add "spawn" to the chat completions of all players
 */
export class ExprPlayerChatCompletions extends listProperty(
  "strings",
  "[custom] chat completion[s] of %players%",
  chatCompletions,
) {}

const onlineBesides = ({ server }: Player, others: readonly Player[]): Player[] =>
  server.players().filter((player) => player.isOnline && !others.includes(player));

/**
 * The players that a player's tab list shows. Deleting it hides all who are online, and resetting it shows them.
 * @example
 * remove {_admin} from the tablisted players of {_player}
 */
export class ExprTablistedPlayers extends editable<Player, readonly Player[]>(
  "players",
  "(tablist[ed]|listed) players [of %players%]",
  {
    get: (viewer) => onlineBesides(viewer, unlistedPlayers.get(viewer)),
    set: (viewer, listed) => unlistedPlayers.set(viewer, listed && onlineBesides(viewer, listed)),
  },
  {
    accepts: () => "players",
    apply: (old, delta, mode, context) =>
      mode === "delete" ? [] : listEditor<Player>("players").apply(old, delta, mode, context),
  },
) {}
