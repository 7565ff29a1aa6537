import { type Context, type Expression, ExpressionList, Literal, SimpleExpression, Text } from "skriptkit";
import { withCodes, withoutMarkup } from "../../model/text/codes.js";
import { serverOf } from "../../model/world/current.js";

/**
 * Applies or removes the colour codes and tags in texts. `colored` obeys colours and styles, and `formatted` all tags.
 * Both also obey what a player typed, so use them on that only to let players write in colour.
 * @example
 * set {_plain} to uncolored "<red>Danger"
 * broadcast colored "&%{_code}%Hello"
 */
export class ExprColored extends SimpleExpression.of(
  "string",
  [
    "(colo[u]r-|colo[u]red |plain:((un|non)[-](colo[u]r-|colo[u]red )))%strings%",
    "(format-|formatted |plain:((un|non)[-](format-|formatted )))%strings%",
  ],
  { priority: "combined" },
) {
  protected get(context: Context): string[] {
    const apply = this.hasTag("plain") ? withoutMarkup : withCodes;
    return this.slots[0].getArray(context).map((text) => apply(text, this.patternIndex === 1));
  }
}

/**
 * Texts to be sent just as they are written, with their codes and tags showing.
 * @example
 * broadcast raw "Write <red> for red."
 */
export class ExprRawText extends SimpleExpression.of("string", "raw %strings%") {
  protected get(context: Context): string[] {
    return this.slots[0].getArray(context);
  }
}

/** A script holds no zero character, so these cannot be mistaken for its text. */
const HOLE = /\0(\d+)\0/g;

/**
 * The values of an expression as messages, with `§` codes. Every tag counts in what the author wrote between the
 * quotes. In a value only colours do, and no value can open, close or complete a tag around it.
 */
export function messagesOf(expression: Expression, context: Context): string[] {
  const { source } = expression;
  const { types } = context;
  const safely = (text: string): string => (/[&<]/.test(text) ? serverOf(context).typed.colorize(text) : text);
  if (source instanceof ExpressionList && source.isAnd)
    return source.items.flatMap((item) => messagesOf(item, context));
  if (source instanceof ExprRawText) return source.getArray(context);
  if (source instanceof Literal) return [withCodes(types.toText(source.value), true)];
  if (!(source instanceof Text)) return source.getArray(context).map((value) => safely(types.toText(value)));
  const { pieces } = source;
  const template = withCodes(
    pieces.map((piece, index) => (typeof piece === "string" ? piece : `\0${index}\0`)).join(""),
    true,
  );
  const values = pieces.map((piece) => {
    if (typeof piece === "string") return piece;
    const text = types.listToText(piece.getArray(context));
    return piece.source instanceof ExprRawText ? text : safely(text);
  });
  return [template.replace(HOLE, (_, index: string) => values[Number(index)])];
}
