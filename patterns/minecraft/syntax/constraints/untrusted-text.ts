import {
  Condition,
  type Expression,
  type Line,
  Literal,
  type Parser,
  quote,
  Section,
  type Statement,
  type SyntaxElement,
  Variable,
} from "skriptkit";
import { ExprArgument } from "../commands/arguments.js";
import { StructCommand } from "../commands/declaration.js";
import { is } from "./operands.js";

// Follows what a player typed through one trigger, line by line. It errs towards silence: any test of the text counts as
// a check of it, wherever that stands, and a trigger that asks for a permission trusts its player from there on.

/** What is known of one trigger so far. A source is named by a key, such as `message` or `argument 1`. */
interface Trail {
  isTrusted: boolean;
  /** The sources that each local variable has text from. */
  readonly variables: Map<string, readonly string[]>;
  readonly checked: Set<string>;
}

const trails = new WeakMap<SyntaxElement, Trail>();

const CONSOLE_COMMAND =
  /^(execute |(make|let) )?(the )?(console|server) (command|execute)|^(execute )?(the )?commands? (?!.* by (?!(the )?(console|server)$)[^"]*$)/i;
const FORMATTED = /^formatted /i;
/** Text cannot bring a tag through these, though it can bring a command's arguments. */
const UNFORMATTED = /^(un|non)-?(colou?red|formatted) /i;
const PERMISSION = /\b(permissions?|op|operator)\b/i;
const NO_CHECK = /\b(set|exists?|empty)$|""$/i;

const isText = (element: SyntaxElement): element is Expression =>
  "possibleTypes" in element && (element instanceof Variable || is(element as Expression, "string/textcomponent"));

function startTrail(owner: SyntaxElement): Trail {
  const isRestricted = ({ text }: Line): boolean =>
    /^(permission *: *\S|executable by *: *(the )?console$)/i.test(text);
  const trail: Trail = { isTrusted: false, variables: new Map(), checked: new Set() };
  if (!(owner instanceof StructCommand)) return trail;
  const typed = owner.arguments.flatMap((argument, index) =>
    argument?.type.name === "string" ? { ...argument, index } : [],
  );
  trail.isTrusted = typed.length === 0 || (owner.origin.line.children ?? []).some(isRestricted);
  for (const { name, index } of typed) if (name) trail.variables.set(`{_${name}}`, [`argument ${index + 1}`]);
  return trail;
}

function keyOfSource(element: Expression): string | undefined {
  if (element instanceof ExprArgument) return `argument ${element.argumentNumber}`;
  const found = /^(?:the )?(?:(?:chat[ -])?(message)|(?:full|complete|whole) (command))$/i.exec(String(element));
  return found?.[1] ?? found?.[2];
}

/** The sources that an element has text from. A number or a player that is made of them is safe. */
function sourcesIn(element: SyntaxElement, trail: Trail, stopsAt?: RegExp): readonly string[] {
  const { source = element } = element as Partial<Expression>;
  if (source !== element) return sourcesIn(source, trail, stopsAt);
  if (element instanceof Literal || !isText(element) || stopsAt?.test(String(element))) return [];
  if (element instanceof Variable) return trail.variables.get(String(element).toLowerCase()) ?? [];
  const key = keyOfSource(element);
  return key ? [key.toLowerCase()] : element.parts.flatMap((part) => sourcesIn(part, trail, stopsAt));
}

function* within(element: SyntaxElement): Generator<SyntaxElement> {
  yield element;
  for (const part of element.parts) yield* within(part);
}

function noteChecks(test: SyntaxElement, trail: Trail): void {
  const { text } = test.origin;
  trail.isTrusted = PERMISSION.test(text.replace(/"[^"]*"/g, ""));
  if (NO_CHECK.test(text)) return;
  for (const part of within(test)) for (const source of sourcesIn(part, trail)) trail.checked.add(source);
}

/** Warns where a player's text reaches `formatted` or a console command, and nothing has looked at it. */
export function reviewUntrustedText(statement: Statement, parser: Parser): void {
  const [owner] = parser.enclosing;
  const isTyped =
    owner instanceof StructCommand || parser.events.some(({ name }) => name === "chat" || name === "command");
  if (!owner || !isTyped) return;
  const trail = trails.get(owner) ?? startTrail(owner);
  trails.set(owner, trail);
  // The line above that has an error may be the check.
  if (trail.isTrusted || parser.isLenient) return;
  const { text } = statement.origin;
  if (
    statement instanceof Condition ||
    statement instanceof Section ||
    /^replace |^regex replace | if [^"]*$/i.test(text)
  ) {
    noteChecks(statement, trail);
    return;
  }
  const warn = (sink: SyntaxElement, harm: string, stopsAt?: RegExp): void => {
    const source = sink.parts.flatMap((part) => sourcesIn(part, trail, stopsAt)).find((it) => !trail.checked.has(it));
    if (!source) return;
    parser.warn(sink.origin, {
      code: "untrusted-text",
      message: `what the player typed as the ${quote(source)} gets here unchecked, so ${harm}`,
      hint: "test it first, as with `is alphanumeric`, or ask for a permission",
    });
  };
  if (CONSOLE_COMMAND.test(text)) warn(statement, "they decide part of what the console runs");
  for (const part of /formatted /i.test(text) ? within(statement) : []) {
    if (isText(part) && part.source === part && FORMATTED.test(String(part)))
      warn(part, "they can add tags that run commands or open links", UNFORMATTED);
  }
  const [target, value] = statement.slots;
  if (target instanceof Variable && target.isLocal && value && /^set /i.test(text))
    trail.variables.set(String(target).toLowerCase(), sourcesIn(value, trail));
}
