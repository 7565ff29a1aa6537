import { type Context, defineFunction, Expression, PropertyExpression, ScriptError, SimpleExpression } from "skriptkit";

/**
 * How many characters a text has.
 * @example
 * set {_width} to length of "hello"
 */
export class ExprLength extends PropertyExpression.of("integer", "length of %strings%") {
  protected read(text: string): number {
    return text.length;
  }
}

/** The characters from `first` to `last`, counted from 1. A part with no characters is no part. */
function partOf(text: string, first: number, last: number): string | undefined {
  return text.slice(Math.max(Math.trunc(first) - 1, 0), Math.max(last, 0)) || undefined;
}

/**
 * The part of a text between two positions, both included. Positions count from 1, and those outside the text are moved
 * to its ends.
 * @example
 * set {_middle} to subtext of "[admin]" from 2 to 6
 */
export class ExprSubstring extends SimpleExpression.of(
  "string",
  "[the] (part|sub[ ](text|string)) of %strings% (between|from) [ind(ex|ices)|character[s]] %number% (and|to) [index|character] %number%",
) {
  protected get(context: Context): (string | undefined)[] {
    const [texts, from, to] = this.slots;
    const [first, last] = [from.getSingle(context), to.getSingle(context)];
    if (first === undefined || last === undefined) return [];
    return texts.getArray(context).map((text) => partOf(text, first, last));
  }
}

/**
 * The start or the end of a text.
 * @example
 * set {_initial} to first character of "Ada"
 * set {_extension} to last 3 characters of "notes.txt"
 */
export class ExprOuterCharacters extends SimpleExpression.of("string", [
  "[the] (first|:last) [%-number%] character[s] of %strings%",
  "[the] %number% (first|:last) characters of %strings%",
]) {
  protected get(context: Context): (string | undefined)[] {
    const [amount, texts] = this.slots;
    const count = amount ? amount.getSingle(context) : 1;
    if (count === undefined) return [];
    return texts
      .getArray(context)
      .map((text) =>
        this.hasTag("last") ? partOf(text, text.length - Math.trunc(count) + 1, text.length) : partOf(text, 1, count),
      );
  }
}

/**
 * The characters at some positions of a text, counted from 1.
 * @example
 * set {_vowels::*} to characters at 2 and 5 in "hello"
 */
export class ExprCharacterAt extends SimpleExpression.of(
  "string",
  "[the] character[s] at [index|position|indexes|indices|positions] %numbers% (in|of) %strings%",
) {
  protected get(context: Context): (string | undefined)[] {
    const [positions, texts] = this.slots;
    const places = positions.getArray(context);
    const all = texts.getArray(context);
    context.reserveList(all.length * places.length);
    return all.flatMap((text) => places.map((place) => text[Math.trunc(place) - 1]));
  }
}

/**
 * A text several times over. There is no value for fewer than one time.
 * @example
 * set {_rule} to "-" repeated 20 times
 */
export class ExprRepeat extends Expression.of("string", "%strings% repeated %integer% time[s]") {
  getAll(context: Context): string[] {
    const [texts, times] = this.slots;
    const count = times.getSingle(context) ?? 0;
    if (count < 1) return [];
    const units = texts.getArray(context);
    const results = units.map((text) => repeated(text, count, times));
    // V8 repeats a text without copying it, so it is not too late to ask. It keeps Latin-1 in half the room.
    context.reserveText(count * units.reduce((sum, text) => sum + text.length / (PAST_LATIN_1.test(text) ? 1 : 2), 0));
    return results;
  }
}

const PAST_LATIN_1 = /[\u0100-\uffff]/;
const LONGEST_TEXT = 2 ** 28;

function repeated(text: string, count: number, where: Expression): string {
  if (text.length * count <= LONGEST_TEXT) return text.repeat(count);
  throw new ScriptError(
    { code: "text-too-long", message: `a text can have at most ${LONGEST_TEXT.toLocaleString("en")} characters` },
    where,
  );
}

/**
 * Any values as one text, with nothing between them.
 * @example
 * set {_label} to concat("level ", 7, "!")
 */
export const concatFunction = defineFunction({
  name: "concat",
  parameters: { texts: "objects" },
  returns: "string",
  call: ({ texts }, { types }) => (texts.length > 0 ? texts.map((value) => types.toText(value)).join("") : undefined),
});
