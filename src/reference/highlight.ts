import { Literal } from "../syntax/built-in/literal.js";
import type { SyntaxElement } from "../syntax/element.js";
import { Expression } from "../syntax/expression.js";
import { Match } from "../syntax/match.js";
import type { Example, Mark } from "./examples.js";

export type Role = "plain" | "keyword" | "expression" | "literal" | "text" | "variable" | "comment";

export interface Token {
  readonly role: Role;
  readonly text: string;
}

function roleOf(element: SyntaxElement): Role {
  if (!(element instanceof Expression)) return "keyword";
  if (element.source instanceof Literal && !(element.origin instanceof Match)) return "literal";
  return element.origin instanceof Match ? "expression" : "plain";
}

/**
 * Colours Skript. Its words have no fixed meaning, so those come from how the example was parsed, and only texts,
 * variables, numbers and comments from how they look.
 */
export function highlight({ lines, marks }: Example): Token[] {
  return lines.flatMap((line, row) => {
    const roles = new Array<Role>(line.length).fill("plain");
    for (const { element, start, end } of marks.filter((mark) => mark.row === row && isWritten(mark, line))) {
      roles.fill(roleOf(element), start, end);
    }
    paintByShape(line, roles);
    const tokens: Token[] = [];
    for (let start = 0, end = 1; end <= line.length; end++) {
      if (roles[end] === roles[start]) continue;
      tokens.push({ role: roles[start], text: line.slice(start, end) });
      start = end;
    }
    return row > 0 ? [{ role: "plain", text: "\n" }, ...tokens] : tokens;
  });
}

/** Defaults, and words that an addon has the parser read, stand nowhere in the line. */
function isWritten({ element, start, end }: Mark, line: string): boolean {
  return !(element instanceof Expression) || (!element.isDefault && line.slice(start, end) === element.origin.text);
}

function paintByShape(line: string, roles: Role[]): void {
  /** The quotes, braces and percent signs that are open. */
  const open: string[] = [];
  for (let at = 0; at < line.length; at++) {
    const [char, inside] = [line[at], open.at(-1)];
    if (inside === undefined && char === "#") {
      roles.fill("comment", at);
      return;
    }
    if (inside === '"' && (char === '"' || char === "%") && line[at + 1] === char) {
      roles.fill("text", at, ++at + 1);
    } else if (inside === '"' || inside === "{") {
      roles[at] = inside === '"' ? "text" : "variable";
      if (char === (inside === '"' ? '"' : "}")) open.pop();
      else if (char === "%" || (inside === "{" && char === "{")) open.push(char);
    } else if (char === '"' || char === "{") {
      roles[at] = char === '"' ? "text" : "variable";
      open.push(char);
    } else if (char === "%" && inside === "%") {
      open.pop();
      roles[at] = open.at(-1) === "{" ? "variable" : "text";
    } else if (/\d/.test(char) && roles[at] === "plain" && !/[a-z_]/i.test(line[at - 1] ?? "")) roles[at] = "literal";
  }
}
