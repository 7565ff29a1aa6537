import type { Problem } from "skriptkit";
import {
  type ChangeMode,
  type Context,
  Effect,
  type Expression,
  type Parser,
  SimpleExpression,
  type Verdict,
} from "skriptkit";
import { type Ping, pingEvent } from "../../model/events/server.js";
import { TextComponent } from "../../model/text/component.js";
import { packText, unpackText } from "../../model/text/packing.js";
import { maxPlayers, motd } from "../../model/traits/server.js";
import { serverOf } from "../../model/world/current.js";
import type { Trait } from "../../model/world/holder.js";
import { onlinePlayers } from "../../model/world/players.js";
import { type Editor, listEditor, numberEditor, valueEditor } from "../builders/editors.js";
import { eventEffect, eventProperty } from "../builders/event-fields.js";
import { listener } from "../builders/listener.js";
import type { Complete } from "../builders/properties.js";
import { textEditor } from "../builders/texts.js";

/**
 * Somebody's game asks what to show for this server in its list.
 * @example
 * on server list ping:
 *   set the motd to "<gold>%size of all players% are playing"
 */
export class EvtPing extends listener(pingEvent, "server [list] ping") {}

export const ONLY_IN_A_PING: Problem = {
  code: "not-in-this-event",
  message: "what is shown in the list of servers exists only in a server list ping event",
};

const WHICH = "[the] [real:(real|default)|shown:(fake|shown|displayed)]";

/** A fact about the server. During a ping it is what that one game will be told, unless the `real` one is asked for. */
function listed<Key extends keyof Ping, T extends NonNullable<Ping[Key]>>(
  returns: string,
  words: string,
  key: Key,
  real: Trait<T> | ((context: Context) => T),
  editor: Editor<T>,
  show: (value: T) => unknown = (value) => value,
): Complete<Expression> {
  return class extends SimpleExpression.of(returns, `${WHICH} ${words}`) {
    private isShown = false;

    override init(parser: Parser): Verdict {
      this.isShown = parser.isIn(pingEvent) && !this.hasTag("real");
      return this.isShown || !this.hasTag("shown") || ONLY_IN_A_PING;
    }

    protected get(context: Context): unknown[] {
      const value = this.kept(context);
      return value === undefined ? [] : [show(value)];
    }

    override acceptChange(mode: ChangeMode): string | undefined {
      return this.isShown || typeof real !== "function" ? editor.accepts(mode) : undefined;
    }

    override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
      const value = editor.apply(this.kept(context), delta, mode, context);
      const ping = this.isShown ? context.eventData(pingEvent) : undefined;
      if (ping) ping[key] = value ?? this.realOf(context);
      else if (typeof real !== "function") real.set(serverOf(context).settings, value);
    }

    private kept(context: Context): T | undefined {
      return this.isShown ? (context.eventData(pingEvent)?.[key] as T | undefined) : this.realOf(context);
    }

    private realOf(context: Context): T {
      return typeof real === "function" ? real(context) : real.get(serverOf(context).settings);
    }
  };
}

/**
 * How many players are online. During a ping, another number can be shown.
 * @example
 * broadcast "%online player count% playing"
 */
export class ExprOnlinePlayersCount extends listed(
  "integer",
  "([online] player (count|amount|number)|(count|amount|number|size) of online players)",
  "online",
  (context) => onlinePlayers(context).length,
  numberEditor({ isWhole: true }),
) {}

/**
 * How many players the server says that it takes.
 * @example
 * set the max player count to 100
 */
export class ExprMaxPlayers extends listed(
  "number",
  "max[imum] (player[s] [count|amount|number|size]|(count|amount|number|size) of players)",
  "max",
  maxPlayers,
  numberEditor({ isWhole: true }),
) {}

/**
 * The text under the server's name in the list of servers.
 * @example
 * set the motd to "Now with more blocks"
 */
export class ExprMotd extends listed(
  "textcomponent",
  "(MOTD|message of [the] day)",
  "motd",
  motd,
  textEditor(),
  unpackText,
) {}

/** A player in the list stands for their name. */
const hoverEditor: Editor<readonly string[]> = {
  accepts: () => "textcomponents/players",
  apply(old, delta, mode, context) {
    const lines = delta.map((value) => (value instanceof TextComponent ? packText(value) : String(value)));
    return listEditor<string>("strings", false).apply(old, lines, mode, context);
  },
};

/**
 * The lines that appear when the mouse rests on the number of players. At first they are the players' names.
 * @example
 * on server list ping:
 *   set the hover list to "Season 2" and "starts on Friday"
 */
export class ExprHoverList extends eventProperty(
  "textcomponents",
  "[the] [custom] ([player|server] (hover|sample) ([message] list|message)|player [hover|sample] list)",
  [pingEvent],
  "hover",
  hoverEditor,
  (lines) => lines.map(unpackText),
) {}

/**
 * The version that the list of servers shows.
 * @example
 * on server list ping:
 *   set the version string to "Maintenance"
 */
export class ExprVersionString extends eventProperty(
  "string",
  ["[the] [shown|custom] version (string|text)", "[the] (shown|custom) version"],
  [pingEvent],
  "version",
  valueEditor<string>("string"),
) {}

/**
 * Leaves players out of the count and the names that one ping is told.
 * @example
 * on server list ping:
 *   hide {vanished::*} from the server list
 */
export class EffHideFromList extends Effect.of(
  ["hide %players% (in|on|from) [the] server list", "hide %players%'[s] info[rmation] (in|on|from) [the] server list"],
  { events: [pingEvent] },
) {
  execute(context: Context): void {
    const ping = context.eventData(pingEvent);
    for (const { name } of this.slots[0].getArray(context)) {
      if (!ping?.hover.includes(name)) continue;
      ping.hover = ping.hover.filter((other) => other !== name);
      ping.online--;
    }
  }
}

/**
 * Says whether one ping is told how many players are online, and who they are.
 * @example
 * on server list ping:
 *   hide all player information from the server list
 */
export class EffPlayerInfoVisibility extends eventEffect(
  "(hide|not:(show|reveal)) [all] player [related] info[rmation] [(in|to|on|from) [the] server list]",
  pingEvent,
  "hidesPlayers",
) {}

/**
 * The version of the protocol that a ping is told. A game with another shows the version string in red.
 * @example
 * on server list ping:
 *   set the protocol version to 0
 */
export class ExprProtocolVersion extends eventProperty(
  "integer",
  "[the] [server] [sent|required|fake] protocol version [number]",
  [pingEvent],
  "protocol",
  numberEditor({ isWhole: true, min: Number.NEGATIVE_INFINITY }),
) {}

/**
 * The address from which a ping comes.
 * @example
 * on server list ping:
 *   set the motd to "Hello, %{names::%the IP%} ? "stranger"%"
 */
export class ExprPingAddress extends eventProperty("string", "[the] IP[( |-)address]", [pingEvent], "address") {}
