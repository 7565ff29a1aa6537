import type { Wanted } from "../registry/wanted.js";
import { ExpressionList } from "../syntax/built-in/list.js";
import type { Reading } from "./expressions.js";
import { Failure } from "./failure.js";
import { Forms, type LineParser } from "./line-parser.js";
import { missingConjunction, mixedList, notSingle } from "./problems.js";
import { readSeparated, type Separator } from "./separated.js";

type Conjunction = "and" | "or" | undefined;

const SEPARATOR = /(?:, *| )(and|n?or) |,/y;

/** What stands before the arguments of a call, between which commas alone are usual. */
const ARGUMENTS = /\w\(|\[$/;

/** `a, b and c`, or `a, b or c`. */
export function readList(parser: LineParser, start: number, end: number, wanted: Wanted): Reading {
  const separators = findSeparators(parser, start, end);
  if (separators.length === 0 || (!wanted.isPlural && !separators.some(({ meaning }) => meaning === "or")))
    return undefined;
  const read = readSeparated(start, end, separators, (from, to) => parser.expression(from, to, wanted, Forms.NoList));
  if (!read || read instanceof Failure) return read;
  const has = (conjunction: Conjunction): boolean => read.between.some(({ meaning }) => meaning === conjunction);
  const list = new ExpressionList(parser.origin(start, end), read.items, has("or") && !has("and") ? "or" : "and");
  if (has("or") && has("and")) parser.scope.warnAbout(list.origin, list.origin, mixedList());
  else if (!has("or") && !has("and") && !ARGUMENTS.test(parser.scan.folded.slice(0, start)))
    parser.scope.warnAbout(list.origin, list.origin, missingConjunction());
  return wanted.isPlural || list.isSingle ? list : Failure.refused(parser.line, start, end, wanted, notSingle(list));
}

function findSeparators(parser: LineParser, start: number, end: number): Separator<Conjunction>[] {
  const { folded, ends } = parser.scan;
  const separators: Separator<Conjunction>[] = [];
  parser.spend((end - start) >> 3);
  for (let at = start; at >= 0 && at < end; ) {
    const char = folded[at];
    SEPARATOR.lastIndex = at;
    const mayBeOne = char === "," || (char === " " && "ano".includes(folded[at + 1]));
    const match = mayBeOne ? SEPARATOR.exec(folded) : null;
    if (match && SEPARATOR.lastIndex < end) {
      const meaning = match[1] === "nor" ? "and" : (match[1] as Conjunction);
      separators.push({ start: at, end: SEPARATOR.lastIndex, meaning });
      at = SEPARATOR.lastIndex;
    } else at = ends[at];
  }
  return separators;
}
