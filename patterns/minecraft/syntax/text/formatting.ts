import { type Context, type Expression, SimpleExpression, type Type } from "skriptkit";
import { TextComponent } from "../../model/text/component.js";
import { toLegacy } from "../../model/text/legacy.js";
import { parseMarkup, stripMarkup } from "../../model/text/markup.js";
import type { Dialect } from "../../model/text/tags.js";

/**
 * Reads the colour codes and tags in texts, or takes them out. `colored` obeys colours and styles, as sending does.
 * `formatted` also obeys the tags for commands, links and tooltips, whoever wrote them, so keep players' text out of it.
 * @example
 * send formatted "<cmd:/rules><tooltip:Click me>Read the rules" to all players
 * set {_plain} to uncolored "<red>Danger"
 */
export class ExprColored extends SimpleExpression.of(
  "textcomponent/string",
  [
    "(colo[u]r-|colo[u]red |plain:((un|non)[-](colo[u]r-|colo[u]red )))%strings%",
    "(format-|formatted |plain:((un|non)[-](format-|formatted )))%strings%",
  ],
  { priority: "combined" },
) {
  protected get(context: Context): (TextComponent | string)[] {
    const apply = this.hasTag("plain") ? stripMarkup : parseMarkup;
    return this.slots[0].getArray(context).map((text) => apply(text, this.patternIndex === 1 ? "full" : "safe"));
  }

  override get possibleTypes(): readonly Type[] {
    return [this.types.get(this.hasTag("plain") ? "string" : "textcomponent")];
  }
}

/**
 * Texts to be shown just as they are written, with their codes and tags.
 * @example
 * broadcast raw "Write <red> for red."
 */
export class ExprRawText extends SimpleExpression.of("textcomponent", "raw %strings%") {
  protected get(context: Context): TextComponent[] {
    return this.slots[0].getArray(context).map((text) => new TextComponent(text));
  }
}

/**
 * The values of an expression as `send` shows them: a component as it is, a text with its codes and tags read, and
 * anything else as it is written.
 */
export function componentsOf(expression: Expression, context: Context, dialect: Dialect = "safe"): TextComponent[] {
  const { types } = context;
  return expression.source.getArray(context).map((value) => {
    if (typeof value === "string") return parseMarkup(value, dialect);
    return (
      (types.convert(value, "textcomponent") as TextComponent | undefined) ?? new TextComponent(types.toText(value))
    );
  });
}

/**
 * The values of an expression as messages, with `§` codes.
 * @deprecated Codes hold no clicks or tooltips. Use `componentsOf`.
 */
export function messagesOf(expression: Expression, context: Context): string[] {
  return componentsOf(expression, context).map(toLegacy);
}
