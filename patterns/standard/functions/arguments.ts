import { type Expression, ExpressionList } from "skriptkit";

const given = new WeakSet<Expression>();

/** Notes, while parsing, that an expression or each item of a written list is given to a function. */
export function noteArgument(argument: Expression | undefined): void {
  if (argument instanceof ExpressionList) for (const item of argument.items) noteArgument(item);
  else if (argument) given.add(argument.source);
}

/** A `keyed` list takes its sublists along only if it is. */
export const isArgument = (expression: Expression): boolean => given.has(expression);
