import { type Context, PropertyExpression, SimpleExpression } from "skriptkit";
import { Color } from "skriptkit/standard";

function colorOf(channels: readonly number[]): Color | undefined {
  const [red, green, blue, alpha] = channels;
  const isValid = [3, 4].includes(channels.length) && channels.every((channel) => channel >= 0 && channel <= 255);
  return isValid ? new Color(red, green, blue, alpha) : undefined;
}

/**
 * A colour from its red, green and blue, and perhaps its alpha, each from 0 to 255.
 * @example
 * set {_violet} to color from rgb (160, 32 and 240)
 */
export class ExprColorFromRgb extends SimpleExpression.of("color", "[the] colo[u]r (from|of) [the] rgb[a] %integers%", {
  isSingle: true,
}) {
  protected get(context: Context): (Color | undefined)[] {
    return [colorOf(this.slots[0].getArray(context))];
  }
}

/**
 * A colour from its code as web pages write it: 3, 4, 6 or 8 digits, with the alpha last.
 * @example
 * set {_glass} to color from hex "#00ffff80"
 */
export class ExprColorFromHex extends SimpleExpression.of("color", "[the] colo[u]r (from|of) hex[adecimal] %strings%") {
  protected get(context: Context): (Color | undefined)[] {
    return this.slots[0].getArray(context).map((code) => {
      const [, digits = ""] = /^#?([\da-f]+)$/i.exec(code) ?? [];
      const pairs = (digits.length > 4 ? digits : digits.replace(/./g, "$&$&")).match(/..?/g) ?? [];
      return colorOf(pairs.map((pair) => (pair.length === 2 ? Number.parseInt(pair, 16) : -1)));
    });
  }
}

/**
 * A colour's code as web pages write it, in lower case and without `#`. It has the alpha last unless that is 255.
 * @example
 * set {_code} to hex value of rgb(0, 255, 255)
 */
export class ExprHexValue extends PropertyExpression.of("string", "hex[adecimal] value of %colors%") {
  protected read({ hex, alpha }: Color): string {
    return hex.toLowerCase() + (alpha === 255 ? "" : alpha.toString(16).padStart(2, "0"));
  }
}
