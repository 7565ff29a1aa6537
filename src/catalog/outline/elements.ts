import { defineEvent, type EventType } from "../../runtime/events.js";
import type { Flow } from "../../runtime/flow.js";
import { isError } from "../../source/diagnostic.js";
import { Line } from "../../source/line.js";
import { EventValueExpression } from "../../syntax/built-in/event-value.js";
import type { SyntaxDefinition, SyntaxKind } from "../../syntax/definition.js";
import type { SyntaxClass, SyntaxElement } from "../../syntax/element.js";
import { SkriptEvent } from "../../syntax/event.js";
import { Expression } from "../../syntax/expression.js";
import type { Match, Origin } from "../../syntax/match.js";
import type { Parser } from "../../syntax/parser.js";
import { Section } from "../../syntax/section.js";
import { Condition, Effect } from "../../syntax/statement.js";
import { Structure } from "../../syntax/structure.js";
import { ANY_CHANGE, type ChangeMode } from "../../types/definitions.js";
import type { Type } from "../../types/type.js";
import { cannotRun } from "../listing.js";
import type { ElementOutline } from "./outline.js";

interface Outlined extends SyntaxDefinition {
  readonly outline: ElementOutline;
}

const outlineOf = ({ origin }: SyntaxElement): ElementOutline =>
  ((origin as Match).syntax.definition as Outlined).outline;

/** Whether only the element's own code could answer this. */
const isUnknown = (element: SyntaxElement, member: ElementOutline["overrides"][number]): boolean =>
  outlineOf(element).overrides.includes(member);

/** A class's own `load` may give its block any event. */
const blockEvent = defineEvent({ name: "block's", isCancellable: true, isOpen: true });

const ENTRY = /^[\w-]+(?: [\w-]+){0,3}?(?: *: .+)?$/;

/** Checks a block that may hold code, `key: value` entries, and entries that are blocks of the same. */
function readBlock(owner: SyntaxElement, parser: Parser, header: Line): void {
  const part = ({ file, number, column, text }: Line, children: Line[]): Line =>
    Object.assign(new Line(file, number, column, text), { children });
  const options = { owner, events: [...parser.events, blockEvent] };
  const isEntry = (line: Line): boolean => {
    if (!ENTRY.test(line.text) || /^else\b/i.test(line.text)) return false;
    if (!line.children) return line.text.includes(": ");
    return parser.collect(() => parser.block(part(header, [part(line, [])]), options)).some(isError);
  };
  const lines = header.children ?? [];
  const entries =
    owner instanceof Structure || lines.some(({ text }) => /^[\w -]+: /.test(text)) ? lines.filter(isEntry) : [];
  for (const entry of entries) if (entry.children) readBlock(owner, parser, entry);
  parser.block(
    part(
      header,
      lines.filter((line) => !entries.includes(line)),
    ),
    options,
  );
}

function load(owner: SyntaxElement, parser: Parser, line: Line): void {
  if (!isUnknown(owner, "load")) parser.block(line, { owner });
  else if (!outlineOf(owner).holdsData) {
    const input = { types: parser.types.object.alone, isKeyed: true, cell: parser.cell() };
    Object.assign(owner, { input, output: { type: "objects", put: () => undefined } });
    readBlock(owner, parser, line);
  }
}

class OutlinedExpression extends Expression {
  override load(parser: Parser, line: Line): void {
    load(this, parser, line);
  }

  getAll(): unknown[] {
    return cannotRun(this);
  }

  override get possibleTypes(): readonly Type[] {
    return isUnknown(this, "possibleTypes") ? this.types.object.alone : super.possibleTypes;
  }

  override get isSingle(): boolean {
    return isUnknown(this, "isSingle") || super.isSingle;
  }

  override get mayBeSeveral(): boolean {
    return isUnknown(this, "isSingle") || super.mayBeSeveral;
  }

  override get isKeyed(): boolean {
    return isUnknown(this, "isKeyed");
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    const changes = isUnknown(this, "acceptChange") ? ANY_CHANGE : outlineOf(this).changes;
    return changes?.[mode] ?? super.acceptChange(mode);
  }

  override setTime(): boolean {
    return isUnknown(this, "setTime");
  }

  override isLoopOf(): boolean {
    return isUnknown(this, "isLoopOf");
  }
}

class OutlinedEffect extends Effect {
  override load(parser: Parser, line: Line): void {
    load(this, parser, line);
  }

  execute(): Flow {
    return cannotRun(this);
  }
}

class OutlinedCondition extends Condition {
  check(): boolean {
    return cannotRun(this);
  }
}

class OutlinedSection extends Section {
  override load(parser: Parser, line: Line): void {
    load(this, parser, line);
  }

  override get isLoop(): boolean {
    return isUnknown(this, "isLoop");
  }

  execute(): Flow {
    return cannotRun(this);
  }
}

class OutlinedStructure extends Structure {
  override load(parser: Parser, line: Line): void {
    load(this, parser, line);
  }
}

class OutlinedEvent extends SkriptEvent {}
class OutlinedEventValue extends EventValueExpression {}

/** The names of the values that a block's own event has are in its class's code. */
export class ExprBlockValue extends Expression.of("object", "[the] event-<[a-z][a-z -]*>", { events: [blockEvent] }) {
  getAll(): unknown[] {
    return cannotRun(this);
  }

  override get mayBeSeveral(): boolean {
    return true;
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return ANY_CHANGE[mode];
  }
}

const BASES: Readonly<Record<SyntaxKind, new (origin: Origin) => SyntaxElement>> = {
  expression: OutlinedExpression,
  effect: OutlinedEffect,
  condition: OutlinedCondition,
  section: OutlinedSection,
  event: OutlinedEvent,
  structure: OutlinedStructure,
};

/** @param events the outline's, as the engine's */
export function classOf(outline: ElementOutline, events: readonly EventType[]): SyntaxClass {
  const { kind, patterns, returns, priority, order, body, isSingle, isEventValue } = outline;
  const confinedTo = outline.events?.map((index) => events[index]);
  class Outlined extends (isEventValue ? (OutlinedEventValue as (typeof BASES)[SyntaxKind]) : BASES[kind]) {
    static readonly definition = {
      ...{ kind, patterns, returns, priority, order, body, isSingle, outline },
      events: confinedTo && [...confinedTo, blockEvent],
      listensTo: outline.listensTo?.map((index) => events[index]),
    };
  }
  return Object.defineProperty(Outlined, "name", { value: outline.id });
}
