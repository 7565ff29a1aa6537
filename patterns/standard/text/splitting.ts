import { type Context, SimpleExpression } from "skriptkit";
import { findPlain, scriptRegex } from "./regex/in-scripts.js";
import { splitAround } from "./regex/regex.js";

/**
 * Several texts as one, with a delimiter between them if one is given.
 * @example
 * set {_line} to join "a", "b" and "c" with ", "
 */
export class ExprJoin extends SimpleExpression.of(
  "string",
  "(concat[enate]|join) %strings% [(with|using|by) [[the] delimiter] %-string%]",
  { isSingle: true },
) {
  protected get(context: Context): string[] {
    const [texts, delimiter] = this.slots;
    const between = delimiter ? delimiter.getSingle(context) : "";
    const values = texts.getArray(context);
    if (between === undefined || values.length === 0) return [];
    context.reserveText(values.reduce((length, text) => length + between.length + text.length, -between.length));
    return [values.join(between)];
  }
}

const AT = "(at|using|by) [[the] delimiter]";
const TRAILING = "[trailing:without [the] trailing [empty] (string|text)]";

/**
 * The parts of a text between its delimiters, which are found in any letter case unless told otherwise. A delimiter at
 * the end leaves an empty last part, and so does splitting at `""`.
 * @example
 * set {_fields::*} to "name,age,town" split at ","
 * set {_letters::*} to split "word" at "" without trailing text
 * set {_words::*} to regex split "one  two" at "\s+"
 */
export class ExprSplit extends SimpleExpression.of("strings", [
  `split %string% ${AT} %string% [case:with case sensitivity] ${TRAILING}`,
  `%string% split ${AT} %string% [case:with case sensitivity] ${TRAILING}`,
  `regex split %string% ${AT} %string% ${TRAILING}`,
  `regex %string% split ${AT} %string% ${TRAILING}`,
]) {
  private readonly isRegex = this.patternIndex > 1;

  protected get(context: Context): string[] {
    const [text, delimiter] = this.slots.map((slot) => slot.getSingle(context));
    if (text === undefined || delimiter === undefined) return [];
    const parts = this.split(text, delimiter, context);
    if (text !== "" && this.hasTag("trailing")) while (parts.at(-1) === "") parts.pop();
    return parts;
  }

  private split(text: string, delimiter: string, context: Context): string[] {
    if (this.isRegex) return scriptRegex(delimiter, this.slots[1], context)?.split(text, context) ?? [];
    return splitAround(text, findPlain(text, delimiter, !this.hasTag("case")), context);
  }
}
