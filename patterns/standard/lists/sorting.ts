import {
  type Context,
  Effect,
  type Entry,
  type Expression,
  type Input,
  type Parser,
  quote,
  type TypeSystem,
  type Verdict,
} from "skriptkit";
import { needsListVariable } from "./indices.js";
import { inputOf, setInput } from "./input.js";
import { ReorderedList } from "./view.js";

/** Sorts in place by `value`, keeping the order of equal ones. It gives nothing if some cannot be put in order. */
export function sortByValue<T extends { readonly value: unknown }>(
  { engine, types }: Context,
  items: T[],
  isDescending = false,
): T[] | undefined {
  let hasOrder = true;
  items.sort(({ value: a }, { value: b }) => {
    engine.work();
    const order = orderOf(types, a, b);
    hasOrder &&= !Number.isNaN(order);
    return isDescending ? -order : order;
  });
  return hasOrder ? items : undefined;
}

/** NaN comes last. */
const compareExactly = (a: number, b: number): number =>
  a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));

/** Texts have an order only here: no condition finds one greater than another. */
function orderOf(types: TypeSystem, a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") return compareExactly(a, b);
  if (typeof a !== "string" || typeof b !== "string") return types.compare(a, b);
  const [first, second] = [a.toLowerCase(), b.toLowerCase()];
  return first < second ? -1 : first > second ? 1 : 0;
}

/**
 * Values from the lowest to the highest, with texts in alphabetical order whatever their case. It is nothing if they
 * cannot all be compared.
 * @example
 * set {_ranking::*} to sorted {_scores::*}
 */
export class ExprSortedList extends ReorderedList.of("objects", "sorted %objects%", { priority: "property" }) {
  protected select(context: Context): Entry[] {
    return sortByValue(context, this.list.getEntries(context)) ?? [];
  }
}

/**
 * Texts in the order of their characters' codes, in which capitals come before small letters.
 * @example
 * set {_names::*} to alphabetically sorted "Noor", "Ada" and "Kim"
 */
export class ExprAlphabetList extends ReorderedList.of("strings", "alphabetically sorted %strings%") {
  protected select(context: Context): Entry<string>[] {
    const entries = this.slots[0].getEntries(context);
    return entries.sort(({ value: a }, { value: b }) => (a < b ? -1 : a > b ? 1 : 0));
  }
}

/**
 * Values from the last to the first.
 * @example
 * set {_countdown::*} to reversed 10 times
 */
export class ExprReversedList extends ReorderedList.of("objects", "reversed %objects%", { order: 0 }) {
  protected select(context: Context): Entry[] {
    return this.list.getEntries(context).reverse();
  }
}

/**
 * Values in a random order.
 * @example
 * set {_deck::*} to shuffled {_cards::*}
 */
export class ExprShuffledList extends ReorderedList.of("objects", "shuffled %objects%", { order: 0 }) {
  protected select(context: Context): Entry[] {
    const entries = this.list.getEntries(context);
    for (let last = entries.length - 1; last > 0; last--) {
      const other = Math.floor(context.engine.random() * (last + 1));
      [entries[last], entries[other]] = [entries[other], entries[last]];
    }
    return entries;
  }
}

/**
 * Sorts a list variable by its values, or by something worked out from each `input`, and numbers it anew. A list that
 * cannot be put in order is left as it is.
 * @example
 * sort {_words::*} in descending order by length of input
 */
export class EffSort extends Effect.of("sort %~objects% [in (:descending|ascending) order] [(by|based on) <.+>]", {
  priority: "matches-everything",
}) {
  declare input: Input;
  private criterion: Expression | undefined = undefined;

  override init(parser: Parser): Verdict {
    const [[list], [words]] = [this.slots, this.regexes];
    const refusal = needsListVariable(list);
    if (refusal || !words) return refusal;
    this.input = inputOf(parser, list);
    this.criterion = parser.within(this, () => parser.expression(words, "object"));
    return this.criterion !== undefined;
  }

  execute(context: Context): void {
    const { criterion } = this;
    const [list] = this.slots;
    const items = list.getEntries(context).map((entry) => {
      if (criterion) setInput(context, this.input, entry);
      return { entry, value: criterion ? criterion.getSingle(context) : entry.value };
    });
    const lacking = items.find(({ value }) => value === undefined);
    if (lacking) {
      const index = quote(lacking.entry.key);
      context.error(this, `the list was not sorted, as ${quote(String(criterion))} is not set for the index ${index}`);
    } else if (sortByValue(context, items, this.hasTag("descending"))) {
      list.change(
        context,
        items.map(({ entry }) => entry.value),
        "set",
      );
    } else context.warn(this, "the list was not sorted, as its values cannot all be compared");
  }
}
