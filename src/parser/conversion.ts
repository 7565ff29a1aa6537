import type { Wanted } from "../registry/wanted.js";
import { ExpressionList } from "../syntax/built-in/list.js";
import { Literal } from "../syntax/built-in/literal.js";
import type { Expression } from "../syntax/expression.js";
import { fit } from "./expressions.js";
import { Failure } from "./failure.js";
import type { LineParser } from "./line-parser.js";
import { readLiteral } from "./literals.js";

/** Fits an expression that is already parsed to another type. Its literals are read again as that type. */
export function reread(parser: LineParser, expression: Expression, wanted: Wanted): Expression | Failure {
  const { start, end } = expression.origin;
  const fitsAsItIs = wanted.isAnything || wanted.includesAll(expression.possibleTypes);
  if (fitsAsItIs) return fit(parser, expression, wanted, start, end);
  if (expression instanceof ExpressionList && (wanted.isPlural || expression.isSingle)) {
    const items = expression.items.map((item) => reread(parser, item, wanted));
    const failure = items.find((item) => item instanceof Failure);
    return failure ?? new ExpressionList(expression.origin, items as Expression[], expression.isAnd ? "and" : "or");
  }
  const literal = expression instanceof Literal ? readLiteral(parser, start, end, wanted) : undefined;
  return literal ?? fit(parser, expression, wanted, start, end);
}
