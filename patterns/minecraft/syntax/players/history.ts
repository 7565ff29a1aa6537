import { type Context, Effect } from "skriptkit";
import { legacyOfPacked } from "../../model/text/packing.js";
import { firstLogin, lastLogin } from "../../model/traits/players.js";
import { valueProperty } from "../builders/properties.js";
import { notifyAll } from "../text/messages.js";

/**
 * When a player first joined, or last did.
 * @example
 * the first login of {_player} was more than 30 days ago
 */
export class ExprLastLoginTime extends valueProperty("date", "(last|:first) login of %offlineplayers%", (element) => ({
  get(player) {
    const moment = (element.hasTag("first") ? firstLogin : lastLogin).get(player);
    return moment === undefined ? undefined : new Date(moment);
  },
})) {}

/**
 * Sends players to another server, of a proxy or at an address, so that they leave this one.
 * @example
 * connect {_player} to server "lobby"
 */
export class EffConnect extends Effect.of(
  [
    "connect %players% to [proxy|bungeecord] [server] %string%",
    "(send|transfer) %players% to [proxy|bungeecord] server %string% [on port %-number%]",
  ],
  { order: -1 },
) {
  execute(context: Context): void {
    const name = this.slots[1].getSingle(context);
    const port = this.slots[2]?.getSingle(context);
    for (const player of name === undefined ? [] : this.slots[0].getArray(context))
      player.server.transfer(player, port === undefined ? `${name}` : `${name}:${port}`);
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
      notifyAll(this.slots[1].getArray(context), { channel: "effect", text: `page ${legacyOfPacked(text)}` });
  }
}
