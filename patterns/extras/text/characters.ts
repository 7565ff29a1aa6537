import { type Context, type Expression, PropertyCondition, SimpleExpression, type Verdict } from "skriptkit";

/** The texts, once there is room for each of their characters as a value, and for some results of each. */
function textsToTakeApart(texts: Expression<string>, context: Context, results = 0): string[] {
  const all = texts.getArray(context);
  context.reserveList(all.reduce((count, text) => count + text.length + results, 0));
  return all;
}

/**
 * A text between single quotes, in which every character stands for itself. That suits regular expressions. It cannot
 * hold a single quote, and a `#` in it still starts a comment unless it is doubled.
 * @example
 * set {_sale} to '50% off'
 */
export class ExprRawText extends SimpleExpression.of("string", "<'[^']*'>", { priority: "plain" }) {
  protected get(): string[] {
    return [this.origin.text.slice(1, -1)];
  }
}

/**
 * The characters at some positions of a text, counted from 1, or its first or last few. `char` is short for `character`.
 * @example
 * set {_initial} to char at 1 in "Steve"
 * set {_ending} to the last 3 chars of "shop.sk"
 */
export class ExprChars extends SimpleExpression.of("string", [
  "[the] char[s] at [(index|position)] %integers% (in|of) %strings%",
  "[the] (first|:last) [%integer%] char[acter][s] (in|of) %strings%",
  "[the] %integer% (first|:last) char[acter]s (in|of) %strings%",
]) {
  protected get(context: Context): (string | undefined)[] {
    const numbers = this.slots[0].getArray(context);
    const texts = textsToTakeApart(this.slots[1], context, numbers.length);
    return texts.flatMap(([...characters]) =>
      numbers.map((number) => {
        if (this.patternIndex === 0 || number < 1) return characters[number - 1];
        return (this.hasTag("last") ? characters.slice(-number) : characters.slice(0, number)).join("");
      }),
    );
  }
}

const KINDS: Readonly<Record<string, RegExp>> = {
  lower: /\p{Ll}/gu,
  upper: /\p{Lu}/gu,
  digit: /\p{Nd}/gu,
  space: /\s/gu,
  special: /[^\p{L}\p{Nd}\s]/gu,
};

/**
 * The characters of one kind in a text. A special one is no letter, digit or space.
 * @example
 * set {_digits::*} to all digit characters in "R2-D2"
 */
export class ExprCharsOfKind extends SimpleExpression.of(
  "strings",
  "[all [[of] the]|the] ((:lower|:upper)[ ]case|:digit|:special|[white[ ]]:space) char[acter]s (in|of) %strings%",
) {
  protected get(context: Context): string[] {
    return textsToTakeApart(this.slots[0], context).flatMap((text) => text.match(KINDS[this.tags[0]]) ?? []);
  }
}

/**
 * A text from back to front. For a variable, write `reversed "%{_text}%"`, as `reversed {_text}` is Skript's error of
 * reversing a list that is none.
 * @example
 * set {_backwards} to reversed "stressed"
 */
export class ExprReversedText extends SimpleExpression.of("string", "reversed %string%", { order: 2 }) {
  override init(): Verdict {
    return this.slots[0].source.returnType === this.types.string;
  }

  protected get(context: Context): string[] {
    const reversed = (text: string): string =>
      Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)
        .reverse()
        .join("");
    return textsToTakeApart(this.slots[0], context).map(reversed);
  }
}

/**
 * Whether texts have nothing in them but spaces.
 * @example
 * if "  " is an empty string:
 *   set {_blank} to true
 */
export class CondBlank extends PropertyCondition.of("%strings% are [an] empty (string|text)[s]") {
  protected test(text: string): boolean {
    return text.trim() === "";
  }
}
