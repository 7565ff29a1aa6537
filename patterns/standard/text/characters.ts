import { type Context, type Expression, Literal, PropertyExpression, SimpleExpression } from "skriptkit";
import { drawMany, isOneDraw } from "../math/random.js";

export const isAlphanumeric = (text: string): boolean => /^[\p{L}\p{Nd}]*$/u.test(text);

/** From the first character of one text to that of another, in that direction. */
function charactersBetween(ends: readonly Expression<string>[], context: Context, onlyAlphanumeric: boolean): string[] {
  const [from, to] = ends.map((end) => end.getSingle(context)?.codePointAt(0));
  if (from === undefined || to === undefined) return [];
  const step = Math.sign(to - from);
  context.reserveList(Math.abs(to - from));
  const all = Array.from({ length: Math.abs(to - from) + 1 }, (_, index) => String.fromCodePoint(from + index * step));
  return onlyAlphanumeric ? all.filter(isAlphanumeric) : all;
}

/**
 * All characters from one to another, in the order of Unicode. Of a longer text, the first character counts.
 * @example
 * set {_alphabet::*} to characters from "a" to "z"
 */
export class ExprCharacters extends SimpleExpression.of(
  "strings",
  "[all [[of] the]|the] [:alphanumeric] characters (between|from) %string% (and|to) %string%",
) {
  protected get(context: Context): string[] {
    return charactersBetween(this.slots, context, this.hasTag("alphanumeric"));
  }

  override isLoopOf(name: string): boolean {
    return name === "character";
  }
}

/**
 * One or more characters, each drawn from those between two others in the order of Unicode.
 * @example
 * set {_code} to join 6 random alphanumeric characters between "0" and "Z"
 */
export class ExprRandomCharacter extends SimpleExpression.of(
  "string",
  "[a|%-integer%] random [:alphanumeric] character[s] (from|between) %string% (to|and) %string%",
) {
  protected get(context: Context): string[] {
    const [amount, ...ends] = this.slots;
    const choices = charactersBetween(ends, context, this.hasTag("alphanumeric"));
    return drawMany(amount, context, (chance) => choices[Math.floor(chance * choices.length)]);
  }

  override get isSingle(): boolean {
    return isOneDraw(this.slots[0]);
  }
}

const KINDS: Readonly<Record<string, RegExp>> = {
  upper: /\p{Uppercase}/gu,
  lower: /\p{Lowercase}/gu,
  digit: /\p{Nd}/gu,
};

/**
 * How many capitals, small letters or digits a text has.
 * @example
 * set {_shouting} to number of uppercase characters in "STOP it"
 */
export class ExprNumberOfCharacters extends SimpleExpression.of(
  "integer",
  "number of ((:upper|:lower)[ ]case|:digit) char(acters|s) in %string%",
  { priority: "plain" },
) {
  protected get(context: Context): number[] {
    const text = this.slots[0].getSingle(context);
    context.reserveList(text?.length ?? 0);
    return text === undefined ? [] : [text.match(KINDS[this.tags[0]])?.length ?? 0];
  }
}

/**
 * The number that Unicode gives the first character of a text.
 * @example
 * set {_code} to codepoint of "A"
 */
export class ExprCodepoint extends PropertyExpression.of(
  "integer",
  "[unicode|character] code([ ]point| position) of %strings%",
) {
  protected read(text: string): number | undefined {
    return text.codePointAt(0);
  }
}

const LAST_CODEPOINT = 0x10ffff;
const LARGEST_INT = 2 ** 31 - 1;

/**
 * The character that has a number in Unicode. Numbers outside Unicode wrap around, so that -1 is 65535.
 * @example
 * set {_heart} to character from codepoint 9829
 */
export class ExprCharacterFromCodepoint extends SimpleExpression.of(
  "string",
  "character (from|at|with) code([ ]point| position) %number%",
  { priority: "property" },
) {
  protected get(context: Context): string[] {
    const code = this.slots[0].getSingle(context);
    if (code === undefined) return [];
    const isKnown = code >= 0 && code <= LAST_CODEPOINT;
    return [isKnown ? String.fromCodePoint(Math.trunc(code)) : String.fromCharCode(Math.min(code, LARGEST_INT))];
  }
}

/**
 * A line break.
 * @example
 * set {_poem} to "first line%nl%second line"
 */
export class LitNewLine extends SimpleExpression.of("string", ["nl", "new[ ]line", "line[ ]break"]) {
  protected get(): string[] {
    return ["\n"];
  }

  override simplify(): Expression<string> {
    return new Literal(this.origin, "\n");
  }
}
