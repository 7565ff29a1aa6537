import type { Rule } from "../registry/registry.js";
import type { Wanted } from "../registry/wanted.js";
import { ExpressionList } from "../syntax/built-in/list.js";
import type { SyntaxClass } from "../syntax/element.js";
import type { Expression } from "../syntax/expression.js";
import { Match } from "../syntax/match.js";
import { Failure } from "./failure.js";
import type { LineParser } from "./line-parser.js";

const MOST_ALTERNATIVES = 3;

const tentativeClassOf = ({ origin }: Expression): SyntaxClass | undefined =>
  origin instanceof Match && origin.syntax.definition.isTentative ? origin.syntax : undefined;

/**
 * The other readings of a slot's words, if the first is only tentative. In a slot that takes anything, no type helps to
 * tell `size of (blocks above x)` from `(size of blocks) above x`, and the real element may refuse one in its code.
 */
export function alternativesOf(parser: LineParser, reading: Expression | undefined, wanted: Wanted): Expression[] {
  if (!reading || !wanted.isAnything) return [];
  const parts = reading instanceof ExpressionList ? reading.items : [reading];
  if (!parts.some(tentativeClassOf)) return [];
  const { start, end } = reading.origin;
  const alternatives: Expression[] = [];
  const tried = new Set([tentativeClassOf(reading)]);
  const isNew = ({ syntax }: Rule): boolean => !tried.has(syntax);
  while (parts[0] === reading && alternatives.length < MOST_ALTERNATIVES) {
    const alternative = parser.search(start, end, wanted, isNew) as Expression | Failure | undefined;
    if (!alternative || alternative instanceof Failure) break;
    alternatives.push(alternative);
    if (!(alternative.origin instanceof Match)) break;
    tried.add(alternative.origin.syntax);
  }
  if (wanted.accepts !== "anything") return alternatives;
  const literal = parser.expression(start, end, parser.scope.registry.wanted(wanted.isPlural ? "*objects" : "*object"));
  return literal instanceof Failure ? alternatives : [...alternatives, literal];
}
