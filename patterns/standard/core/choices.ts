import {
  type Condition,
  type Context,
  Effect,
  Expression,
  findProperty,
  type Parser,
  SimpleExpression,
  type Type,
  type Verdict,
} from "skriptkit";
import { replaceEach } from "./changes.js";

const typesOf = (branches: readonly Expression[]): Type[] => [
  ...new Set(branches.flatMap(({ possibleTypes }) => possibleTypes)),
];

/**
 * One value if a condition holds, and another if it does not. Only the one that is chosen is worked out.
 * @example
 * set {_word} to "point" if {_score} is 1, otherwise "points"
 */
export class ExprTernary extends Expression.of("object", "%objects% if <.+>[,] (otherwise|else) %objects%", {
  order: -2,
}) {
  declare private condition: Condition;

  override init(parser: Parser): Verdict {
    const condition = parser.condition(this.regexes[0]);
    if (condition) this.condition = condition;
    return condition !== undefined;
  }

  getAll(context: Context): unknown[] {
    return this.choose(context).getArray(context);
  }

  override check(context: Context, test: (value: unknown) => boolean, isNegated = false): boolean {
    return this.choose(context).check(context, test) !== isNegated;
  }

  override get possibleTypes(): readonly Type[] {
    return typesOf(this.slots);
  }

  private choose(context: Context): Expression {
    return this.slots[this.condition.check(context) ? 0 : 1];
  }
}

/**
 * A value, or another in its place if it is not set.
 * @example
 * set {_lives} to {lives} ? 3
 */
export class ExprDefaultValue extends Expression.of("object", "%objects% (otherwise|?) %objects%", { order: 0 }) {
  getAll(context: Context): unknown[] {
    const values = this.slots[0].getArray(context);
    return values.length > 0 ? values : this.slots[1].getArray(context);
  }

  override get possibleTypes(): readonly Type[] {
    return typesOf(this.slots);
  }
}

/**
 * Whether a condition holds, as `true` or `false`.
 * @example
 * set {_adult} to whether {_age} >= 18
 */
export class ExprWhether extends SimpleExpression.of("boolean", "whether <.+>", { priority: "matches-everything" }) {
  declare private condition: Condition;

  override init(parser: Parser): Verdict {
    const condition = parser.condition(this.regexes[0]);
    if (condition) this.condition = condition;
    return condition !== undefined;
  }

  protected get(context: Context): boolean[] {
    return [this.condition.check(context)];
  }
}

/**
 * `false` for `true`, and `true` for `false`.
 * @example
 * set {_closed} to the opposite of {_open}
 */
export class ExprInverse extends SimpleExpression.of("boolean", "[the] (inverse|opposite)[s] of %booleans%") {
  protected get(context: Context): boolean[] {
    return this.slots[0].getArray(context).map((value) => !value);
  }
}

/**
 * Turns each `true` into `false`, and each `false` into `true`. A list keeps its indices.
 * @example
 * toggle {_muted}
 */
export class EffToggle extends Effect.of("(toggle|switch) [[the] state of] %booleans%", { order: -1 }) {
  execute(context: Context): void {
    replaceEach(this.slots[0].source, context, (value) => {
      if (typeof value === "boolean") return !value;
      // A variable may hold something else that is on or off. Addons give their types the property `switched`.
      const [definition, holder] = findProperty(context, "switched", value) ?? [];
      definition?.change?.(holder, [!definition.get(holder, context)], "set", context);
      return value;
    });
  }
}
