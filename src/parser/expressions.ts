import type { Rule } from "../registry/registry.js";
import type { Wanted } from "../registry/wanted.js";
import { isDigit } from "../source/characters.js";
import { ConditionValue } from "../syntax/built-in/condition-value.js";
import { Converted } from "../syntax/built-in/converted.js";
import { ExpressionList } from "../syntax/built-in/list.js";
import { Literal } from "../syntax/built-in/literal.js";
import { Variable } from "../syntax/built-in/variable.js";
import type { Expression } from "../syntax/expression.js";
import type { Condition } from "../syntax/statement.js";
import { Failure, further } from "./failure.js";
import { Forms, type LineParser } from "./line-parser.js";
import { readList } from "./lists.js";
import { readLiteral } from "./literals.js";
import { readCalculation } from "./operators.js";
import { againstHint, noTimeState, notLiteral, notSingle, notVariable, wrongType } from "./problems.js";
import { readText, readVariable } from "./texts.js";

/** An expression, the reason why there is none, or nothing if the words mean nothing at all. */
export type Reading = Expression | Failure | undefined;

/** Tries each form that an expression can have, in Skript's order. */
export function readExpression(parser: LineParser, start: number, end: number, wanted: Wanted, forms: Forms): Reading {
  const { text, ends } = parser.scan;
  const first = text[start];
  const isOneToken = ends[start] === end && end > start + 1;
  if (isOneToken && first === "(") return parser.expression(start + 1, end - 1, wanted);
  if (isOneToken && first === "{") return fit(parser, readVariable(parser, start, end), wanted, start, end);
  if (isOneToken && first === '"') {
    const reading = fit(parser, readText(parser, start, end), wanted, start, end);
    // Some types have literals in quotes, as worlds do.
    return (reading instanceof Failure && readLiteral(parser, start, end, wanted)) || reading;
  }
  if (ends[start] === end && isDigit(text.charCodeAt(start))) return readLiteral(parser, start, end, wanted);
  if (wanted.accepts === "variable") return forms === Forms.All ? readList(parser, start, end, wanted) : undefined;

  const isLiteralOnly = wanted.accepts === "literal";
  let reading = parser.search(start, end, wanted, isLiteralOnly ? hasNoSlots : undefined) as Reading;
  if (isMissing(reading)) reading = either(reading, readLiteral(parser, start, end, wanted));
  if (isMissing(reading) && forms !== Forms.NoListOrOperators && !isLiteralOnly) {
    reading = either(reading, readCalculation(parser, start, end, wanted));
  }
  if (isMissing(reading) && forms === Forms.All) reading = either(reading, readList(parser, start, end, wanted));
  if (isMissing(reading) && wanted.accepts === "condition") {
    const condition = parser.element(start, end, "condition");
    reading = either(reading, condition instanceof Failure ? condition : new ConditionValue(condition as Condition));
  }
  return reading;
}

const hasNoSlots = ({ pattern }: Rule): boolean => pattern.slots.length === 0 && !pattern.hasRegex;

const isMissing = (reading: Reading): reading is Failure | undefined =>
  reading === undefined || reading instanceof Failure;

const either = (failure: Failure | undefined, next: Reading): Reading =>
  isMissing(next) ? further(failure, next) : next;

/** An expression as what a slot wants, converted if need be, or the reason why it cannot be that. */
export function fit(
  parser: LineParser,
  reading: Expression | Failure,
  wanted: Wanted,
  start: number,
  end: number,
): Expression | Failure {
  if (reading instanceof Failure) return reading;
  const misfit =
    misfitOf(reading, wanted) ??
    (wanted.time === 0 || reading.setTime(wanted.time, parser.scope) ? undefined : noTimeState);
  if (misfit) return Failure.refused(parser.line, start, end, wanted, misfit(reading, wanted));
  return convert(reading, wanted);
}

/** The maker of the message, if an expression does not fit. */
export function misfitOf(expression: Expression, wanted: Wanted): typeof wrongType | undefined {
  if (!wanted.isAnything && !wanted.admitsAny(expression.possibleTypes)) return wrongType;
  if (!wanted.isAnything && expression instanceof Variable && expression.hint && !wanted.admitsAny(expression.hint))
    return againstHint;
  if (!wanted.isPlural && !expression.isSingle) return notSingle;
  if (wanted.accepts === "literal" && !isLiteral(expression)) return notLiteral;
  if (wanted.accepts === "variable" && !(expression instanceof Variable)) return notVariable;
  return undefined;
}

export function convert(expression: Expression, wanted: Wanted): Expression {
  return wanted.isAnything || wanted.includesAll(expression.possibleTypes)
    ? expression
    : new Converted(expression, wanted.types);
}

function isLiteral(expression: Expression): boolean {
  return expression instanceof Literal || (expression instanceof ExpressionList && expression.items.every(isLiteral));
}
