import { deathEvent } from "../../model/events/combat.js";
import { chatEvent, joinEvent, kickEvent, quitEvent } from "../../model/events/players.js";
import { broadcastEvent } from "../../model/events/server.js";
import { unpackChat, unpackText } from "../../model/text/packing.js";
import { listEditor } from "../builders/editors.js";
import { eventProperty } from "../builders/event-fields.js";

import { textEditor } from "../builders/texts.js";

const text = textEditor();

/**
 * What a player is saying. Codes and tags that they typed are plain characters in it.
 * @example
 * on chat:
 *   set the message to the message in lower case
 */
export class ExprMessage extends eventProperty(
  "textcomponent",
  "[the] [chat( |-)]message",
  [chatEvent],
  "message",
  text,
  unpackChat,
) {}

/**
 * How a chat line looks. `[player]` and `[message]` are filled in.
 * @example
 * on chat:
 *   set the chat format to "<gray>[player]: <white>[message]"
 */
export class ExprChatFormat extends eventProperty(
  "textcomponent",
  "[the] (message|chat) format[ting]",
  [chatEvent],
  "format",
  text,
  unpackText,
) {}

/**
 * The players who will see a chat line.
 * @example
 * on chat:
 *   remove {deaf::*} from the chat recipients
 */
export class ExprRecipients extends eventProperty(
  "players",
  "[the] [chat( |-)]recipients",
  [chatEvent],
  "recipients",
  listEditor("players"),
) {}

/**
 * What is announced when a player joins. Delete it to have nothing said.
 * @example
 * on join:
 *   set the join message to "+ %player%"
 */
export class ExprJoinMessage extends eventProperty(
  "textcomponent",
  "[the] (join|log[ ]in)( |-)message",
  [joinEvent],
  "message",
  text,
  unpackText,
) {}

/**
 * What is announced when a player leaves.
 * @example
 * on quit:
 *   delete the quit message
 */
export class ExprQuitMessage extends eventProperty(
  "textcomponent",
  "[the] (quit|leave|log[ ]out)( |-)message",
  [quitEvent],
  "message",
  text,
  unpackText,
) {}

/**
 * What a kicked player is told.
 * @example
 * on kick:
 *   set the kick message to "Come back soon."
 */
export class ExprKickMessage extends eventProperty(
  "textcomponent",
  "[the] [on-screen] kick( |-)message",
  [kickEvent],
  "message",
  text,
  unpackText,
) {}

/**
 * What is announced when a player dies.
 * @example
 * on death of player:
 *   set the death message to "%victim% is out."
 */
export class ExprDeathMessage extends eventProperty(
  "textcomponent",
  "[the] death( |-)message",
  [deathEvent],
  "message",
  text,
  unpackText,
) {}

/**
 * The message that is being broadcast.
 * @example
 * on broadcast:
 *   add the broadcast message to {history::*}
 */
export class ExprBroadcastMessage extends eventProperty(
  "textcomponent",
  "[the] broadcast(-|[ed] )message",
  [broadcastEvent],
  "message",
  text,
  unpackText,
) {}
