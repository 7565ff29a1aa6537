import { type Expression, Literal, SimpleExpression } from "skriptkit";

const CONSTANTS: Readonly<Record<string, number | bigint>> = {
  pi: Math.PI,
  nan: Number.NaN,
  infinity: Infinity,
  negative: -Infinity,
  "min integer": -(2 ** 31),
  "max integer": 2 ** 31 - 1,
  "min long": -(2n ** 63n),
  "max long": 2n ** 63n - 1n,
  "min float": 2 ** -149,
  "max float": (2 - 2 ** -23) * 2 ** 127,
  "min double": Number.MIN_VALUE,
  "max double": Number.MAX_VALUE,
};

/**
 * A number with a name: pi, the two infinities, NaN (which is what `0 / 0` gives, and equals nothing), and the limits of
 * Java's kinds of number. The minimum of a float or a double is its smallest value above zero.
 * @example
 * set {_circumference} to 2 * pi * 5
 * set {_best-time} to infinity value
 * set {_limit} to the maximum integer value
 */
export class LitNumber extends SimpleExpression.of("number/long", [
  "pi:(pi|π)",
  "nan:(NaN [value]|value of NaN)",
  "infinity:((positive (infinity|∞)|∞) [value]|infinity value|value of [positive] (infinity|∞))",
  "negative:((-|minus |negative )(infinity|∞) [value]|value of (-|minus |negative )(infinity|∞))",
  "[the] (:min|:max)[imum] (:integer|:long|:float|:double) value",
]) {
  private readonly value = CONSTANTS[this.tags.join(" ")];

  protected get(): (number | bigint)[] {
    return [this.value];
  }

  override simplify(): Expression<number | bigint> {
    return new Literal(this.origin, this.value);
  }
}
