import { type Context, SimpleExpression } from "skriptkit";

const capitalise = (text: string): string => text.replace(/(?<!\S)\S/gu, (first) => first.toUpperCase());

const STYLES: readonly (readonly [words: string, restyle: (text: string) => string])[] = [
  ["(:upper|:lower)[ ]case", (text) => text],
  ["[(lenient|lower:strict) ](proper|title)[ ]case", capitalise],
  ["[(lenient|lower:strict) ]camel[ ]case", (text) => text.replace(/ +(.?)/gu, (_, first) => first.toUpperCase())],
  ["[(lenient|lower:strict) ]pascal[ ]case", (text) => capitalise(text).replaceAll(" ", "")],
  ["[(:lower|upper:(upper|capital|screaming))[ ]]snake[ ]case", (text) => text.replaceAll(" ", "_")],
  ["[(:lower|upper:(upper|capital))[ ]]kebab[ ]case", (text) => text.replaceAll(" ", "-")],
];

/**
 * Texts in another letter case: upper, lower, Proper Case, camelCase, PascalCase, snake_case or kebab-case. The `strict`
 * forms first put the text in lower case, and the others keep the capitals that it has.
 * @example
 * set {_loud} to "quiet" in upper case
 * set {_title} to strict proper case "the LAST word"
 * set {_key} to "Max Health" in lower snake case
 */
export class ExprStringCase extends SimpleExpression.of(
  "string",
  [
    "upper:capitali(s|z)ed %strings%",
    ...STYLES.flatMap(([words]) => [`%strings% in ${words}`, `${words} %strings%`] as const),
  ],
  { priority: "plain" },
) {
  private readonly restyle = STYLES[Math.max(this.patternIndex - 1, 0) >> 1][1];

  protected get(context: Context): string[] {
    return this.slots[0].getArray(context).map((text) => {
      // A character can become three in upper case, and a style makes a text of each word.
      context.reserveText(3 * text.length);
      if (this.patternIndex > 2) context.reserveList(text.length);
      return this.restyle(this.recase(text));
    });
  }

  private recase(text: string): string {
    return this.hasTag("upper") ? text.toUpperCase() : this.hasTag("lower") ? text.toLowerCase() : text;
  }
}
