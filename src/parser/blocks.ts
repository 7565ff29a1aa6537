import type { Rule } from "../registry/registry.js";
import { problemOf } from "../runtime/script-error.js";
import type { Line } from "../source/line.js";
import { Block } from "../syntax/block.js";
import { descendantsOf, type SyntaxElement } from "../syntax/element.js";
import { Match } from "../syntax/match.js";
import type { BlockOptions } from "../syntax/parser.js";
import type { Statement } from "../syntax/statement.js";
import { Failure, further } from "./failure.js";
import type { LineParser } from "./line-parser.js";
import { missingColon, needlessColon } from "./problems.js";
import type { Scope } from "./scope.js";

/** Parses the lines under `header`. One bad line never hides the next. */
export function readBlock(scope: Scope, header: Line, options: BlockOptions): Block {
  const { events, enclosing, previous, next, delay, isLenient, restriction, waits: waitsBefore } = scope;
  if (options.owner) scope.enclosing = [...enclosing, options.owner];
  if (options.allowedSyntax) scope.restriction = options;
  if (options.events) {
    scope.events = options.events;
    scope.delay = "no";
  }
  scope.previous = undefined;
  const statements: Statement[] = [];
  let followsBadSection = false;
  const lines = header.children ?? [];
  let index = 0;
  for (const line of lines) {
    const following: Line | undefined = lines[++index];
    scope.next = line.isStray ? undefined : following;
    // An `else` is not to blame for the `if` before it, nor is a block for the colon that its first line lacks.
    scope.isLenient = isLenient || (followsBadSection && (line.children !== undefined || line.isStray));
    const statement = readStatement(scope, line, isLenient || (followsBadSection && line.isStray));
    if (!line.isStray) followsBadSection = !statement && (line.children !== undefined || following?.isStray === true);
    scope.previous = statement;
    if (statement) statements.push(statement);
    if (statement?.waits) {
      scope.delay = "yes";
      scope.waits++;
    }
  }
  const mayWait = scope.waits > waitsBefore;
  scope.delay = options.events || scope.delay === delay ? delay : "maybe";
  scope.events = events;
  scope.enclosing = enclosing;
  scope.previous = previous;
  scope.next = next;
  scope.isLenient = isLenient;
  scope.restriction = restriction;
  return new Block(statements, options.owner, mayWait);
}

/** Checks the block under a line that has an error, for errors of its own. */
export function checkOrphans(scope: Scope, header: Line): void {
  const { isLenient } = scope;
  scope.isLenient = true;
  readBlock(scope, header, {});
  scope.isLenient = isLenient;
}

function readStatement(scope: Scope, line: Line, isLenient: boolean): Statement | undefined {
  const statement = scope.parse<Statement>(line, line.children ? readHeader : readPlainLine);
  scope.isLenient = isLenient;
  statement?.declare?.(scope);
  if (!line.children) return statement;
  if (!statement) {
    checkOrphans(scope, line);
    return undefined;
  }
  try {
    ownerOfBlock(statement)?.load?.(scope, statement.origin.line);
    return statement;
  } catch (error) {
    scope.error(statement.origin, problemOf(error));
    return undefined;
  }
}

export const needsNoBlock = ({ definition }: Rule): boolean => definition.body !== "required";

function readPlainLine(parser: LineParser, start: number, end: number): SyntaxElement | Failure {
  const statement = readEffectOrCondition(parser, start, end);
  if (!(statement instanceof Failure)) return statement;
  const section = parser.search(start, end, "section", ({ pattern }) => pattern.requirement.length > 0);
  if (section === undefined || section instanceof Failure) return statement;
  return Failure.refused(parser.line, start, end, "section", missingColon());
}

function readHeader(parser: LineParser, start: number, end: number): SyntaxElement | Failure {
  const section = parser.element(start, end, "section");
  if (!(section instanceof Failure)) return section;
  const statement = readEffectOrCondition(parser, start, end);
  if (statement instanceof Failure) return further(section, statement) ?? section;
  return ownerOfBlock(statement) ? statement : Failure.refused(parser.line, start, end, "section", needlessColon());
}

function readEffectOrCondition(parser: LineParser, start: number, end: number): SyntaxElement | Failure {
  const effect = parser.element(start, end, "effect", parser.line.children ? undefined : needsNoBlock);
  if (!(effect instanceof Failure)) return effect;
  const condition = parser.element(start, end, "condition");
  return condition instanceof Failure ? (further(effect, condition) ?? effect) : condition;
}

/** The section, or else the outermost effect or expression of a line that can take a block. */
function ownerOfBlock(statement: SyntaxElement): SyntaxElement | undefined {
  const takesBlock = ({ origin }: SyntaxElement): boolean =>
    origin instanceof Match && (origin.syntax.definition.body ?? "none") !== "none";
  return takesBlock(statement) ? statement : descendantsOf(statement).find(takesBlock);
}
