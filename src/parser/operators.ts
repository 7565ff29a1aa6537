import type { Wanted } from "../registry/wanted.js";
import { isDigit, isLetter } from "../source/characters.js";
import { Calculation } from "../syntax/built-in/calculation.js";
import type { Expression } from "../syntax/expression.js";
import type { Arithmetic } from "../types/arithmetic.js";
import type { Type } from "../types/type.js";
import { codeOf } from "./code.js";
import { fit, type Reading } from "./expressions.js";
import { Failure } from "./failure.js";
import { Forms, type LineParser } from "./line-parser.js";
import { noOperation, tightHyphen } from "./problems.js";
import type { Scan } from "./scan.js";
import { readSeparated, type Separator } from "./separated.js";

/** `a + b * c`: the operands are read once, from left to right, and then grouped by precedence. */
export function readCalculation(parser: LineParser, start: number, end: number, wanted: Wanted): Reading {
  const signs = findSigns(parser, start, end);
  if (signs.length === 0) return undefined;
  const { scope, scan } = parser;
  const read = readSeparated(
    start,
    end,
    signs,
    (from, to) => parser.expression(from, to, scope.oneValue, Forms.NoListOrOperators),
    (sign) => isNumberingHyphen(scan.folded, sign.start) || isWithinWord(scan.folded, sign.start),
  );
  if (!read || read instanceof Failure) return read;
  const { items, between } = read;

  let next = 0;
  const climb = (lowest: number): Expression | Failure => {
    const from = next === 0 ? start : parser.skipSpaces(between[next - 1].end, end);
    let left: Expression | Failure = items[next];
    while (!(left instanceof Failure) && next < between.length && between[next].meaning.precedence > lowest) {
      const operator = between[next++].meaning;
      const right = climb(operator.precedence);
      if (right instanceof Failure) return right;
      left = combine(parser, from, parser.trimEnd(from, between[next]?.start ?? end), left, operator, right);
    }
    return left;
  };
  const calculation = climb(-Infinity);
  if (calculation instanceof Failure) return calculation;
  between.forEach((sign, index) => {
    const { origin } = items[index];
    if (origin.end === sign.start && /\barg(ument)?-\d+$/i.test(origin.text))
      scope.warnAbout(calculation.origin, origin, tightHyphen(origin.text));
  });
  return fit(parser, calculation, wanted, start, end);
}

function combine(
  parser: LineParser,
  start: number,
  end: number,
  left: Expression,
  operator: Arithmetic,
  right: Expression,
): Expression | Failure {
  let results: readonly Type[] = [];
  for (const first of left.possibleTypes) {
    for (const second of right.possibleTypes) {
      const more = operator.resultsOf(first, second);
      results =
        results.length === 0
          ? more
          : more.every((type) => results.includes(type))
            ? results
            : [...new Set([...results, ...more])];
    }
  }
  if (results.length > 0) return new Calculation(parser.origin(start, end), left, operator, right, results);
  return Failure.refused(parser.line, start, end, "expression", noOperation(left, operator.sign, right));
}

function findSigns(parser: LineParser, start: number, end: number): Separator<Arithmetic>[] {
  const { folded, ends } = parser.scan;
  const { operators } = parser.scope.types;
  const signs: Separator<Arithmetic>[] = [];
  parser.spend((end - start) >> 3);
  // The first character of an operand is never an operator, which leaves `-5` whole.
  for (let at = ends[start]; at >= 0 && at < end - 1; at = ends[at]) {
    const code = folded.charCodeAt(at);
    if (code === 32 || isLetter(code) || isDigit(code)) continue;
    const operator =
      operators.get(folded.slice(at, at + 3)) ?? operators.get(folded.slice(at, at + 2)) ?? operators.get(folded[at]);
    if (!operator || (isWithinWord(folded, at) && !(parser.withFallbacks && maySubtract(folded, at)))) continue;
    signs.push({ start: at, end: at + operator.sign.length, meaning: operator });
    at = parser.skipSpaces(at + operator.sign.length, end);
  }
  return signs;
}

/** As in `loop-value`. */
function isWithinWord(folded: string, at: number): boolean {
  return folded[at] === "-" && isLetter(folded.charCodeAt(at - 1)) && isLetter(folded.charCodeAt(at + 1));
}

/** As in `max health of player-health of player`. That is rare, so it is tried only once all else has failed. */
const maySubtract = (folded: string, at: number): boolean =>
  !/\b(loop|event|arg)$/.test(folded.slice(Math.max(0, at - 6), at));

/** Whether a line has such a hyphen. */
export function hasDoubtfulHyphen(scan: Scan): boolean {
  if (!scan.folded.includes("-")) return false;
  const code = codeOf(scan, 0, scan.folded.length);
  for (let at = code.indexOf("-"); at >= 0; at = code.indexOf("-", at + 1))
    if (isWithinWord(code, at) && maySubtract(code, at)) return true;
  return false;
}

/** As in `arg-1`. */
function isNumberingHyphen(folded: string, at: number): boolean {
  return folded[at] === "-" && isLetter(folded.charCodeAt(at - 1)) && isDigit(folded.charCodeAt(at + 1));
}
