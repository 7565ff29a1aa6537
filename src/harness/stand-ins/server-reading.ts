import type { Skript } from "../../loader/skript.js";
import { isError } from "../../source/diagnostic.js";
import type { Excerpt, Line, Source } from "../../source/line.js";
import { ExpressionList } from "../../syntax/built-in/list.js";
import { Literal } from "../../syntax/built-in/literal.js";
import type { SyntaxKind } from "../../syntax/definition.js";
import type { SyntaxElement } from "../../syntax/element.js";
import { SkriptEvent } from "../../syntax/event.js";
import { Expression } from "../../syntax/expression.js";
import { Match } from "../../syntax/match.js";
import { Condition, Statement } from "../../syntax/statement.js";

/** What a server makes of some words. */
export interface Reading {
  readonly text: string;
  /** Whether it is a catalog's element, and not an addon's that refuses something here. */
  readonly isListed: boolean;
  /** Where its slots are, from its own start, without those that hold a literal. */
  readonly slots: readonly (readonly [start: number, end: number])[];
  /** For an expression: the names of its types. */
  readonly types: readonly string[];
  readonly isSingle: boolean;
}

export const placeOf = ({ file, number }: Line): string => `${file}:${number}`;
/**
 * The server may have read a line's old words as today's. Its event, and a statement or a condition that runs to its end,
 * are therefore found by where they are, and not by their words.
 */
function keyOf(kind: SyntaxKind, { line, start, end, text }: Excerpt): string {
  const isTail = kind !== "expression" && end === line.text.length;
  return `${placeOf(line)} ${kind} ${kind === "event" ? "" : isTail ? start : `:${text}`}`;
}

const isListed = ({ origin }: SyntaxElement): boolean =>
  origin instanceof Match && origin.syntax.definition.isTentative === true;

/** How a server reads a project, by its catalogs, as `check` does. */
export class ServerReading {
  private readonly readings = new Map<string, Reading>();
  /** The lines that it takes for code, whether valid or not. */
  private readonly codeLines = new Set<string>();

  constructor(server: Skript, sources: readonly Source[]) {
    const onElement = (element: SyntaxElement): void => {
      if (element instanceof Statement) this.codeLines.add(placeOf(element.origin.line));
      this.note(element, undefined);
    };
    const { diagnostics } = server.parse(sources, { onElement });
    for (const { file, line } of diagnostics.filter(isError)) this.codeLines.add(`${file}:${line}`);
  }

  /** What the server makes of exactly these words, if it is an element of this kind. */
  find(kind: SyntaxKind, words: Excerpt): Reading | undefined {
    const reading = this.readings.get(keyOf(kind, words));
    return reading && (reading.text === words.text ? reading : { ...reading, slots: [] });
  }

  /** Whether a line is code, and not an entry such as `name: value`. */
  isCode(line: Line): boolean {
    return this.codeLines.has(placeOf(line));
  }

  /** @param owner the element whose slot it fills */
  private note(part: SyntaxElement, owner: SyntaxElement | undefined): void {
    if (part instanceof Expression && part.isDefault) return;
    const element = part instanceof Expression ? part.source : part;
    const { origin } = element;
    const isLiteral = element instanceof Literal;
    // No test should have to give a value to the name of a sound: what it is the slot of stands in as a whole.
    if (isLiteral && owner && isListed(owner)) return;
    if (origin instanceof Match || isLiteral) {
      const expression = element instanceof Expression ? element : undefined;
      this.readings.set(keyOf(kindOf(element, owner), origin), {
        text: origin.text,
        isListed: isListed(element),
        slots: slotsOf(element),
        types: expression?.possibleTypes.map(({ name }) => name) ?? [],
        isSingle: expression?.isSingle ?? true,
      });
    }
    for (const inner of element.parts) this.note(inner, element instanceof ExpressionList ? owner : element);
  }
}

function kindOf(element: SyntaxElement, owner: SyntaxElement | undefined): SyntaxKind {
  if (element instanceof Expression) return "expression";
  if (element instanceof SkriptEvent) return "event";
  if (!(element instanceof Statement)) return "structure";
  if (!owner && element.origin.line.children) return "section";
  return element instanceof Condition ? "condition" : "effect";
}

function slotsOf({ origin, slots }: SyntaxElement): Reading["slots"] {
  return slots
    .flatMap((slot) => (slot && !slot.isDefault && !(slot.source instanceof Literal) ? slot.origin : []))
    .filter(({ line, start, end }) => line === origin.line && start >= origin.start && end <= origin.end)
    .map(({ start, end }) => [start - origin.start, end - origin.start] as const)
    .sort(([a], [b]) => a - b);
}
