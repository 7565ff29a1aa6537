import { type Context, Effect, type Expression, SimpleExpression, type Type, type Verdict } from "skriptkit";
import { isWhole } from "../operands.js";
import { mustBeSettableList, setList } from "./settable.js";

const PATTERNS = [
  "(last:pop|shift|poll) %~objects%",
  "extract [the] (first|:last) element [out] (of|from) %~objects%",
  "extract [the] %integer%(st|nd|rd|th) element [out] (of|from) %~objects%",
  "splice %~objects% (from|between) %integer% (to|and) %integer%",
] as const;

const SPLICE = 3;

type Taking = ExprTake | EffTake;

const listOf = ({ slots, patternIndex }: Taking): Expression => slots[patternIndex === 2 ? 1 : 0] as Expression;

/** The part of a list of this size that is meant, as `slice` takes it. */
function partOf(element: Taking, context: Context, size: number): [start: number, end: number] {
  const positions = element.slots.filter((slot) => slot !== listOf(element)).map((slot) => slot?.getSingle(context));
  if (positions.length === 0) return element.hasTag("last") ? [size - 1, size] : [0, 1];
  const [first, last] = [Number(positions[0]), Number(positions.at(-1))];
  return first <= last && last > 0 ? [Math.max(first, 1) - 1, last] : [0, 0];
}

/**
 * The values that the effect of the same words would take from a list. As an expression, it leaves the list as it is.
 * @example
 * set {_top} to pop {_stack::*}
 * set {_middle::*} to splice {_letters::*} from 2 to 4
 */
export class ExprTake extends SimpleExpression.of("object", PATTERNS) {
  protected get(context: Context): unknown[] {
    const values = listOf(this).getArray(context);
    return values.slice(...partOf(this, context, values.length));
  }

  override get isSingle(): boolean {
    return this.patternIndex !== SPLICE;
  }

  override get possibleTypes(): readonly Type[] {
    return listOf(this).possibleTypes;
  }
}

/**
 * Takes values out of a list, and numbers the rest anew. `pop` takes the last, `shift` and `poll` the first, `extract`
 * the one at a position, and `splice` those from one position to another. Positions count from 1.
 * @example
 * pop {_stack::*}
 * extract the 2nd element out of {_letters::*}
 * splice {_letters::*} from 1 to 3
 */
export class EffTake extends Effect.of(PATTERNS) {
  override init(): Verdict {
    return mustBeSettableList(listOf(this));
  }

  execute(context: Context): void {
    const values = listOf(this).getArray(context);
    const [start, end] = partOf(this, context, values.length);
    if (values.splice(start, end - start).length > 0) setList(listOf(this), context, values);
  }
}

/**
 * The value at a position of a list, counted from 1 whatever its indices are.
 * @example
 * set {_second} to {_names::*}[2]
 */
export class ExprAtPosition extends SimpleExpression.of("object", "%objects%\\[%integer%\\]", {
  isSingle: true,
  priority: "matches-everything",
}) {
  /** In `1 + {_a::*}[2]` and `1, {_a::*}[2]`, the brackets belong to the variable alone. */
  override init(): Verdict {
    return !this.slots[0].isSingle && isWhole(this.slots[0], this);
  }

  protected get(context: Context): unknown[] {
    const [list, position] = this.slots;
    return [list.getArray(context)[(position.getSingle(context) ?? 0) - 1]];
  }

  override get possibleTypes(): readonly Type[] {
    return this.slots[0].possibleTypes;
  }
}
