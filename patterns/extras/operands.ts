import { Calculation, type Expression, ExpressionList, type SyntaxElement } from "skriptkit";

/** Whether the operand that `element` starts with is no list or calculation, or else stands in brackets. */
export function isWhole({ source }: Expression, element: SyntaxElement): boolean {
  const isCompound = source instanceof Calculation || source instanceof ExpressionList;
  return !isCompound || source.origin.start > element.origin.start;
}
