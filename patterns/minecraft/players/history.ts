import { type Context, Effect } from "skriptkit";
import { valueProperty } from "../elements/properties.js";
import { serverOf } from "../server/current.js";
import { firstLogin, lastLogin } from "../server/traits.js";
import { notifyAll } from "../text/messages.js";

/**
 * When a player first joined, or last did.
 * @example
 * the first login of {_player} was more than 30 days ago
 */
export class ExprLogin extends valueProperty("date", "(last|:first) login of %offlineplayers%", (element) => ({
  get(player) {
    const moment = (element.hasTag("first") ? firstLogin : lastLogin).get(player);
    return moment === undefined ? undefined : new Date(moment);
  },
})) {}

/**
 * Writes to the server's log. The simulation touches no file: a line for one is printed with that file's name.
 * @example
 * log "%{_player}% bought a kit" to "shop.log"
 */
export class EffLog extends Effect.of(
  "log %strings% [(to|in) [file[s]] %-strings%] [with [the|a] severity [of] (:warning|:severe)]",
) {
  execute(context: Context): void {
    const server = serverOf(context);
    for (const text of this.slots[0].getArray(context)) {
      for (const file of this.slots[1]?.getArray(context) ?? [context.script.name.replace(/^.*[\\/]/, "")]) {
        server.notify(server.console, { channel: "message", text: `[${[file, ...this.tags].join(", ")}] ${text}` });
      }
    }
  }
}

/**
 * Sends players to another server of a proxy, so that they leave this one.
 * @example
 * connect {_player} to server "lobby"
 */
export class EffConnect extends Effect.of(
  [
    "connect %players% to [proxy|bungeecord] [server] %string%",
    "(send|transfer) %players% to [proxy|bungeecord] server %string%",
  ],
  { order: -1 },
) {
  execute(context: Context): void {
    const name = this.slots[1].getSingle(context);
    if (name !== undefined) for (const player of this.slots[0].getArray(context)) player.server.transfer(player, name);
  }
}

/**
 * Shows players the pages of a written book, which they receive as effects.
 * @example
 * open book {_rules} to {_player}
 */
export class EffOpenBook extends Effect.of("(open|show) book %itemtype% (to|for) %players%", { order: -1 }) {
  execute(context: Context): void {
    const pages = this.slots[0].getSingle(context)?.meta.pages as readonly string[] | undefined;
    for (const text of pages ?? [])
      notifyAll(this.slots[1].getArray(context), { channel: "effect", text: `page ${text}` });
  }
}
