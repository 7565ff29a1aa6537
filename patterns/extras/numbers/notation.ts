import { type Context, fromBigInt, SimpleExpression, type Verdict } from "skriptkit";
import { isWhole } from "../operands.js";

const DEGREE = Math.PI / 180;

const FUNCTIONS: Readonly<Record<string, (value: number) => number>> = {
  "(abs|[the] absolute value of)": Math.abs,
  "(sqrt|[the] square root of)": Math.sqrt,
  ln: Math.log,
  sin: (angle) => Math.sin(angle * DEGREE),
  cos: (angle) => Math.cos(angle * DEGREE),
  tan: (angle) => Math.tan(angle * DEGREE),
  asin: (ratio) => Math.asin(ratio) / DEGREE,
  acos: (ratio) => Math.acos(ratio) / DEGREE,
  atan: (ratio) => Math.atan(ratio) / DEGREE,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
};

/**
 * A mathematical function without brackets. Angles are in degrees. It takes the whole calculation after it, so
 * `sqrt 9 + 16` is 5, where `sqrt(9) + 16` is 19.
 * @example
 * set {_height} to 10 * sin 30
 */
export class ExprMathFunction extends SimpleExpression.of(
  "number",
  Object.keys(FUNCTIONS).map((words) => `${words} %number%` as const),
) {
  private readonly calculate = Object.values(FUNCTIONS)[this.patternIndex];

  /** A bracket right after the name makes it a call, which ends with that bracket. */
  override init(): Verdict {
    return !/^\w+\(/.test(this.origin.text);
  }

  protected get(context: Context): number[] {
    return this.slots[0]?.getArray(context).map((value) => this.calculate(Number(value))) ?? [];
  }
}

/**
 * A number without its sign.
 * @example
 * set {_gap} to |{_a} - {_b}|
 */
export class ExprAbsoluteValue extends SimpleExpression.of("number", "\\|%number%\\|") {
  protected get(context: Context): number[] {
    return this.slots[0].getArray(context).map(Math.abs);
  }
}

/**
 * The product of the whole numbers from 1 to a number. A negative number or a fraction has none.
 * @example
 * set {_orders} to 5!
 */
export class ExprFactorial extends SimpleExpression.of("number/long", ["%number%!", "[the] factorial of %number%"]) {
  override init(): Verdict {
    return isWhole(this.slots[0], this);
  }

  protected get(context: Context): (number | bigint)[] {
    const count = this.slots[0].getSingle(context) ?? -1;
    if (count < 0 || !Number.isInteger(count)) return [];
    let product = 1n;
    // 171! is already too large for a number.
    for (let factor = Math.min(count, 171); factor > 1; factor--) product *= BigInt(factor);
    return [fromBigInt(product)];
  }
}

/**
 * A root or a logarithm of any degree or base.
 * @example
 * set {_side} to root 3 of 27
 * set {_bits} to log base 2 of 256
 */
export class ExprRootOrLogarithm extends SimpleExpression.of(
  "number",
  "[the] (:root|log[arithm] [with] base) %number% of %number%",
) {
  protected get(context: Context): number[] {
    const [base, value] = this.slots.map((slot) => slot.getSingle(context));
    if (base === undefined || value === undefined) return [];
    const sign = value < 0 && Math.abs(base % 2) === 1 ? -1 : 1;
    const isRoot = this.hasTag("root");
    const result = isRoot ? sign * (sign * value) ** (1 / base) : Math.log(value) / Math.log(base);
    // The cube root of 729 must be 9 and no hair less, or it would be rounded down to 8.
    const whole = Math.round(result);
    return [(isRoot ? whole ** base : base ** whole) === value ? whole : result];
  }
}

/**
 * Euler's number, or the golden ratio.
 * @example
 * set {_growth} to e ^ 2
 * set {_width} to phi * {_height}
 */
export class ExprMathConstant extends SimpleExpression.of("number", ["e", "phi"]) {
  protected get(): number[] {
    return [this.patternIndex === 0 ? Math.E : (1 + Math.sqrt(5)) / 2];
  }
}

/**
 * A number with underscores anywhere between its first and last character.
 * @example
 * set {_million} to 1__000__000
 */
export class ExprSpacedNumber extends SimpleExpression.of("number", "<(-_*)?\\d[\\d_]*(\\.[\\d_]+)?(?<!_)>") {
  protected get(): number[] {
    return [Number(this.origin.text.replaceAll("_", ""))];
  }

  override init(): Verdict {
    return /__|\D_|_\D/.test(this.origin.text);
  }
}
