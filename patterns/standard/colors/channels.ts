import { type Context, defineFunction, PropertyExpression, quote, SimpleExpression } from "skriptkit";
import { Color } from "./color.js";

/**
 * The colour with these amounts of red, green and blue, and this opacity. There is none unless each is from 0 to 255.
 * @example
 * set {_amber} to rgb(255, 191, 0)
 */
export const rgbFunction = defineFunction({
  name: "rgb",
  parameters: { red: "integer", green: "integer", blue: "integer", alpha: "integer = 255" },
  returns: "color",
  ranges: { red: [0, 255], green: [0, 255], blue: [0, 255], alpha: [0, 255] },
  call: ({ red, green, blue, alpha }) => new Color(red, green, blue, alpha),
});

/**
 * How much red, green or blue a colour has, or how opaque it is, from 0 to 255.
 * @example
 * set {_warmth} to red value of orange
 */
export class ExprARGB extends PropertyExpression.of(
  "integer",
  "(:alpha|:red|:green|:blue) (value|component) of %colors%",
) {
  protected read(color: Color): number {
    return color[this.tags[0] as "alpha" | "red" | "green" | "blue"];
  }
}

/**
 * A colour as six hexadecimal digits, with no `#` before them.
 * @example
 * set {_tag} to "<#%hex code of rgb(255, 191, 0)%>"
 */
export class ExprHexCode extends PropertyExpression.of("string", "hex[adecimal] code of %colors%") {
  protected read(color: Color): string {
    return color.hex;
  }
}

/**
 * The colour of a code such as `FFBF00` or `#FFBF00`. Two more digits in front give its opacity.
 * @example
 * set {_amber} to color from hex code "#FFBF00"
 */
export class ExprColorFromHexCode extends SimpleExpression.of(
  "color",
  "[the] colo[u]r[s] (from|of) hex[adecimal] code[s] %strings%",
  { priority: "property", order: -1 },
) {
  protected get(context: Context): (Color | undefined)[] {
    return this.slots[0].getArray(context).map((code) => {
      const [, alpha = "ff", rgb] = /^#?([\da-f]{2})?([\da-f]{6})$/i.exec(code) ?? [];
      if (rgb) return Color.fromRgb(Number.parseInt(rgb, 16), Number.parseInt(alpha, 16));
      context.error(this, `${quote(code)} is no hex code: that has six or eight of the digits 0 to 9 and A to F`);
      return undefined;
    });
  }
}
