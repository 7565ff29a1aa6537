import {
  type ChangeMode,
  type Context,
  type Entry,
  Expression,
  ExpressionList,
  type Parser,
  quote,
  SimpleExpression,
  type Type,
  type Verdict,
} from "skriptkit";
import { mayBeQueue, Queue } from "./queues.js";
import { ListView } from "./view.js";

/** The first and the last position of a part, from 1. They may lie outside the list. */
type Part = readonly [from: number, to: number];

const FORMS = [
  ["[the] first element", () => [1, 1]],
  ["[the] last element", (size) => [size, size]],
  ["[a] random element", (size, _, random) => Array(2).fill(1 + Math.floor(random() * size)) as [number, number]],
  ["[the] %integer%(st|nd|rd|th) element", (_, [place]) => [place, place]],
  ["[the] %integer%(st|nd|rd|th) [to] last element", (size, [place]) => [size + 1 - place, size + 1 - place]],
  ["[the] first %integer% elements", (_, [count]) => [1, count]],
  ["[the] last %integer% elements", (size, [count]) => [size + 1 - count, size]],
  ["[the] elements (from|between) %integer% (to|and) %integer%", (_, ends) => [Math.min(...ends), Math.max(...ends)]],
] as const satisfies [string, (size: number, numbers: number[], random: () => number) => Part][];

/** Past this, the whole list is made, so that the limit on its size holds. */
const MOST_TAKEN = 100_000;

/** Asks for no more values than it needs, as a range of numbers may be too long to make. */
function firstOf(values: Iterable<unknown>, count: number): unknown[] {
  const first: unknown[] = [];
  if (count > 0) for (const value of values) if (first.push(value) >= count) break;
  return first;
}

/**
 * Some values of a list, by their position. A range that runs backwards gives them backwards. Those of a queue are taken
 * out of it.
 * @example
 * set {_winner} to the first element of {_ranking::*}
 * set {_page::*} to the elements from 11 to 20 of {_ranking::*}
 */
export class ExprElement extends ListView.of(
  "object",
  FORMS.map(([words]) => `${words} [out] (of|in) %objects%`),
  { priority: "property" },
) {
  private readonly countsFromStart = !/last|random/.test(FORMS[this.patternIndex][0]);
  declare hasEffects: boolean;
  private isQueue = false;

  override init(parser: Parser): Verdict {
    this.isQueue = mayBeQueue(parser, this.list);
    this.hasEffects = this.isQueue;
  }

  override getAll(context: Context): unknown[] {
    return this.select(context, false).map(({ value }) => value);
  }

  /** @param needsKeys whether they are worth making an entry of each value of the list */
  protected select(context: Context, needsKeys = this.isKeyed): Entry[] {
    const { list } = this;
    const numbers = this.slots.slice(0, -1).map((slot) => slot?.getSingle(context) as number | undefined);
    if (!numbers.every((number) => number !== undefined)) return [];
    const rangeIn = ({ length }: readonly unknown[]): [start: number, end: number] => {
      const [from, to] = FORMS[this.patternIndex][1](length, numbers, context.engine.random);
      return [Math.max(from - 1, 0), Math.max(to, from - 1, 0)];
    };
    const asEntry = (value: unknown): Entry => ({ key: "", value });
    let part: Entry[];
    if (needsKeys) {
      const entries = list.getEntries(context);
      part = entries.slice(...rangeIn(entries));
    } else if (this.countsFromStart && !this.isQueue && !list.isKeyed && rangeIn([])[1] <= MOST_TAKEN) {
      const [start, end] = rangeIn([]);
      part = firstOf(list.iterator(context), end).slice(start).map(asEntry);
    } else {
      const values = list.getArray(context);
      const queue = this.isQueue && values[0] instanceof Queue ? values[0] : undefined;
      const [start, end] = rangeIn(queue?.values ?? values);
      part = (queue ? queue.values.splice(start, end - start) : values.slice(start, end)).map(asEntry);
      if (queue) list.changeInPlace(context, () => undefined);
    }
    return numbers[0] > numbers[1] ? part.reverse() : part;
  }

  override get possibleTypes(): readonly Type[] {
    return this.isQueue ? this.types.object.alone : super.possibleTypes;
  }

  override get isSingle(): boolean {
    return FORMS[this.patternIndex][0].endsWith("element");
  }

  override get isKeyed(): boolean {
    return !this.isQueue && super.isKeyed;
  }

  override isLoopOf(name: string): boolean {
    return name !== "index" && super.isLoopOf(name);
  }
}

/**
 * One of the values of a type in a list, at random.
 * @example
 * set {_prize} to a random number out of {_prizes::*}
 */
export class ExprRandom extends SimpleExpression.of("object", "[a] random %*classinfo% [out] of %objects%", {
  isSingle: true,
}) {
  declare private values: Expression;

  override init(parser: Parser): Verdict {
    const [noun, list] = this.slots;
    const type = noun.getSingle(parser.createContext())?.plural ?? "objects";
    // Of a list that is written out, only some items need to be of the type.
    const fitting =
      list instanceof ExpressionList ? list.items.flatMap((item) => parser.convert(item, type) ?? []) : [];
    const values = fitting.length > 0 ? new ExpressionList(list.origin, fitting, "and") : parser.convert(list, type);
    if (values) this.values = values;
    return values !== undefined;
  }

  protected get(context: Context): unknown[] {
    const values = this.values.getAll(context);
    return [values[Math.floor(context.engine.random() * values.length)]];
  }

  override get possibleTypes(): readonly Type[] {
    return this.values.possibleTypes;
  }
}

/**
 * Values as an "or" list: a condition needs only one of them to pass, and as a value it is one of them at random.
 * @example
 * if {_name} is any of {_admins::*}:
 *   set {_trusted} to true
 */
export class ExprAnyOf extends Expression.of("object", "(any [one]|one) of [the] %objects%", {
  priority: "matches-everything",
  isSingle: true,
}) {
  getAll(context: Context): unknown[] {
    return this.slots[0].getAll(context);
  }

  override get possibleTypes(): readonly Type[] {
    return this.slots[0].possibleTypes;
  }

  override get isAnd(): boolean {
    return false;
  }

  override setTime(...request: Parameters<Expression["setTime"]>): boolean {
    return this.slots[0].setTime(...request);
  }
}

/**
 * A list without some values.
 * @example
 * set {_others::*} to {_names::*} except "Ada" and "Kim"
 */
export class ExprExcept extends Expression.of("object", "%objects% (except|excluding|not including) %objects%", {
  order: 0,
}) {
  override init(): Verdict {
    const [list] = this.slots;
    if (!list.mayBeSeveral && list.isAnd)
      return `${quote(String(list))} is only one value, so nothing can be left out of it`;
  }

  getAll(context: Context): unknown[] {
    const [values, unwanted] = this.slots.map((slot) => slot.getAll(context));
    return values.filter((value) => {
      context.engine.work(unwanted.length);
      return !unwanted.some((other) => context.types.areEqual(value, other));
    });
  }

  override get possibleTypes(): readonly Type[] {
    return this.slots[0].possibleTypes;
  }

  override get isSingle(): boolean {
    return this.slots[0].isSingle;
  }

  override get isAnd(): boolean {
    return this.slots[0].isAnd;
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return super.acceptChange(mode) ?? this.slots[0].acceptChange(mode);
  }

  /** A type's own change reaches only the values that are left. Any other is made to the whole, as in Skript. */
  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    if (super.acceptChange(mode)) super.change(context, delta, mode);
    else this.slots[0].change(context, delta, mode);
  }

  override setTime(...request: Parameters<Expression["setTime"]>): boolean {
    return this.slots[0].setTime(...request);
  }

  override isLoopOf(name: string): boolean {
    return name !== "index" && this.slots[0].isLoopOf(name);
  }
}
