import type { Span } from "../source/diagnostic.js";
import { Calculation } from "../syntax/built-in/calculation.js";
import { Literal } from "../syntax/built-in/literal.js";
import { Text } from "../syntax/built-in/text.js";
import { Variable } from "../syntax/built-in/variable.js";
import type { SyntaxElement } from "../syntax/element.js";
import { SkriptEvent } from "../syntax/event.js";
import { Expression } from "../syntax/expression.js";
import { Match } from "../syntax/match.js";
import type { Document } from "../workspace/document.js";

/** The roles that words can have, by the names that editors' themes know. */
export const ROLES = [
  "keyword",
  "event",
  "property",
  "function",
  "variable",
  "macro",
  "string",
  "number",
  "enumMember",
  "operator",
  "comment",
] as const;

export type Role = (typeof ROLES)[number];

export interface Highlight extends Span {
  readonly role: Role;
}

/** What the parser took each stretch of a file for, from the top. No two overlap. */
export function highlights(document: Document): Highlight[] {
  const rows = document.lines.map(({ indent, code, comment }) => {
    const roles = new Array<Role | undefined>(indent.length + code.length + comment.length).fill(undefined);
    return roles.fill("comment", roles.length - comment.trimStart().length);
  });
  const paint = ({ line, column, endColumn }: Span, role: Role): void =>
    void rows[line - 1]?.fill(role, column - 1, endColumn - 1);
  // Inner elements come later, and so paint over the ones around them.
  for (const parsed of document.code) for (const element of parsed.walk()) paint(element.span, roleOf(element));
  for (const { span, kind, isDeclaration } of document.names) {
    if (kind.name === "option")
      paint(isDeclaration ? span : { ...span, column: span.column - 2, endColumn: span.endColumn + 1 }, "macro");
    else paint(span, kind.name === "variable" ? "variable" : "function");
  }
  return rows.flatMap((roles, index) => {
    const found: Highlight[] = [];
    for (let start = 0, end = 1; start < roles.length; start = end++) {
      const role = roles[start];
      while (end < roles.length && roles[end] === role) end++;
      if (role) found.push({ file: document.name, line: index + 1, column: start + 1, endColumn: end + 1, role });
    }
    return found;
  });
}

function roleOf(outer: SyntaxElement): Role {
  if (!(outer instanceof Expression)) return outer instanceof SkriptEvent ? "event" : "keyword";
  const { source } = outer;
  if (source instanceof Variable) return "variable";
  if (source instanceof Text || (source instanceof Literal && source.origin.text[0] === '"')) return "string";
  if (source instanceof Calculation) return "operator";
  if (source.origin instanceof Match) return "property";
  return source instanceof Literal ? (/^-?[\d.]+$/.test(source.origin.text) ? "number" : "enumMember") : "keyword";
}
