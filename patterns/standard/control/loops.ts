import {
  type Block,
  boundedList,
  type Cell,
  type Code,
  type Compiler,
  type Condition,
  type Context,
  type Entry,
  type Expression,
  ExpressionList,
  type Flow,
  type Line,
  ListVariable,
  Literal,
  type Parser,
  quote,
  Section,
  SimpleExpression,
  Variable,
  type Verdict,
} from "skriptkit";
import { mayBeQueue, Queue } from "../lists/queues.js";
import { hint, hintedTypes } from "../structures/suppression.js";
import { type Leaving, levelsLeftBeyond, warnOfUnreachable } from "./reachability.js";

/** How far one run of a loop has got. */
export class Progress {
  /** From 1. */
  count = 0;
  previous: Entry | undefined = undefined;
  current: Entry | undefined = undefined;
  private peeked: Entry | undefined = undefined;

  constructor(private readonly pull?: () => Entry | undefined) {}

  /** It is read only when asked for, so that a loop sees what its block does to the values ahead. */
  get next(): Entry | undefined {
    this.peeked ??= this.pull?.();
    return this.peeked;
  }

  /** This round, which stays as it is while the loop goes on. */
  fork(): Progress {
    const { count, previous, current } = this;
    return Object.assign(new Progress(), { count, previous, current });
  }

  advance(): boolean {
    this.count++;
    this.previous = this.current;
    this.current = this.next;
    this.peeked = undefined;
    return this.current !== undefined;
  }
}

/** What `loop` and `for each` share: the values, and the going through them. */
export class Walk {
  declare progress: Cell<Progress>;
  isQueue = false;

  constructor(readonly values: Expression) {}

  init(parser: Parser): Verdict {
    const { values } = this;
    this.progress = parser.cell();
    this.isQueue = mayBeQueue(parser, values);
    if (!values.mayBeSeveral && !this.isQueue && !parser.isLenient)
      return `${quote(String(values))} is only one value, so there is nothing to loop over`;
  }

  run(context: Context, body: Block, begin?: (entry: Entry, round: number) => void): Flow {
    const progress = new Progress(this.open(context));
    this.progress.set(context, progress);
    if (!begin) return body.repeat(context, () => progress.advance(), this.nextToJavaScript);
    return body.repeat(context, () => {
      if (!progress.advance()) return false;
      begin(progress.current as Entry, progress.count);
      return true;
    });
  }

  private readonly nextToJavaScript = (compiler: Compiler): Code =>
    compiler.js`${compiler.get(this.progress)}.advance()`;

  /** Values with no index of their own are given none, as writing out their numbers would be most of a round's work. */
  private open(context: Context): () => Entry | undefined {
    const { values, isQueue } = this;
    if (values instanceof ListVariable && !isQueue) return values.cursor(context);
    if ((values.isKeyed || values.isLoopOf("index")) && !isQueue) {
      const entries = values.entries(context)[Symbol.iterator]();
      return () => entries.next().value;
    }
    const rest = (isQueue ? this.drain(context) : values.iterator(context))[Symbol.iterator]();
    return () => {
      const { done, value } = rest.next();
      return done ? undefined : { key: "", value };
    };
  }

  private *drain(context: Context): Iterable<unknown> {
    const queue = this.values.getSingle(context);
    while (queue instanceof Queue && queue.values.length > 0) {
      const value = queue.values.shift();
      this.values.changeInPlace(context, () => undefined);
      yield value;
    }
  }
}

/**
 * Runs its block once for each value. In it, `loop-value` is that value and `loop-index` its index in a list variable. A
 * loop over a queue takes each value out of it.
 * @example
 * loop {_prices::*}:
 *   add loop-value to {_total}
 */
export class SecLoop extends Section.of("loop %objects%") implements Leaving {
  levelsLeft = 0;
  readonly walk = new Walk(this.slots[0]);

  override init(parser: Parser): Verdict {
    return this.walk.init(parser);
  }

  override load(parser: Parser, line: Line): void {
    super.load(parser, line);
    const { values } = this.walk;
    const alwaysRuns = values instanceof ExpressionList && values.items.every((item) => item instanceof Literal);
    if (alwaysRuns) this.levelsLeft = levelsLeftBeyond(this.body);
    warnOfUnreachable(this, parser);
  }

  override get isLoop(): boolean {
    return true;
  }

  execute(context: Context): Flow {
    return this.walk.run(context, this.body);
  }
}

/**
 * A loop that puts each value, each index or both in variables, which keep the last ones afterwards. Values with no
 * index of their own are counted from 1.
 * @example
 * for each {_name}, {_score} in {_scores::*}:
 *   add "%{_name}%: %{_score}%" to {_lines::*}
 */
export class SecFor extends Section.of([
  "(for [each]|loop) [value] %~object% in %objects%",
  "(for [each]|loop) (key|index) %~object% in %objects%",
  "(for [each]|loop) [key|index] %~object%(,| and) [value] %~object% in %objects%",
]) {
  readonly walk = new Walk(this.slots[2] ?? this.slots[1]);
  private readonly key = this.patternIndex === 0 ? undefined : this.slots[0];
  private readonly value = this.patternIndex === 1 ? undefined : this.slots[this.slots.length - 2];

  override init(parser: Parser): Verdict {
    const fixed = [this.key, this.value].find((target) => target && !(target instanceof Variable && target.isSingle));
    if (fixed)
      return { code: "cannot-change", message: "a loop needs a variable for one value here", where: fixed.origin };
    return this.walk.init(parser);
  }

  override load(parser: Parser, line: Line): void {
    const { values } = this.walk;
    const { string, number, object } = this.types;
    if (this.key) hint(parser, this.key, [values.isKeyed ? string : number], false);
    if (this.value) hint(parser, this.value, this.walk.isQueue ? [object] : hintedTypes(values), false);
    super.load(parser, line);
  }

  override get isLoop(): boolean {
    return true;
  }

  execute(context: Context): Flow {
    const { isKeyed } = this.walk.values;
    return this.walk.run(context, this.body, ({ key, value }, round) => {
      this.key?.change(context, [isKeyed ? key : round], "set");
      this.value?.change(context, [value], "set");
    });
  }
}

/**
 * Runs its block for as long as a condition holds. With `do`, it runs once before the condition is looked at.
 * @example
 * while {_left} > 0:
 *   remove 1 from {_left}
 */
export class SecWhile extends Section.of("[:do] while <.+>") implements Leaving {
  levelsLeft = 0;
  declare progress: Cell<Progress>;
  declare private condition: Condition;
  /** How many rounds come before the first look at the condition. */
  private readonly unchecked = this.hasTag("do") ? 1 : 0;

  override init(parser: Parser): Verdict {
    this.progress = parser.cell();
    const [words] = this.regexes;
    // In a loop of another's, `loop-iteration` in the condition is that loop's.
    const isNested = parser.enclosing.some((element) => element instanceof Section && element.isLoop);
    const condition = isNested ? parser.condition(words) : parser.within(this, () => parser.condition(words));
    if (condition) this.condition = condition;
    return condition !== undefined;
  }

  override load(parser: Parser, line: Line): void {
    super.load(parser, line);
    if (this.hasTag("do")) this.levelsLeft = levelsLeftBeyond(this.body);
    warnOfUnreachable(this, parser);
  }

  override get isLoop(): boolean {
    return true;
  }

  execute(context: Context): Flow {
    const progress = new Progress();
    const { condition, unchecked } = this;
    this.progress.set(context, progress);
    return this.body.repeat(
      context,
      () => ++progress.count <= unchecked || condition.check(context),
      this.nextToJavaScript,
    );
  }

  private readonly nextToJavaScript = (compiler: Compiler): Code =>
    compiler.js`++${compiler.get(this.progress)}.count <= ${this.unchecked} || ${compiler.test(this.condition)}`;
}

/** Counts from 1. V8 can join this with the loop that reads it, which it cannot do with a generator. */
class Counter implements IterableIterator<number> {
  private value = 0;

  constructor(private readonly last: number) {}

  next(): IteratorResult<number> {
    const value = ++this.value;
    return { done: !(value <= this.last), value };
  }

  [Symbol.iterator](): this {
    return this;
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
    return boundedList(this.count(context), (index) => index + 1, context);
  }

  override iterator(context: Context): Iterable<number> {
    return new Counter(this.count(context));
  }

  /** A count that was calculated may fall a hair short of its whole number. */
  private count(context: Context): number {
    return Math.floor((this.slots[0] ? (this.slots[0].getSingle(context) ?? 0) : this.patternIndex) + 1e-10);
  }
}
