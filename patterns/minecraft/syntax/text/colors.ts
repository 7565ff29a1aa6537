import { type Context, SimpleExpression, type Type } from "skriptkit";
import { Color } from "skriptkit/standard";
import { parseMarkup } from "../../model/text/markup.js";
import { codeOfColor } from "../../model/text/palette.js";

/** The dye of each chat colour, from 0 to f. */
const DYES = "black blue green cyan red purple orange light_gray gray brown lime light_blue pink magenta yellow white";

/** What may set a colour: a code of seven parts, a code of one, or a tag. */
const MARKUP = /[&§]x(?:[&§][\da-f]){6}|[&§][\da-f]|<[^<>]+>/gi;

function colorOf(markup: string): Color | undefined {
  const { color } = parseMarkup(markup).style;
  if (color === undefined) return undefined;
  const code = /^[&§]x|#/i.test(markup) ? undefined : codeOfColor(color);
  return code ? Color.ofDye(DYES.split(" ")[Number.parseInt(code, 16)]) : Color.fromRgb(color);
}

/**
 * The colours that a text uses, or the codes and tags that it writes them with.
 * @example
 * set {_colour} to the last string color of "<red>a<blue>b"
 */
export class ExprStringColors extends SimpleExpression.of(
  "color/string",
  "([all [[of] the]|the]|[the] (:first|:last)) string colo[u]r[:s] [code:code[:s]] of %strings%",
  { priority: "property" },
) {
  protected get(context: Context): (Color | string | undefined)[] {
    return this.slots[0].getArray(context).flatMap((text) => {
      const all = (text.match(MARKUP) ?? []).filter(colorOf);
      const chosen = this.hasTag("first") ? all.slice(0, 1) : this.hasTag("last") ? all.slice(-1) : all;
      return chosen.map((markup) => (this.hasTag("code") ? markup : colorOf(markup)));
    });
  }

  override get isSingle(): boolean {
    return (this.hasTag("first") || this.hasTag("last") || !this.hasTag("s")) && this.slots[0].isSingle;
  }

  override get possibleTypes(): readonly Type[] {
    return [this.types.get(this.hasTag("code") ? "string" : "color")];
  }
}
