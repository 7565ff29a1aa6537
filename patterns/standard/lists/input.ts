import {
  type Context,
  type Entry,
  type Expression,
  type Input,
  type Parser,
  quote,
  SimpleExpression,
  type SyntaxElement,
  type Type,
  type Verdict,
} from "skriptkit";

/**
 * The value that a filter, a sort or a transformation is looking at. `input index` is its index in a list variable, and
 * with a type before it, the input is there only if it has that type.
 * @example
 * set {_even::*} to {_numbers::*} where [mod(input, 2) is 0]
 */
export class ExprInput extends SimpleExpression.of("object", ["input", "%*classinfo% input", "input index"], {
  isSingle: true,
}) {
  private given: Input | undefined = undefined;
  private type: Type | undefined = undefined;

  override init(parser: Parser): Verdict {
    this.given = parser.enclosing.findLast((element) => element.input)?.input;
    this.type = this.slots[0]?.getSingle(parser.createContext());
    if (!this.given)
      return (
        parser.isLenient || `${quote(String(this))} can be used only where values are filtered, sorted or transformed`
      );
    if (this.type && this.types.byNoun(String(this.slots[0]))?.isPlural)
      return "the input is one value, so its type is written in the singular";
    if (this.patternIndex === 2 && !this.given.isKeyed)
      return "these values are not from a list variable, so they have no index";
  }

  protected get(context: Context): unknown[] {
    const entry = this.given?.cell.get(context);
    if (this.patternIndex === 2) return [entry?.key];
    return [entry && this.type ? context.types.convert(entry.value, this.type) : entry?.value];
  }

  override get possibleTypes(): readonly Type[] {
    if (this.patternIndex === 2) return [this.types.string];
    return this.type ? [this.type] : (this.given?.types ?? [this.types.object]);
  }
}

/** Whether an element has the input with this type's name before it among its parts. */
export function namesInput(element: SyntaxElement, type: Type | undefined): boolean {
  if (element instanceof ExprInput) return element.patternIndex === 1 && element.returnType === type;
  return type !== undefined && element.parts.some((part) => namesInput(part, type));
}

/** Begins the work on one value. The limits can end it here, as the list may be long and each value's work great. */
export function setInput(context: Context, { cell }: Input, entry: Entry): void {
  context.engine.work();
  cell.set(context, entry);
}

/** As in Skript, the input's type is not taken from the list: a value of the wrong type counts as not set. */
export function inputOf(parser: Parser, { isKeyed }: Expression): Input {
  return { types: parser.types.object.alone, isKeyed, cell: parser.cell() };
}
