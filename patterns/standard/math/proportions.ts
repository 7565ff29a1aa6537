import { Condition, type Context, SimpleExpression } from "skriptkit";
import { EPSILON } from "./arithmetic.js";

/**
 * So many hundredths of each number.
 * @example
 * set {_tax} to 20% of 150
 */
export class ExprPercent extends SimpleExpression.of("number", "%number%(\\%| percent) of %numbers%") {
  protected get(context: Context): number[] {
    const [percentage, numbers] = this.slots;
    const share = percentage.getSingle(context);
    return share === undefined ? [] : numbers.getArray(context).map((number) => (number * share) / 100);
  }
}

const TOLERANCE = "[with [a] tolerance [of] %-number%]";

/**
 * Whether dividing leaves nothing over. Anything within the tolerance counts as nothing, so that decimals work too. The
 * tolerance is a ten-billionth unless given. Nothing is divisible by a number within it.
 * @example
 * if 2032 is evenly divisible by 4:
 *   set {_is-leap-year} to true
 */
export class CondIsDivisibleBy extends Condition.of([
  `%numbers% ((is|are) evenly divisible|can be [evenly] divided) by %number% ${TOLERANCE}`,
  `%numbers% ((isn't|is not|aren't|are not) evenly divisible|(can't|can[ ]not) be [evenly] divided) by %number% ${TOLERANCE}`,
]) {
  check(context: Context): boolean {
    const [numbers, by, within] = this.slots;
    const isNegated = this.patternIndex === 1;
    const divisor = Math.abs(by.getSingle(context) ?? 0);
    const tolerance = within?.getSingle(context) ?? EPSILON;
    if (!(tolerance >= 0)) context.error(within ?? this, "a tolerance must be zero or more");
    if (!(tolerance >= 0 && divisor > tolerance)) return isNegated;
    const divides = (number: number): boolean => {
      const rest = Math.abs(number % divisor);
      return Math.min(rest, divisor - rest) <= tolerance;
    };
    return numbers.check(context, divides, isNegated);
  }
}
