import { type Context, SimpleExpression } from "skriptkit";
import { asWhole } from "./divisors.js";

const SOURCE = "(from2:binary|from8:octal|from10:decimal|from16:hex[adecimal]|from64:base[ ]64)";
const TARGET = "[converted] to (2¦binary|8¦octal|10¦decimal|16¦hex[adecimal]|64¦base64|base %-integer%)";

/** Base 64 stands for the number's bytes, the highest first. */
function write(number: bigint, base: number): string | undefined {
  if (base !== 64) return base >= 2 && base <= 36 ? number.toString(base) : undefined;
  if (number < 0n) return undefined;
  const hex = number.toString(16);
  const bytes = hex.padStart(hex.length + (hex.length % 2), "0");
  return btoa(bytes.replace(/../g, (byte) => String.fromCharCode(Number.parseInt(byte, 16))));
}

const PREFIXES: Readonly<Record<number, string>> = { 2: "0b", 8: "0o", 10: "00", 16: "0x" };

function read(text: string, base: number): bigint | undefined {
  try {
    if (base === 64) return read(Array.from(atob(text), asHex).join(""), 16);
    const [, sign, digits] = /^(-?)([\da-f]+)$/i.exec(text) ?? [];
    return digits ? BigInt(PREFIXES[base] + digits) * (sign ? -1n : 1n) : undefined;
  } catch {
    return undefined;
  }
}

const asHex = (byte: string): string => byte.charCodeAt(0).toString(16).padStart(2, "0");

/**
 * A whole number as a text in another base: from 2 to 36, or 64 for its bytes. The number can itself be a text in a base.
 * @example
 * set {_bits} to 200 converted to binary
 * set {_decimal} to hex "ff" converted to decimal
 */
export class ExprInBase extends SimpleExpression.of("string", [
  `%numbers/longs% ${TARGET}`,
  `${SOURCE} %strings% ${TARGET}`,
]) {
  protected get(context: Context): (string | undefined)[] {
    const [values, custom] = this.slots;
    const base = Number(custom ? custom.getSingle(context) : this.mark);
    const source = Number(this.tags.find((tag) => tag.startsWith("from"))?.slice("from".length));
    return values.getArray(context).map((value) => {
      const number = typeof value === "string" ? read(value, source) : asWhole(value);
      return number === undefined ? undefined : write(number, base);
    });
  }
}
