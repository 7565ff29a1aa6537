import { type Context, ScriptError, SimpleExpression } from "skriptkit";
import type { TextComponent, TextRun } from "../model/text/component.js";
import type { Click, TextStyle } from "../model/text/style.js";
import type { CommandSender } from "../model/world/entity.js";
import type { Simulation } from "../simulation/simulation.js";
import { act, simulationOf } from "./act.js";

/** The messages in someone's chat, oldest first. One that the game wrote with codes alone has nothing to click. */
function chatOf(server: Simulation, reader: CommandSender): (TextComponent | undefined)[] {
  return server.logOf(reader).flatMap((entry) => (entry.channel === "message" ? [entry.component] : []));
}

/** The runs of a message that show a part of some words, or all of them. Words can reach over several styles. */
function runsShowing(message: TextComponent | undefined, words: string | undefined): readonly TextRun[] {
  if (!message || words === undefined) return message?.runs ?? [];
  const start = message.plain.toLowerCase().indexOf(words.toLowerCase());
  let end = 0;
  return message.runs.filter(({ text }) => {
    end += text.length;
    return start >= 0 && end > start && end - text.length < start + words.length;
  });
}

const clicked =
  (action: Click["action"]) =>
  ({ click }: TextStyle): string | undefined =>
    click?.action === action ? click.value : undefined;

const PARTS: Readonly<Record<string, (style: TextStyle) => string | undefined>> = {
  command: clicked("run_command"),
  suggestion: clicked("suggest_command"),
  link: clicked("open_url"),
  copy: clicked("copy_to_clipboard"),
  tooltip: ({ hover }) => hover?.text.plain,
  insertion: ({ insertion }) => insertion,
};

/**
 * What a click on a message would do, or what its tooltips say: all of them from left to right, or those of some words.
 * @example
 * assert the commands in the last message received by {_alex} are "/accept" and "/deny"
 * assert the tooltip of "Accept" in the messages received by {_alex} is "Click to accept"
 */
export class ExprMessageActions extends SimpleExpression.of(
  "strings",
  "[the] (:command|:suggestion|:link|copy:clipboard text|:tooltip|:insertion)[s] [(of|on) %-string%] in [the] (last:last message|messages) received by %commandsender/offlineplayer%",
) {
  protected get(context: Context): (string | undefined)[] {
    const [words, reader] = [this.slots[0]?.getSingle(context), this.slots[1].getSingle(context)];
    if (!reader || (this.slots[0] && words === undefined)) return [];
    const chat = chatOf(simulationOf(context, this), reader);
    return (this.hasTag("last") ? chat.slice(-1) : chat).flatMap((message) =>
      runsShowing(message, words)
        .map(({ style }) => PARTS[this.tags[0]](style))
        .filter((value, index, all) => value !== all[index - 1]),
    );
  }
}

/**
 * Clicks some words in the newest message in which they can be clicked. A command is run as the player's own. Any other
 * click is among the effects that they received, as in `open_url https://example.org`.
 * @example
 * simulate {_alex} clicking "Accept" in the chat
 */
export class EffSimulateChatClick extends act(
  "clicking [on] %string% in [the] chat",
  (_, [words], element, player, context) => {
    const server = simulationOf(context, element);
    const clickIn = (message: TextComponent | undefined): Click | undefined =>
      runsShowing(message, words).find(({ style }) => style.click)?.style.click;
    const chat = chatOf(server, player);
    const click = clickIn(chat.findLast(clickIn));
    if (!click) {
      const isShown = chat.some((message) => runsShowing(message, words).length > 0);
      const problem = isShown
        ? { message: `"${words}" cannot be clicked`, hint: "a tag such as `<cmd:…>` counts only after `formatted`" }
        : { message: `no message to ${player} says "${words}"` };
      throw new ScriptError({ code: "nothing-to-click", ...problem }, element);
    }
    if (click.action === "run_command") server.dispatch(player, click.value.replace(/^\//, ""));
    else server.notify(player, { channel: "effect", text: `${click.action} ${click.value}` });
  },
) {}
