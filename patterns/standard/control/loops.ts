import {
  type Cell,
  type Condition,
  type Context,
  type Entry,
  type Expression,
  type Flow,
  type Line,
  type Parser,
  quote,
  Section,
  SimpleExpression,
  type Type,
  type Verdict,
} from "skriptkit";

/** One run of a loop. */
export interface Round {
  /** From 1. */
  count: number;
  entry: Entry | undefined;
}

/**
 * Runs its block once for each value. In it, `loop-value` is that value and `loop-index` its index in a list variable.
 * @example
 * loop {_prices::*}:
 *   add loop-value to {_total}
 */
export class SecLoop extends Section.of("loop %objects%") {
  declare round: Cell<Round>;

  override init(parser: Parser): Verdict {
    const [values] = this.slots;
    if (!values.mayBeSeveral && !parser.isLenient)
      return `${quote(String(values))} is only one value, so there is nothing to loop over`;
  }

  override load(parser: Parser, line: Line): void {
    this.round = parser.cell();
    super.load(parser, line);
  }

  override get isLoop(): boolean {
    return true;
  }

  execute(context: Context): Flow {
    const entries = this.slots[0].entries(context)[Symbol.iterator]();
    const round: Round = { count: 0, entry: undefined };
    this.round.set(context, round);
    return this.body.repeat(context, () => {
      round.count++;
      round.entry = entries.next().value;
      return round.entry !== undefined;
    });
  }
}

/**
 * Runs its block for as long as a condition holds. With `do`, it runs once before the condition is looked at.
 * @example
 * while {_left} > 0:
 *   remove 1 from {_left}
 */
export class SecWhile extends Section.of("[:do] while <.+>") {
  declare round: Cell<Round>;
  declare private condition: Condition;

  override init(parser: Parser): Verdict {
    this.round = parser.cell();
    const condition = parser.within(this, () => parser.condition(this.regexes[0]));
    if (condition) this.condition = condition;
    return condition !== undefined;
  }

  override get isLoop(): boolean {
    return true;
  }

  execute(context: Context): Flow {
    const round: Round = { count: 0, entry: undefined };
    const skipsFirstCheck = this.hasTag("do");
    this.round.set(context, round);
    return this.body.repeat(context, () => (++round.count === 1 && skipsFirstCheck) || this.condition.check(context));
  }
}

const outsideLoop = (words: string): Verdict => ({
  code: "outside-loop",
  message: `${quote(words)} has no loop that it can belong to`,
  hint: "it can be used only in the block under such a `loop`",
});

/**
 * The value that a loop has reached, or with `loop-index` its index. A type's name works in place of `value`. In nested
 * loops, `-1` names the outermost that fits, `-2` the next, and so on.
 * @example
 * loop {_scores::*}:
 *   set {_line} to "%loop-index%: %loop-value%"
 */
export class ExprLoopValue extends SimpleExpression.of(
  "object",
  "[the] [current] loop-<([a-z]+(?:[ -][a-z]+)*)(?:-(\\d+))?>",
  {
    priority: "plain",
    order: 2,
    isSingle: true,
  },
) {
  private loop: SecLoop | undefined = undefined;
  private isIndex = false;

  override init(parser: Parser): Verdict {
    const [, written, number] = this.regexes[0].groups;
    const name = written.toLowerCase();
    const type = parser.types.byNoun(name)?.type;
    this.isIndex = name === "index";
    const fits = (values: Expression): boolean => {
      if (this.isIndex) return values.isKeyed;
      return name === "value" || values.isLoopOf(name) || (type !== undefined && values.returnType.extends(type));
    };
    const loops = parser.enclosing
      .filter((element) => element instanceof SecLoop)
      .filter((loop) => fits(loop.slots[0]));
    if (parser.isLenient) return true;
    if (number === undefined && loops.length > 1) {
      return {
        code: "ambiguous-loop",
        message: `${quote(String(this))} could belong to ${loops.length} loops`,
        hint: `write \`loop-${name}-1\` for the outermost, \`loop-${name}-2\` for the next`,
      };
    }
    this.loop = loops[Number(number ?? 1) - 1];
    return (
      this.loop !== undefined || ((name === "value" || this.isIndex || type !== undefined) && outsideLoop(String(this)))
    );
  }

  protected get(context: Context): unknown[] {
    return [this.getSingle(context)];
  }

  override getSingle(context: Context): unknown {
    const entry = this.loop?.round.get(context)?.entry;
    return this.isIndex ? entry?.key : entry?.value;
  }

  override get possibleTypes(): readonly Type[] {
    return this.isIndex ? [this.types.string] : (this.loop?.slots[0].possibleTypes ?? [this.types.object]);
  }
}

/**
 * How many rounds a loop has started, from 1.
 * @example
 * loop 3 times:
 *   add loop-iteration to {_numbers::*}
 */
export class ExprLoopIteration extends SimpleExpression.of("integer", "[the] loop(-| )(counter|iteration)[-<\\d+>]", {
  priority: "plain",
}) {
  private round: Cell<Round> | undefined = undefined;

  override init(parser: Parser): Verdict {
    const loops = parser.enclosing.filter((element) => element instanceof SecLoop || element instanceof SecWhile);
    const number = this.regexes[0]?.text;
    if (parser.isLenient) return true;
    if (number === undefined && loops.length > 1) {
      return {
        code: "ambiguous-loop",
        message: `${quote(String(this))} could belong to ${loops.length} loops`,
        hint: "write `loop-iteration-1` for the outermost",
      };
    }
    this.round = loops[Number(number ?? 1) - 1]?.round;
    return this.round !== undefined || outsideLoop(String(this));
  }

  protected get(context: Context): (number | undefined)[] {
    return [this.round?.get(context)?.count];
  }
}

/**
 * The whole numbers from 1 up to a number, for a loop to count through.
 * @example
 * loop 10 times:
 *   add 1 to {_count}
 */
export class ExprTimes extends SimpleExpression.of("integers", ["%number% time[s]", "once", "twice", "thrice"], {
  priority: "plain",
}) {
  protected get(context: Context): number[] {
    return [...this.iterator(context)];
  }

  override *iterator(context: Context): Iterable<number> {
    // A count that was calculated may fall a hair short of its whole number.
    const count = (this.slots[0] ? (this.slots[0].getSingle(context) ?? 0) : this.patternIndex) + 1e-10;
    for (let number = 1; number <= count; number++) yield number;
  }
}
