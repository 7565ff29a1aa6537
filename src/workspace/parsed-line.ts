import { Failure } from "../parser/failure.js";
import type { LineParser } from "../parser/line-parser.js";
import { nearestPatterns } from "../parser/nearest.js";
import type { Settled } from "../parser/scope.js";
import type { Excerpt, Line } from "../source/line.js";
import type { SyntaxKind } from "../syntax/definition.js";
import { descendantsOf, type SyntaxElement } from "../syntax/element.js";
import { Expression } from "../syntax/expression.js";

/** How far a line with an error makes sense. */
export interface Expectation {
  /** The column of the first character that does not fit. */
  readonly column: number;
  /** What could stand there, in words. */
  readonly expected: readonly string[];
}

/** A value in a failed line is hardly ever longer than this many words. */
const MOST_TOKENS = 24;

/** A line of code, and what the parser made of it. */
export class ParsedLine {
  children: readonly ParsedLine[] = [];
  private found: readonly SyntaxElement[] | undefined;

  /** @internal */
  constructor(
    /** As it is written, before any option is filled in. */
    readonly line: Line,
    readonly parent: ParsedLine | undefined,
    /** @internal In the order in which they were made, each with the place where it was. */
    readonly readings: readonly Settled[],
  ) {}

  get hasFailed(): boolean {
    return this.readings.some(({ element }) => !element);
  }

  /** The outermost elements: its statement, the values of its entry, or where it failed the values that make sense. */
  get elements(): readonly SyntaxElement[] {
    this.found ??= this.readings.flatMap((reading) => reading.element ?? understood(reading));
    return this.found;
  }

  /** Its elements and all within them, outermost first. Defaults, which it does not write, are left out. */
  walk(): SyntaxElement[] {
    const all = new Set(this.elements.flatMap(descendantsOf));
    return [...all]
      .filter((element) => !(element instanceof Expression && element.isDefault))
      .filter(({ origin }) => this.readings.some(({ where }) => where.line === origin.line));
  }

  /**
   * @internal For a line that was not read as code, such as an option's, the elements that its words would be. They may
   * hold names that must be renamed with the others.
   */
  get guesses(): SyntaxElement[] {
    let around = this.parent;
    while (around && around.readings.length === 0) around = around.parent;
    if (this.readings.length > 0 || !around || !/[{(]/.test(this.line.text)) return [];
    const values = understood({ ...around.readings[0], where: this.line.slice(0) });
    return values.flatMap(descendantsOf).filter(({ origin }) => origin.line === this.line);
  }

  /** If it has failed, where the nearest patterns stop fitting. */
  get expectation(): Expectation | undefined {
    const reading = this.readings.find(({ element }) => !element);
    if (!reading) return undefined;
    const { line } = reading.where;
    const kinds: SyntaxKind[] = this.parent ? ["effect", "condition", "section"] : ["structure"];
    const rules = reading.scope.registry.rules.filter(({ kind }) => kinds.includes(kind));
    const stops = ask(reading, line.slice(0), (parser) => nearestPatterns(parser, rules, 3)) ?? [];
    const furthest = stops.filter(({ at }) => at === stops[0].at);
    const expected = [...new Set(furthest.flatMap((stop) => stop.expected))];
    return expected.length > 0 ? { column: line.span(stops[0].at).column, expected } : undefined;
  }
}

/**
 * Puts a question to the parser at the place of an earlier reading, in its event and among its loops and arguments.
 * Nothing is reported, and the answer is nothing if the words are past the parser's limits.
 */
export function ask<T>({ scope, place }: Settled, words: Excerpt, question: (parser: LineParser) => T): T | undefined {
  let answer: T | undefined;
  scope.at({ ...place, report: () => undefined, isTrial: true }, () =>
    scope.reader.read(words, (parser) => {
      answer = question(parser);
      return undefined;
    }),
  );
  return answer;
}

/** From the left, the longest runs of words that are values. */
function understood(reading: Settled): SyntaxElement[] {
  const values: SyntaxElement[] = [];
  ask(reading, reading.where, (parser) => {
    const { ends, folded } = parser.scan;
    const search = (from: number, to: number): void => {
      for (let start = from; start < to; ) {
        const stops: number[] = [];
        for (
          let end = ends[start];
          end > (stops.at(-1) ?? start) && end <= to && stops.length < 2 * MOST_TOKENS;
          end = ends[end]
        )
          stops.push(end);
        const valueTo = (end: number): SyntaxElement | Failure => parser.expression(start, end, reading.scope.anything);
        const end = folded[start] === " " ? undefined : stops.findLast((stop) => !(valueTo(stop) instanceof Failure));
        if (end !== undefined) values.push(valueTo(end) as SyntaxElement);
        // The brackets, text or variable that failed may still hold values.
        else if ('("{'.includes(folded[start]) && stops.length > 0) search(start + 1, stops[0] - 1);
        start = end ?? stops[0] ?? start + 1;
      }
    };
    search(reading.where.start, reading.where.end);
  });
  return values;
}
