import { type Context, type Parser, quote, SimpleExpression, type Type, type Verdict } from "skriptkit";
import { senderEvent } from "../../model/events/server.js";
import { type Argument, invocationEvent } from "./command.js";
import { StructCommand } from "./declaration.js";

const refusal = (message: string, hint?: string): Verdict => ({ code: "no-such-argument", message, hint });

/**
 * An argument of the current command: by its number, by its type, or just `argument` if there is only one. In
 * `on command`, the arguments are the words after the command's name.
 * @example
 * command /gift <player> <item> [<text>]:
 *   trigger:
 *     give arg-2 to the player-argument
 *     send "Note: %last argument%" to argument 1
 */
export class ExprArgument extends SimpleExpression.of("object", [
  "[the] last arg[ument]",
  "[the] arg[ument](-| )<\\d+>",
  "[the] <\\d+(?:st|nd|rd|th)> arg[ument][s]",
  "[all [[of] the]|the] arg[ument][:s]",
  "[the] %*classinfo%( |-)arg[ument][( |-)<\\d+>]",
  "[the] arg[ument]( |-)%*classinfo%[( |-)<\\d+>]",
]) {
  /** From 0. It is -1 for the last word of a typed line, and nothing for all of them. */
  private index: number | undefined;
  private argument: Argument | undefined;
  private isWords = false;

  override init(parser: Parser): Verdict {
    const number = this.regexes.length > 0 ? Number.parseInt(this.regexes[0].text, 10) : undefined;
    const command = parser.enclosing.find((element) => element instanceof StructCommand);
    if (command) return command.isUnreadable || this.select(parser, command.arguments, number);
    if (!parser.isIn(senderEvent))
      return { code: "not-in-this-event", message: "there are arguments only in a command" };
    this.isWords = !parser.isLenient;
    this.index = this.patternIndex === 0 ? -1 : number && number - 1;
    return (
      this.patternIndex < 4 ||
      parser.isLenient ||
      refusal("here the arguments have no types, so name one by its number")
    );
  }

  protected get(context: Context): unknown[] {
    if (!this.isWords) return [...(context.eventData(invocationEvent)?.values[this.index ?? 0] ?? [])];
    const text = context.eventData(senderEvent)?.line.replace(/^\S*\s*/, "") ?? "";
    const words = text.split(/\s+/).filter(Boolean);
    if (this.index !== undefined) return [words.at(this.index)];
    return this.hasTag("s") ? words : [text || undefined];
  }

  override get possibleTypes(): readonly Type[] {
    return [this.argument?.type ?? (this.isWords ? this.types.string : this.types.object)];
  }

  override get isSingle(): boolean {
    return this.isWords ? !this.hasTag("s") : !this.argument?.isPlural;
  }

  /** From 1, and 0 for all the words of a typed line. */
  get argumentNumber(): number {
    return (this.index ?? -1) + 1;
  }

  override isLoopOf(name: string): boolean {
    return name === "argument" || name === "arg";
  }

  private select(parser: Parser, all: readonly (Argument | undefined)[], number: number | undefined): Verdict {
    const type = this.slots[0]?.getSingle(parser.createContext());
    const fitting = [...all.keys()].filter((index) => !type || (all[index]?.type.extends(type) ?? true));
    const noun = type ? `${type.noun} argument` : "argument";
    if (fitting.length === 0)
      return refusal(
        `this command has no ${noun}s`,
        type ? undefined : "declare one in its first line, as in `<text>`",
      );
    if (number === undefined && fitting.length > 1 && this.patternIndex > 0) {
      return refusal(
        `this command has ${fitting.length} ${noun}s, so ${quote(String(this))} could be any`,
        "give its number, as in `arg-1`",
      );
    }
    this.index = number === undefined ? fitting.at(-1) : fitting[number - 1];
    if (this.index === undefined) {
      return refusal(`this command has only ${fitting.length === 1 ? `one ${noun}` : `${fitting.length} ${noun}s`}`);
    }
    this.argument = all[this.index];
    return true;
  }
}
