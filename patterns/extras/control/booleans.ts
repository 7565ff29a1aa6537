import {
  Condition,
  type Context,
  type Expression,
  ExpressionList,
  type Parser,
  SimpleExpression,
  type Type,
  type Verdict,
} from "skriptkit";

/** Unlike `check`, this counts an unset item of a list as false. */
function isTrue(expression: Expression, context: Context): boolean {
  if (!(expression instanceof ExpressionList)) return expression.check(context, (value) => value === true);
  return expression.items[expression.isAnd ? "every" : "some"]((item) => isTrue(item, context));
}

/**
 * A boolean can stand wherever a condition can. It holds if it is true, so an unset variable does not. Of several, all
 * must be true, or with `or` any.
 * @example
 * if {_ready}:
 *   set {_started} to true
 */
export class CondBoolean extends Condition.of("%booleans%", { priority: "plain" }) {
  /** A condition needs no detour through its value. */
  override init(): Verdict {
    return !(this.slots[0] instanceof ExprConditionValue);
  }

  check(context: Context): boolean {
    return isTrue(this.slots[0], context);
  }
}

/**
 * Joins booleans or conditions. `not` binds tightest, then `&&` (both), then `||` (either). The right side is worked
 * out only if it matters.
 * @example
 * if {_age} >= 18 && not {_banned} || {_owner}:
 *   set {_may-enter} to true
 */
export class ExprLogic extends SimpleExpression.of(
  "boolean",
  ["%=boolean% \\|\\| %=boolean%", "%=boolean% && %=boolean%", "not %=boolean%"],
  { priority: "plain", order: -1 },
) {
  protected get(context: Context): boolean[] {
    const holds = (index: number): boolean => this.slots[index]?.getSingle(context) === true;
    if (this.patternIndex === 2) return [!holds(0)];
    return [this.patternIndex === 0 ? holds(0) || holds(1) : holds(0) && holds(1)];
  }
}

/**
 * The first value if a condition holds, and else the second.
 * @example
 * set {_noun} to {_count} is 1 ? "apple" : "apples"
 */
export class ExprChoice extends SimpleExpression.of("object", "%=boolean% ? %objects% \\: %objects%", {
  priority: "plain",
  order: -2,
}) {
  protected get(context: Context): unknown[] {
    const [condition, first, second] = this.slots;
    return (condition.getSingle(context) ? first : second).getArray(context);
  }

  override get possibleTypes(): readonly Type[] {
    return [...new Set([...this.slots[1].possibleTypes, ...this.slots[2].possibleTypes])];
  }
}

/**
 * Whether a condition holds, without the word `whether`. The condition must stand in brackets or between percent signs,
 * or be all that is set, returned or printed.
 * @example
 * set {_is-adult} to {_age} >= 18
 */
export class ExprConditionValue extends SimpleExpression.of("boolean", "<.+>", { order: 1000 }) {
  declare private condition: Condition;

  override init(parser: Parser): Verdict {
    const condition = this.standsApart && parser.condition(this.regexes[0]);
    if (!condition || condition instanceof CondBoolean) return false;
    this.condition = condition;
  }

  protected get(context: Context): boolean[] {
    return [this.condition.check(context)];
  }

  /** Anywhere else, `size of {_a::*} is 2` could be the size of `{_a::*} is 2`. */
  private get standsApart(): boolean {
    const { line, start, end } = this.origin;
    if (end === line.text.length) return /^(set .* to|return|print) +$/i.test(line.text.slice(0, start));
    return /^(\(\)|%%)$/.test(line.text[start - 1] + line.text[end]);
  }
}
