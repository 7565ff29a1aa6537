import type { Rule } from "../registry/registry.js";
import { Calculation } from "../syntax/built-in/calculation.js";
import { ConditionValue } from "../syntax/built-in/condition-value.js";
import { ExpressionList } from "../syntax/built-in/list.js";
import { Text } from "../syntax/built-in/text.js";
import { Variable } from "../syntax/built-in/variable.js";
import { NoValue } from "../syntax/built-in/wrapper.js";
import type { SyntaxElement } from "../syntax/element.js";
import { Expression } from "../syntax/expression.js";
import { Match } from "../syntax/match.js";
import { listInWords, pluralOf } from "../types/names.js";
import { nameOf } from "./probe.js";

/** What the parser made of some words. */
export interface Tree {
  readonly text: string;
  /** A kind of syntax, or one of the forms that the parser reads itself: `variable`, `literal`, `text`, `list` … */
  readonly kind: string;
  readonly element?: string;
  readonly addon?: string;
  readonly pattern?: string;
  readonly tags?: readonly string[];
  /** What an expression gives, such as `texts`. */
  readonly type?: string;
  /** What its slot converts that to. */
  readonly convertedTo?: string;
  /** Whether it fills a slot that the line left out. */
  readonly isDefault?: boolean;
  readonly parts: readonly Tree[];
}

function typeOf({ possibleTypes, isSingle }: Expression): string {
  return listInWords(
    possibleTypes.map(({ noun }) => (isSingle ? noun : pluralOf(noun))),
    "or",
  );
}

function formOf(element: SyntaxElement): string {
  if (element instanceof Variable) return "variable";
  if (element instanceof ExpressionList) return element.isAnd ? "and-list" : "or-list";
  if (element instanceof Calculation) return `calculation with ${element.operator.sign}`;
  if (element instanceof ConditionValue) return "condition as a value";
  return element instanceof Text ? "text" : "literal";
}

export function treeOf(outer: SyntaxElement, rules: readonly Rule[]): Tree {
  const element = outer instanceof Expression ? outer.source : outer;
  const { origin, tags } = element;
  const rule =
    origin instanceof Match
      ? rules.find(({ syntax, patternIndex }) => syntax === origin.syntax && patternIndex === origin.patternIndex)
      : undefined;
  const [type, wanted] = [element, outer].map((item) => (item instanceof Expression ? typeOf(item) : undefined));
  return {
    text: origin.text,
    kind: rule?.kind ?? formOf(element),
    element: rule && nameOf(rule.syntax),
    addon: rule?.addon.name,
    pattern: rule?.pattern.source,
    tags: tags.length > 0 ? tags : undefined,
    type,
    convertedTo: wanted === type ? undefined : wanted,
    isDefault: (outer instanceof Expression && outer.isDefault) || undefined,
    parts: element.parts.filter((part) => !(part instanceof NoValue)).map((part) => treeOf(part, rules)),
  };
}
