import {
  type Context,
  Effect,
  type Entry,
  type Expression,
  ExpressionList,
  ListVariable,
  type Parser,
  quote,
  type ReadonlyList,
  SimpleExpression,
  Variable,
  type Verdict,
} from "skriptkit";
import { isArgument } from "../functions/arguments.js";
import { hint, hintedTypes } from "../structures/suppression.js";
import { sortByValue } from "./sorting.js";
import { TransparentList } from "./view.js";

export function needsListVariable(list: Expression): Verdict {
  if (list instanceof ListVariable) return undefined;
  return { code: "not-a-list", message: `${quote(String(list))} is not a list variable`, where: list.origin };
}

export function needsIndices(list: Expression): Verdict {
  if (list.isKeyed) return undefined;
  const message = `${quote(String(list))} has no indices`;
  return { code: "not-a-list", message, hint: "a list variable, such as `{list::*}`, has them", where: list.origin };
}

/** With the values of a list variable's sublists, each before the value of its own index. Their keys read `a::b`. */
function deepEntries(expression: Expression, context: Context): Entry[] {
  if (expression instanceof ExprIndices) return expression.paths(context);
  if (expression instanceof ExprKeyed) return deepEntries(expression.slots[0], context);
  if (!(expression instanceof ListVariable)) return expression.getEntries(context);
  const entries: Entry[] = [];
  let characters = 0;
  const collect = (list: ReadonlyList | undefined, prefix: string): void => {
    characters += prefix.length * (list?.size ?? 0);
    context.reserveText(characters);
    context.reserveList(entries.length + (list?.size ?? 0), "entries");
    for (const key of list?.allKeys() ?? []) {
      collect(list?.list(key), `${prefix}${key}::`);
      const value = list?.get(key);
      if (value !== undefined) entries.push({ key: prefix + key, value });
    }
  };
  collect(expression.list(context), "");
  return entries;
}

/**
 * The indices of a list variable, also those that have only a sublist. With an order, they are the indices that have a
 * value, sorted by it.
 * @example
 * set {_leaders::*} to the indices of {_scores::*} in descending order
 */
export class ExprIndices extends SimpleExpression.of("strings", [
  "[the|all [[of] the]] (indexes|indices) of %~objects%",
  "%~objects%'[s] (indexes|indices)",
  "[the] [sorted] (indices|indexes) of %~objects% in (:ascending|:descending) order",
  "[sorted] %~objects%'[s] (indices|indexes) in (:ascending|:descending) order",
]) {
  override init(): Verdict {
    return needsIndices(this.slots[0]);
  }

  protected get(context: Context): readonly string[] {
    const [list] = this.slots;
    const isSorted = this.tags.length > 0;
    if (!isSorted && list instanceof ListVariable) {
      const held = list.list(context);
      context.reserveList(held?.size ?? 0, "entries");
      return held?.allKeys() ?? [];
    }
    const entries = list instanceof ExprKeyed && !isSorted ? deepEntries(list, context) : list.getEntries(context);
    const sorted = isSorted ? sortByValue(context, entries.slice(), this.hasTag("descending")) : undefined;
    const keys = (sorted ?? entries).map(({ key }) => key);
    return isSorted || list instanceof ExprRecursive ? keys : [...new Set(keys.map((key) => key.split("::")[0]))];
  }

  /** What `recursive` makes of it: the whole index of each value, at any depth. */
  paths(context: Context): Entry[] {
    const entries = deepEntries(this.slots[0], context);
    const sorted = this.tags.length > 0 && sortByValue(context, entries.slice(), this.hasTag("descending"));
    return (sorted || entries).map(({ key }) => ({ key, value: key }));
  }
}

/**
 * A list with its indices, so that these go along when it is put in another list or given to a function. A function gets
 * its sublists too, and a list gets those of `keyed recursive`.
 * @example
 * set {_backup::*} to keyed {_homes::*}
 */
export class ExprKeyed extends TransparentList.of("objects", "(keyed|indexed) %~objects%") {
  override init(): Verdict {
    return needsIndices(this.list);
  }

  protected select(context: Context): Entry[] {
    return isArgument(this) ? deepEntries(this.list, context) : this.list.getEntries(context);
  }

  override get keepsKeys(): boolean {
    return true;
  }
}

/**
 * The values of a list and of all the lists below it. Before `indices of`, it gives the whole index of each, such as `a::b`.
 * @example
 * set {_everything::*} to recursive {_tree::*}
 */
export class ExprRecursive extends TransparentList.of("objects", "recursive %~objects%") {
  override init(): Verdict {
    return this.list instanceof ExprIndices || needsIndices(this.list);
  }

  protected select(context: Context): Entry[] {
    return deepEntries(this.list, context);
  }
}

const itemsOf = (expression: Expression): readonly Expression[] =>
  expression instanceof ExpressionList ? expression.items.flatMap(itemsOf) : [expression];

/**
 * How many values a list variable and all the lists below it have.
 * @example
 * set {_count} to the recursive size of {_tree::*}
 */
export class ExprRecursiveSize extends SimpleExpression.of(
  "integer",
  "[the] recursive (amount|number|size) of %objects%",
  { priority: "property", isSingle: true },
) {
  override init(): Verdict {
    return itemsOf(this.slots[0]).map(needsListVariable).find(Boolean);
  }

  protected get(context: Context): number[] {
    return [itemsOf(this.slots[0]).reduce((sum, list) => sum + deepEntries(list, context).length, 0)];
  }
}

/**
 * Replaces what variables hold with a copy of some values. A list variable is copied with its indices and sublists.
 * @example
 * copy {_settings::*} into {_backup::*}
 */
export class EffCopy extends Effect.of("copy %~objects% [in]to %~objects%") {
  private readonly targets = itemsOf(this.slots[1]);

  override init(): Verdict {
    const [source] = this.slots;
    for (const target of this.targets) {
      const refuse = (message: string): Verdict => ({ code: "cannot-change", message, where: target.origin });
      if (!(target instanceof Variable)) return refuse("values can be copied only into variables");
      if (target.isSingle && !source.isSingle) return refuse("several values cannot be copied into a single variable");
    }
  }

  override declare(parser: Parser): void {
    for (const target of this.targets) hint(parser, target, hintedTypes(this.slots[0]));
  }

  execute(context: Context): void {
    const [source] = this.slots;
    const entries = deepEntries(source, context);
    const values = entries.map(({ value }) => value);
    const keys = source instanceof ListVariable || source.keepsKeys ? entries.map(({ key }) => key) : undefined;
    for (const target of this.targets) target.change(context, values, "set", keys);
  }
}
