import { type Context, PropertyExpression, SimpleExpression } from "skriptkit";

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
    return between === undefined || values.length === 0 ? [] : [values.join(between)];
  }
}
