import type { Rule } from "../registry/registry.js";
import { problemOf } from "../runtime/script-error.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { Line } from "../source/line.js";
import { Block } from "../syntax/block.js";
import { stated } from "../syntax/constraint-checks.js";
import { descendantsOf, type SyntaxElement } from "../syntax/element.js";
import { Match } from "../syntax/match.js";
import type { BlockOptions } from "../syntax/parser.js";
import type { Statement } from "../syntax/statement.js";
import { Failure, further } from "./failure.js";
import type { LineParser } from "./line-parser.js";
import type { Place, Waits } from "./place.js";
import { missingColon, needlessColon, waitInBlock } from "./problems.js";
import type { Scope } from "./scope.js";

/** Parses the lines under `header`, which stands at `outer`. One bad line never hides the next. */
export function readBlock(scope: Scope, outer: Place, header: Line, options: BlockOptions): Block {
  const { owner, events = outer.events } = options;
  const { report, isTrial } = outer;
  const isApart = owner && stated(owner, "block");
  const enclosing = owner ? [...(isApart ? [] : outer.enclosing), owner] : outer.enclosing;
  const restriction = options.allowedSyntax ? options : outer.restriction;
  const firstDelay = options.delay ?? (options.events ? "no" : outer.delay);
  const statements: Statement[] = [];
  const lines = header.children ?? [];
  let previous: Statement | undefined;
  let [delay, mayWait, followsError] = [firstDelay, false, false];
  let waitCause = firstDelay === "no" ? undefined : outer.waitCause;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const following: Line | undefined = lines[index + 1];
    const next = line.isStray ? undefined : following;
    // A block is not to blame for the colon that its first line lacks.
    const isLenient = outer.isLenient || (followsError && line.isStray);
    const waits: Waits = { any: false, delays: false, cause: undefined };
    const place: Place = {
      events,
      enclosing,
      previous,
      next,
      delay,
      waitCause,
      followsError,
      isLenient,
      restriction,
      waits,
      report,
      isTrial,
    };
    previous = readStatement(scope, place, line);
    if (!line.isStray) followsError = !previous && (line.children !== undefined || following?.isStray === true);
    if (previous) statements.push(previous);
    const wait = previous && (previous.waits ? "wait" : stated(previous, "waits"));
    if (wait === "wait") delay = "yes";
    else if (previous?.delayAfter) delay = previous.delayAfter;
    else if ((wait || waits.delays) && delay === "no") delay = "maybe";
    const hint = wait && previous && stated(previous, "waitHint");
    waitCause ??= hint ? `in line ${line.number}, ${hint}` : waits.cause;
    mayWait ||= waits.any || previous?.waits === true;
  }
  if (isApart && delay !== "no") scope.error(header, waitInBlock());
  outer.waits.any ||= mayWait;
  if (!options.events && delay !== firstDelay) {
    outer.waits.delays = true;
    outer.waits.cause ??= waitCause;
  }
  return new Block(statements, owner, mayWait, delay);
}

/** `key: value`, or a key of one word above a block. */
export const isEntry = ({ text, children }: Line): boolean =>
  (children ? /^(?!else$|then$)\w+$/i : /^[\w -]+: /).test(text);

/**
 * Checks the block under a line that has an error, for errors of its own. Nothing tells what that block was to hold, so
 * its entries are passed over, and so is all of it if none of its lines is code.
 */
export function checkOrphans(scope: Scope, header: Line): void {
  const lines = header.children?.filter((line) => !isEntry(line)) ?? [];
  const found: Diagnostic[] = [];
  const code = Object.assign(header.change([]), { children: lines });
  readBlock(scope, { ...scope.place, isLenient: true, report: (item) => found.push(item) }, code, {});
  const unknown = new Set(found.filter(({ code }) => code.startsWith("unknown-")).map(({ line }) => line));
  if (lines.every(({ number }) => unknown.has(number))) return;
  // What the failed line would have told, such as the type of a loop's value, decides what can be changed.
  for (const item of found) if (item.code !== "cannot-change") scope.report(item);
}

function readStatement(scope: Scope, place: Place, line: Line): Statement | undefined {
  return scope.at(place, () => complete(scope, line, scope.parse(line, line.children ? readHeader : readPlainLine)));
}

/** Lets a statement say what holds after it, and read its block. */
function complete(scope: Scope, line: Line, statement: Statement | undefined): Statement | undefined {
  if (!statement) {
    if (line.children) checkOrphans(scope, line);
    return undefined;
  }
  try {
    statement.declare?.(scope);
    for (const review of scope.constraints.reviews) review(statement, scope);
    if (line.children) ownerOfBlock(statement)?.load?.(scope, statement.origin.line);
    return statement;
  } catch (error) {
    scope.error(statement.origin, problemOf(error, statement));
    return undefined;
  }
}

export const needsNoBlock = ({ definition }: Pick<Rule, "definition">): boolean => definition.body !== "required";

function readPlainLine(parser: LineParser, start: number, end: number): SyntaxElement | Failure {
  const statement = readEffectOrCondition(parser, start, end);
  if (!(statement instanceof Failure)) return statement;
  const bare = parser.search(start, end, "section", needsNoBlock);
  if (bare && !(bare instanceof Failure)) return bare;
  const isWorthTrying = (rule: Rule): boolean => !needsNoBlock(rule) && rule.pattern.requirement.length > 0;
  const section = parser.search(start, end, "section", isWorthTrying);
  if (section === undefined || section instanceof Failure) return further(statement, bare) ?? statement;
  return Failure.refused(parser.line, start, end, "section", missingColon());
}

function readHeader(parser: LineParser, start: number, end: number): SyntaxElement | Failure {
  const section = parser.element(start, end, "section");
  if (!(section instanceof Failure)) return section;
  const statement = readEffectOrCondition(parser, start, end);
  if (statement instanceof Failure) return further(section, statement) ?? section;
  if (ownerOfBlock(statement)) return statement;
  // An effect that takes no block may have matched before one that does.
  const other = parser.element(start, end, "effect", ({ definition }) => (definition.body ?? "none") !== "none");
  return !(other instanceof Failure) ? other : Failure.refused(parser.line, start, end, "section", needlessColon());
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
