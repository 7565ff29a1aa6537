import { anyEvent } from "../analysis/probe.js";
import { createSkript, type Skript } from "../loader/skript.js";
import type { Addon } from "../registry/addon.js";
import type { EventType } from "../runtime/events.js";
import { type Diagnostic, diagnostic, isError, type Problem, quote, type Span } from "../source/diagnostic.js";
import type { Language } from "../source/language.js";
import { Literal } from "../syntax/built-in/literal.js";
import { descendantsOf, type SyntaxElement } from "../syntax/element.js";
import { Expression } from "../syntax/expression.js";
import { Match } from "../syntax/match.js";
import { Structure } from "../syntax/structure.js";
import type { CommentLine, Place } from "./comments.js";
import { fragmentsIn, unwrapped, wrapped } from "./fragments.js";
import { eventNeededBy, type Subject } from "./subjects.js";

/** An element of an example, and where it stands there. Rows and offsets count from 0. */
export interface Mark {
  readonly element: SyntaxElement;
  readonly row: number;
  readonly start: number;
  readonly end: number;
}

export interface Example {
  readonly lines: readonly string[];
  /** Outermost first. */
  readonly marks: readonly Mark[];
}

export interface Checked {
  readonly examples: readonly Example[];
  /** At their places in the addon's source. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The code for an example that parses, and does not use what it is the example of. */
export const MISSES = "example-misses-its-element";

export const at = ({ file, line, column }: Place, length = 1): Span => ({
  file,
  line,
  column,
  endColumn: column + length,
});

/** Parses examples. Statements that stand under no structure are put in a trigger whose event has every value. */
export class ExampleChecker {
  private readonly skript: Skript;
  private readonly anywhere: EventType;
  /** The events that the element under test needs. */
  private events: readonly EventType[] = [];

  /** @param language that of the examples, if not Skript. They must then be whole files. */
  constructor(
    addons: readonly Addon[],
    private readonly language?: Language,
  ) {
    this.skript = createSkript({ addons: [...addons, fragmentsIn(() => [...this.events, this.anywhere])] });
    this.anywhere = anyEvent(this.skript.types);
  }

  close(): Promise<void> {
    return this.skript.close();
  }

  /** Each example must parse, and must use its subject. */
  check(subject: Subject): Checked {
    this.events = [eventNeededBy(subject) ?? []].flat();
    const diagnostics: Diagnostic[] = [];
    const examples = (subject.declaration?.comment?.examples ?? []).map((lines) => {
      const { marks, errors } = this.parse(lines);
      const report = (span: Span, problem: Problem): unknown => diagnostics.push(diagnostic("error", span, problem));
      for (const error of errors)
        report(error, { ...error, message: `in the example of ${quote(subject.name)}: ${error.message}` });
      if (errors.length === 0 && !marks.some(({ element }) => this.uses(element, subject))) {
        report(at(lines[0], lines[0].text.length), {
          code: MISSES,
          message: `this example parses, but does not use ${quote(subject.name)}`,
          hint: "`skript explain` shows which patterns take a line",
        });
      }
      return { lines: lines.map(({ text }) => text), marks };
    });
    return { examples, diagnostics };
  }

  private parse(lines: readonly CommentLine[]): { marks: Mark[]; errors: Diagnostic[] } {
    const texts = lines.map(({ text }) => text);
    const rows = this.language ? unwrapped(texts) : wrapped(this.skript, texts);
    const elements = new Set<SyntaxElement>();
    const text = rows.map((row) => row.text).join("\n");
    const onElement = (element: SyntaxElement): void => {
      for (const part of descendantsOf(element)) elements.add(part);
    };
    const { diagnostics } = this.skript.parse([{ name: `example${this.language?.extensions[0] ?? ".sk"}`, text }], {
      onElement,
    });
    const locate = ({ line, column, endColumn }: Span): Omit<Mark, "element"> => {
      const { row, prefix = "" } = rows[Math.min(line, rows.length) - 1];
      return { row, start: Math.max(0, column - 1 - prefix.length), end: endColumn - 1 - prefix.length };
    };
    const marks = [...elements]
      .filter(({ span }) => rows[span.line - 1]?.prefix !== undefined)
      .map((element) => ({ element, ...locate(element.span) }));
    const errors = diagnostics.filter(isError).map((error) => {
      const { row, start, end } = locate(error);
      return { ...error, ...at({ ...lines[row], column: lines[row].column + start }, end - start) };
    });
    return { marks, errors };
  }

  private uses(element: SyntaxElement, subject: Subject): boolean {
    const { origin } = element;
    if (subject.kind === "function") return origin instanceof Match && origin.text.startsWith(`${subject.name}(`);
    if (subject.kind !== "type") return origin instanceof Match && origin.syntax === subject.value;
    const { types } = this.skript;
    const type = types.get(subject.name);
    if (element instanceof Literal && (element.value === type || type.definition.is(element.value))) return true;
    if (element instanceof Expression) return element.possibleTypes.some((given) => given.extends(type));
    // A function's parameters and a command's arguments name their types in the header.
    const nouns = type.definition.nouns ?? [type.name];
    return element instanceof Structure && nouns.some((noun) => origin.text.toLowerCase().includes(noun));
  }
}

/** What an entry lacks: a description, or, if one is required, an example. */
export function gapsIn({ kind, name, declaration }: Subject, fallback: Place, isStrict: boolean): Diagnostic[] {
  const comment = declaration?.comment;
  const missing = [
    ...(comment?.summary ? [] : ["description"]),
    ...(isStrict && !comment?.examples.length ? ["example"] : []),
  ];
  return missing.map((part) =>
    diagnostic(isStrict ? "error" : "warning", at(declaration ?? fallback), {
      code: `missing-${part}`,
      message: `the ${kind} ${quote(name)} has no ${part}`,
      hint: declaration
        ? "write it in a doc comment here"
        : "its declaration was not found: export it as a class or a constant, under a doc comment",
    }),
  );
}
