import { type Context, Effect, type Expression, SimpleExpression } from "skriptkit";
import { broadcastEvent } from "../../model/events/server.js";
import { packText, unpackText } from "../../model/text/packing.js";
import { serverOf } from "../../model/world/current.js";
import { type CommandSender, Player } from "../../model/world/entity.js";
import { textNotice } from "../../model/world/notices.js";
import { onlinePlayers } from "../../model/world/players.js";
import type { Notice } from "../../model/world/server.js";
import { World } from "../../model/world/world.js";
import { componentsOf } from "./formatting.js";

/** Shows something to each of an audience. A world stands for the players in it. */
export function notifyAll(audience: readonly (CommandSender | World)[], notice: Notice): void {
  for (const member of audience) {
    const { server } = member;
    const isThere = (entity: CommandSender): boolean => entity instanceof Player && entity.location.world === member;
    for (const recipient of member instanceof World ? server.entities().filter(isThere) : [member])
      server.notify(recipient, notice);
  }
}

/**
 * Sends messages to players or to the console. Colour codes such as `&c` and tags such as `<bold>` are applied,
 * also those that come from `%…%`. Tags for commands, links and tooltips count only after `formatted`.
 * @example
 * on join:
 *   send "<green>Welcome, %player%!"
 */
export class EffSend extends Effect.of("(message|send [message[s]]) %objects% [to %audiences%]") {
  execute(context: Context): void {
    const audience = this.slots[1].getArray(context);
    for (const text of componentsOf(this.slots[0], context)) notifyAll(audience, textNotice("message", text));
  }
}

/**
 * Sends messages to every player and to the console, or only to the players in some worlds.
 * @example
 * broadcast "&6The round starts in 10 seconds."
 */
export class EffBroadcast extends Effect.of("broadcast %objects% [(to|in) %-worlds%]") {
  execute(context: Context): void {
    const [messages, worlds] = this.slots;
    const audience = worlds?.getArray(context) ?? [...onlinePlayers(context), serverOf(context).console];
    for (const message of componentsOf(messages, context)) {
      const { isCancelled, data } = context.engine.fire(broadcastEvent, { message: packText(message) });
      if (!isCancelled && data.message !== undefined)
        notifyAll(audience, textNotice("message", unpackText(data.message)));
    }
  }
}

/**
 * Shows a line of text above the hotbar.
 * @example
 * send action bar "Saved" to all players
 */
export class EffActionBar extends Effect.of("send [the] action[ ]bar [with text] %object% [to %audiences%]", {
  order: 0,
}) {
  execute(context: Context): void {
    const audience = this.slots[1].getArray(context);
    for (const text of componentsOf(this.slots[0], context)) notifyAll(audience, textNotice("action bar", text));
  }
}

const TIMES = "[for %-timespan%] [with fade[-| ]in %-timespan%] [[and] [with] fade[-| ]out %-timespan%]";

/**
 * Shows large text in the middle of the screen, smaller text under it, or both.
 * @example
 * send title "Round 1" with subtitle "Good luck" to all players for 3 seconds
 */
export class EffTitle extends Effect.of(
  `send (title %-object% [with subtitle %-object%]|subtitle %-object%) [to %audiences%] ${TIMES}`,
  { order: 0 },
) {
  execute(context: Context): void {
    const [title, subtitle, loneSubtitle, audience, ...times] = this.slots;
    const [stay, fadeIn, fadeOut] = times.map((time) => time?.getSingle(context)?.milliseconds);
    const show = (channel: Notice["channel"], texts: Expression | undefined): void => {
      for (const text of texts ? componentsOf(texts, context) : []) {
        notifyAll(audience.getArray(context), textNotice(channel, text, { stay, fadeIn, fadeOut }));
      }
    };
    show("title", title);
    show("subtitle", subtitle ?? loneSubtitle);
  }
}

/**
 * Takes the title and the subtitle off the screen.
 * @example
 * clear the titles of all players
 */
export class EffClearTitle extends Effect.of([
  "(clear|delete|reset) [the] title[s] [of %audiences%]",
  "(clear|delete|reset) [the] %audiences%'[s] title[s]",
]) {
  execute(context: Context): void {
    for (const channel of ["title", "subtitle"] as const)
      notifyAll(this.slots[0].getArray(context), { channel, text: "" });
  }
}

/**
 * Makes players chat, as if they had typed it. A text that starts with `/` is run as their own command.
 * @example
 * make all players say "Hello!"
 */
export class EffSay extends Effect.of("(make %-players%|force %-players% to) (say|send [the] message[s]) %strings%") {
  execute(context: Context): void {
    const [made, forced, texts] = this.slots;
    for (const player of (made ?? forced)?.getArray(context) ?? []) {
      for (const text of texts.getArray(context)) player.server.chat(player, text);
    }
  }
}

/**
 * The server's console, which has every permission.
 * @example
 * send "Ready" to the console
 */
export class ExprConsole extends SimpleExpression.of("commandsender", "[the] (console|server)") {
  protected get(context: Context): CommandSender[] {
    return [serverOf(context).console];
  }
}
