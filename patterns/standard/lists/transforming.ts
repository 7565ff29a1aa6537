import {
  type Cell,
  type Context,
  Effect,
  type Entry,
  type Expression,
  type Input,
  type Parser,
  quote,
  SimpleExpression,
  type SyntaxElement,
  type Type,
  type Verdict,
} from "skriptkit";
import { replaceEach } from "../core/changes.js";
import { hint } from "../structures/suppression.js";
import { needsListVariable } from "./indices.js";
import { inputOf, setInput } from "./input.js";
import { ListView } from "./view.js";

/** The expression that an element works out for each `input`. */
function readMapping(parser: Parser, owner: SyntaxElement, type: "object" | "objects"): Expression | undefined {
  return parser.within(owner, () => parser.expression(owner.regexes[0], type));
}

function apply(mapping: Expression, input: Input, entry: Entry, context: Context): unknown[] {
  setInput(context, input, entry);
  return mapping.getArray(context);
}

/** `apply` for results that are all kept, and so need room together. */
function collector(mapping: Expression, input: Input, context: Context): (entry: Entry) => unknown[] {
  let [count, characters] = [0, 0];
  return (entry) => {
    const results = apply(mapping, input, entry, context);
    count += results.length;
    for (const result of results) if (typeof result === "string") characters += result.length;
    context.reserveList(count, "entries");
    context.reserveText(characters);
    return results;
  };
}

/**
 * What an expression comes to for each value of a list. In it, `input` is that value. If it has one value at most, the
 * results have the indices of the list.
 * @example
 * set {_doubled::*} to {_numbers::*} transformed using [input * 2]
 */
export class ExprTransform extends ListView.of(
  "objects",
  ["%objects% (transformed|mapped) (using|with) \\[<.+>\\]", "%objects% (transformed|mapped) (using|with) \\(<.+>\\)"],
  { priority: "matches-everything" },
) {
  declare input: Input;
  declare private mapping: Expression;

  override init(parser: Parser): Verdict {
    this.input = inputOf(parser, this.list);
    const mapping = readMapping(parser, this, "objects");
    if (mapping) this.mapping = mapping;
    return mapping !== undefined;
  }

  protected select(context: Context): Entry[] {
    const resultsOf = collector(this.mapping, this.input, context);
    return this.list
      .getEntries(context)
      .flatMap((entry) => resultsOf(entry).map((value) => ({ key: entry.key, value })));
  }

  override get possibleTypes(): readonly Type[] {
    return this.mapping.possibleTypes;
  }

  override get isKeyed(): boolean {
    return this.list.isKeyed && this.mapping.isSingle;
  }

  override get keepsKeys(): boolean {
    return false;
  }

  override isLoopOf(name: string): boolean {
    return name === "index" ? this.isKeyed : this.mapping.isLoopOf(name);
  }
}

/**
 * Replaces each value of a list variable with what an expression comes to for that `input`. The indices stay, unless the
 * expression can have several values.
 * @example
 * transform {_prices::*} using input * 1.2
 */
export class EffTransform extends Effect.of("(transform|map) %~objects% (using|with) <.+>", {
  priority: "matches-everything",
}) {
  declare input: Input;
  declare private mapping: Expression;

  override init(parser: Parser): Verdict {
    const refusal = needsListVariable(this.slots[0]);
    if (refusal) return refusal;
    this.input = inputOf(parser, this.slots[0]);
    const mapping = readMapping(parser, this, "objects");
    if (mapping) this.mapping = mapping;
    return mapping !== undefined;
  }

  override declare(parser: Parser): void {
    hint(parser, this.slots[0], this.mapping.possibleTypes);
  }

  execute(context: Context): void {
    const [list] = this.slots;
    const resultsOf = collector(this.mapping, this.input, context);
    if (this.mapping.isSingle) replaceEach(list, context, (value, key) => resultsOf({ key, value })[0]);
    else list.change(context, list.getEntries(context).flatMap(resultsOf), "set");
  }
}

/**
 * Combines a list into one value. That starts as the first value, and for each further `input` becomes what the
 * expression comes to, in which `reduced value` is the result so far. An input for which that is nothing is passed over
 * with an error.
 * @example
 * set {_product} to {_numbers::*} reduced with [reduced value * input]
 */
export class ExprReduce extends SimpleExpression.of(
  "object",
  ["%objects% (reduced|folded) (to|with|by) \\[<.+>\\]", "%objects% (reduced|folded) (to|with|by) \\(<.+>\\)"],
  { priority: "matches-everything", isSingle: true },
) {
  declare input: Input;
  declare soFar: Cell<unknown>;
  declare private step: Expression;

  override init(parser: Parser): Verdict {
    const [list] = this.slots;
    this.input = inputOf(parser, list);
    this.soFar = parser.cell();
    const step = readMapping(parser, this, "object");
    if (step) this.step = step;
    return step !== undefined;
  }

  protected get(context: Context): unknown[] {
    const [first, ...rest] = this.slots[0].getEntries(context);
    let skipped = 0;
    this.soFar.set(context, first?.value);
    for (const entry of rest) {
      const [next] = apply(this.step, this.input, entry, context);
      if (next === undefined) skipped++;
      else this.soFar.set(context, next);
    }
    if (skipped > 0)
      context.error(
        this,
        `${quote(String(this.step))} is not set for ${skipped} of the values, which were passed over`,
      );
    return [this.soFar.get(context)];
  }

  override get possibleTypes(): readonly Type[] {
    return [...new Set([...this.slots[0].possibleTypes, ...this.step.possibleTypes])];
  }
}

/**
 * The result so far, while a list is reduced.
 * @example
 * set {_path} to {_parts::*} reduced with ["%reduced value%/%input%"]
 */
export class ExprReducedValue extends SimpleExpression.of("object", [
  "[the] (reduced|folded) value",
  "[the] (accumulator|accumulated) [value]",
]) {
  private owner: ExprReduce | undefined = undefined;

  override init(parser: Parser): Verdict {
    const innermost = parser.enclosing.findLast((element) => element.input);
    this.owner = innermost instanceof ExprReduce ? innermost : undefined;
    if (!this.owner) return `${quote(String(this))} can be used only where a list is reduced`;
  }

  protected get(context: Context): unknown[] {
    return [this.owner?.soFar.get(context)];
  }
}
