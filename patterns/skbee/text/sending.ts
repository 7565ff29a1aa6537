import {
  type ChangeMode,
  type Context,
  Effect,
  type Expression,
  type Parser,
  SimpleExpression,
  SkriptEvent,
  type Type,
  type Verdict,
} from "skriptkit";
import { events, type Notice, notifyAll, Player, packText, serverOf, textNotice, toLegacy } from "skriptkit/minecraft";
import { componentOf, type RichText, richOf } from "./values.js";

/**
 * Sends components to the chat or the action bar.
 * @example
 * send component {_button} to {_player}
 */
export class EffSendComponent extends Effect.of(
  "send [text|bar:action[[ ]bar]] component[s] %objects% [to %audiences%]",
  { order: -1 },
) {
  execute(context: Context): void {
    const channel = this.hasTag("bar") ? "action bar" : "message";
    for (const value of this.slots[0].getArray(context))
      notifyAll(this.slots[1].getArray(context), textNotice(channel, componentOf(value, context)));
  }
}

/**
 * Sends components to every player and to the console.
 * @example
 * broadcast component {_announcement}
 */
export class EffBroadcastComponent extends Effect.of("broadcast [text] component[s] %objects%", { order: -1 }) {
  execute(context: Context): void {
    const server = serverOf(context);
    const audience = [...server.entities().filter((entity) => entity instanceof Player), server.console];
    for (const value of this.slots[0].getArray(context))
      notifyAll(audience, textNotice("message", componentOf(value, context)));
  }
}

const TIMES = "[for %-timespan%] [with fade[-| ]in %-timespan%] [(and|with) fade[-| ]out %-timespan%]";

/**
 * Shows components as a title and a subtitle.
 * @example
 * send title component {_title} with subtitle component {_subtitle} to {_player} for 2 seconds
 */
export class EffSendComponentTitle extends Effect.of(
  `send title [:component] %object% [with subtitle [:component] %-object%] [to %audiences%] ${TIMES}`,
  { order: -1 },
) {
  /** Without the word, it is Skript's own title. */
  override init(): Verdict {
    return this.hasTag("component");
  }

  execute(context: Context): void {
    const [title, subtitle, audience, ...times] = this.slots;
    const [stay, fadeIn, fadeOut] = times.map((time) => time?.getSingle(context)?.milliseconds);
    const shown: [Notice["channel"], unknown][] = [
      ["title", title.getSingle(context)],
      ["subtitle", subtitle?.getSingle(context)],
    ];
    for (const [channel, value] of shown.filter(([, value]) => value !== undefined))
      notifyAll(
        audience.getArray(context),
        textNotice(channel, componentOf(value, context), { stay, fadeIn, fadeOut }),
      );
  }
}

/**
 * Shows players other lines on signs than are really there. A test finds them among the effects that they received, as
 * `sign` and then the lines with `/` between them.
 * @example
 * make {_player} see sign lines of {_sign} as {_lines::*}
 */
export class EffSeeSign extends Effect.of(
  "make %players% see [front|:back] sign lines (at|of) %blocks% as %textcomps% [with colo[u]r %-color%] [glowing:and glowing]",
  { order: -1 },
) {
  execute(context: Context): void {
    const lines = this.slots[2].getArray(context).slice(0, 4);
    const text = `sign ${lines.map(({ component }) => toLegacy(component)).join("/")}`;
    const details = {
      isBack: this.hasTag("back"),
      color: this.slots[3]?.getSingle(context),
      glows: this.hasTag("glowing"),
    };
    for (const { location } of this.slots[1].getArray(context))
      notifyAll(this.slots[0].getArray(context), { channel: "effect", text, details: { ...details, location } });
  }
}

/**
 * A player chats. It is the same event as `on chat`.
 * @example
 * on async chat:
 *   set the async chat format to mini message from "<gray>%player%: <text>" with resolver("text", async chat message)
 */
export class EvtAsyncChat extends SkriptEvent.of(events.chat, "async chat") {}

/**
 * The whole line that players see of a chat message.
 * @example
 * on async chat:
 *   set the async chat format to merge components "%player%: " and async chat message
 */
export class ExprAsyncChatFormat extends SimpleExpression.of("textcomp", "[the] async chat format", {
  events: [events.chat],
}) {
  override readonly changes = { set: "textcomp" };

  protected get(context: Context): (RichText | undefined)[] {
    return [richOf(context.eventData(events.chat)?.format)];
  }

  override change(context: Context, [line]: readonly unknown[]): void {
    const chat = context.eventData(events.chat);
    if (chat) chat.format = packText(componentOf(line, context));
  }
}

/**
 * A message of the current event as SkBee's component, or those who will see a chat line.
 * @example
 * on join:
 *   set the component join message to mini message from "<green>+ %player%"
 */
export class ExprEventMessage extends SimpleExpression.of("textcomp/players", [
  "[the] component (:join|:quit|:kick|:death) message",
  "[the] async (:chat) message",
  "[the] [async] chat (recipients:viewers)",
]) {
  private readonly isViewers = this.hasTag("recipients");
  /** Skript's own expression for the same thing. */
  declare private own: Expression;

  override init(parser: Parser): Verdict {
    const words = this.isViewers ? "chat recipients" : `${this.tags[0]} message`;
    const own = parser.expression(words, this.isViewers ? "players" : "textcomp");
    if (own) this.own = own;
    return own !== undefined;
  }

  protected get(context: Context): never[] {
    return this.own.getArray(context) as never[];
  }

  override get isSingle(): boolean {
    return !this.isViewers;
  }

  override get possibleTypes(): readonly Type[] {
    return this.own.possibleTypes;
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return this.own.source.acceptChange(mode);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    this.own.source.change(context, delta, mode);
  }
}
