import {
  type Context,
  Effect,
  type Expression,
  type Flow,
  Jump,
  type Parser,
  Section,
  SimpleExpression,
  type Type,
  type Verdict,
} from "skriptkit";

/**
 * Passes over the next statements. A section counts as one, with all that is in it. Past the end of the current block,
 * counting goes on after that block's section.
 * @example
 * escape 1 line
 * set {_skipped} to false
 */
export class EffEscape extends Effect.of("escape %integer% (line|level)[s]") {
  execute(context: Context): Flow {
    const count = this.slots[0].getSingle(context) ?? 0;
    return count > 0 ? Jump.over(count) : undefined;
  }
}

/**
 * Short for `add … to …` and `remove … from …`.
 * @example
 * {_score} += 10
 * {_names::*} -= "Alex"
 */
export class EffChangeBySign extends Effect.of("%~objects% (add:+=|-=) %objects%") {
  declare private change: Effect;

  override init(parser: Parser): Verdict {
    const [target, delta] = this.slots.map((slot) => `(${slot})`);
    const change = parser.effect(this.hasTag("add") ? `add ${delta} to ${target}` : `remove ${delta} from ${target}`);
    if (change) this.change = change;
    return change !== undefined;
  }

  execute(context: Context): ReturnType<Effect["execute"]> {
    return this.change.execute(context);
  }
}

/**
 * The value of the only loop around, if it is of this type. Skript has this spelling only where it knows the type of
 * what is looped, which it does not for a list variable.
 * @example
 * loop {_scores::*}:
 *   add loop-number to {_total}
 */
export class ExprTypedLoopValue extends SimpleExpression.of("object", "[the] loop-%*classinfo%", { order: 100 }) {
  declare private value: Expression;

  override init(parser: Parser): Verdict {
    if (!parser.enclosing.some((element) => element instanceof Section && element.isLoop)) return false;
    const type = this.slots[0].getSingle(parser.createContext());
    const value = type && parser.expression("loop-value", type.name);
    if (value) this.value = value;
    return value !== undefined;
  }

  protected get(context: Context): unknown[] {
    return this.value.getArray(context);
  }

  override get possibleTypes(): readonly Type[] {
    return this.value.possibleTypes;
  }
}
