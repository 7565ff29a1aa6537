import type { Context } from "skriptkit";
import { arithmetic, cast, type Numeric } from "../values/numbers.js";
import { equals } from "../values/show.js";
import { NUMBERS, type Value } from "../values/types.js";
import { badArgument, checkIndex, forEach, type Natives } from "./native.js";

const LONGEST_RANGE = 10_000_000;

function shuffle(list: Value[], { engine }: Context): void {
  for (let last = list.length - 1; last > 0; last--) {
    const other = Math.floor(engine.random() * (last + 1));
    [list[last], list[other]] = [list[other], list[last]];
  }
}

function range(start: number, end: number, context: Context): number[] {
  if (end - start > LONGEST_RANGE) badArgument("this range is longer than the limit of 10,000,000");
  context.reserveList(end - start);
  return Array.from({ length: Math.max(0, end - start) }, (_, index) => start + index);
}

function join(list: Value[], separator: string, context: Context): string {
  const texts = list.map(String);
  context.reserveText(texts.reduce((length, text) => length + text.length + separator.length, 0));
  return texts.join(separator);
}

const remove = (list: Value[], index: number): Value => list.splice(checkIndex(index, list.length - 1), 1)[0];
const find = (list: Value[], wanted: Value): number => list.findIndex((item) => equals(item, wanted));

export const lists = (): Natives => ({
  "Int T[].length()": (list: Value[]) => list.length,
  "Void T[].append(T)": (list: Value[], item: Value) => void list.push(item),
  "Void T[].add(T, Int)": (list: Value[], item: Value, index: number) =>
    void list.splice(checkIndex(index, list.length), 0, item),
  "T T[].remove(Int)": remove,
  "T T[].pop()": (list: Value[]) => remove(list, Math.max(0, list.length - 1)),
  "Void T[].clear()": (list: Value[]) => void list.splice(0),
  "Void T[].reverse()": (list: Value[]) => void list.reverse(),
  "Void T[].shuffle()": shuffle,
  "Boolean T[].contains(T)": (list: Value[], item: Value) => find(list, item) >= 0,
  "Int T[].find(T)": find,
  ...forEach(NUMBERS, (type) => {
    const add = arithmetic("+", type);
    return {
      [`${type} ${type}[].sum()`]: (list: Numeric[]) => list.reduce(add, cast(0, type)),
      [`Double ${type}[].avg()`]: (list: Numeric[]) => list.map(Number).reduce((a, b) => a + b, 0) / list.length,
    };
  }),
  "String String[].concat()": (list: Value[], context: Context) => join(list, "", context),
  "String String[].join(String)": join,
  "Int[] list::range(Int, Int)": range,
});
