import { OutOfSteps } from "../pattern/matcher.js";
import { problemOf } from "../runtime/script-error.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { lineTooComplex, nestedTooDeeply } from "../source/limits.js";
import type { Excerpt, Line } from "../source/line.js";
import { descendantsOf, type SyntaxElement } from "../syntax/element.js";
import type { Match, Origin } from "../syntax/match.js";
import { explain, type Retry } from "./explain.js";
import { Failure, further } from "./failure.js";
import { secondTry } from "./fallbacks.js";
import { LineParser } from "./line-parser.js";
import { changesOf, isStillValid, repairsFor } from "./repairs.js";
import type { Scope } from "./scope.js";

/** The `init` that is running, and the furthest failure of what it has parsed. */
interface Init {
  readonly match: Match;
  failure: Failure | undefined;
}

/** One way to read a stretch. It gives nothing to have nothing reported. */
export type Read = (parser: LineParser, start: number, end: number) => SyntaxElement | Failure | undefined;

/**
 * Takes words to their element or their error. Within an `init`, a reading is one of many that are tried, and its
 * outcome is only noted. Otherwise it is final, and its error or its warnings are reported.
 */
export class Reader {
  /** The parser of the line that is being read. */
  current: LineParser | undefined = undefined;
  private init: Init | undefined = undefined;

  constructor(private readonly scope: Scope) {}

  /** @param known an element that the result stands for, and that its owner already has among its parts */
  read(where: Excerpt, read: Read, known?: SyntaxElement): SyntaxElement | undefined {
    const { current, init } = this;
    const parser = this.parserOf(where.line);
    this.current = parser;
    try {
      if (!init) return this.settle(parser, where, read);
      const result = parser === current ? read(parser, where.start, where.end) : this.readAnyhow(parser, where, read);
      if (!(result instanceof Failure)) {
        if (result && !known) init.match.inner = [...(init.match.inner ?? []), result];
        return result;
      }
      const { line, start, end } = init.match;
      const failure =
        where.line === line ? result : new Failure({ ...result.blame, line, start, end }, result.progress);
      init.failure = further(init.failure, failure) ?? failure;
      return undefined;
    } finally {
      this.current = current;
    }
  }

  /** Whether what is read now is final. */
  get isSettling(): boolean {
    return this.init === undefined;
  }

  parserOf(line: Line): LineParser {
    return this.current?.line === line ? this.current : new LineParser(this.scope, line);
  }

  /** Runs `parse` with an empty memo, for words that may mean something else there than they did so far. */
  afresh<T>(parse: () => T): T {
    const { current } = this;
    if (!current) return parse();
    const { memo } = current;
    current.memo = new Map();
    try {
      return parse();
    } finally {
      current.memo = memo;
    }
  }

  beginInit(match: Match): Init | undefined {
    const outer = this.init;
    this.init = { match, failure: undefined };
    return outer;
  }

  endInit(outer: Init | undefined): Failure | undefined {
    const failure = this.init?.failure;
    this.init = outer;
    return failure;
  }

  /** @param origin that of the element which must end up in the line's reading for the warning to be shown */
  warn(warning: Diagnostic, origin: Origin | undefined = this.init?.match): void {
    if (!origin) this.show(warning);
    else if (this.current) {
      this.current.warnings ??= [];
      this.current.warnings.push([origin, warning]);
    }
  }

  /** Reads without the addons' fallbacks, and only if that fails with them. The parser that got further is left current. */
  private readAnyhow(first: LineParser, { start, end }: Excerpt, read: Read): ReturnType<Read> {
    const plain = read(first, start, end);
    if (!(plain instanceof Failure)) return plain;
    const second = secondTry(first);
    if (!second) return plain;
    this.current = second;
    try {
      const result = read(second, start, end);
      if (!(result instanceof Failure) || result.progress > plain.progress) return result;
    } catch (error) {
      if (!(error instanceof OutOfSteps)) throw error;
    }
    this.current = first;
    return plain;
  }

  private settle(first: LineParser, where: Excerpt, read: Read): SyntaxElement | undefined {
    const { scope } = this;
    const { tooDeep } = first.scan;
    if (tooDeep !== undefined) {
      scope.error(where.line.slice(tooDeep, tooDeep + 1), nestedTooDeeply("brackets"));
      return undefined;
    }
    try {
      const result = this.readAnyhow(first, where, read);
      const parser = this.current ?? first;
      if (result instanceof Failure) {
        const repairs = repairsFor(parser, where);
        const retry = this.retry(parser, where, read);
        // What the server's version still has is read in today's words.
        const valid = repairs.filter((repair) => isStillValid(repair, scope));
        const reading = valid.length > 0 ? retry(changesOf(valid)) : undefined;
        if (!reading) scope.report(explain(parser, where, result, repairs, retry));
        return reading;
      }
      if (!result) return undefined;
      if (parser.warnings) this.showWarningsIn(result, parser.warnings);
      return result;
    } catch (error) {
      scope.error(where, error instanceof OutOfSteps ? lineTooComplex() : problemOf(error));
      return undefined;
    }
  }

  private retry(parser: LineParser, where: Excerpt, read: Read): Retry {
    return (changes, moreRules = []) => {
      const line = where.line.change(changes);
      const mended = new LineParser(this.scope, line, parser.withFallbacks, [...parser.admitted, ...moreRules]);
      mended.steps = parser.steps;
      this.current = mended;
      try {
        const result = read(mended, where.start, where.end + line.text.length - where.line.text.length);
        return result instanceof Failure ? undefined : result;
      } catch (error) {
        if (error instanceof OutOfSteps) return undefined;
        throw error;
      } finally {
        this.current = parser;
        parser.steps = Math.max(mended.steps, parser.steps >> 1);
      }
    };
  }

  private showWarningsIn(element: SyntaxElement, warnings: readonly [Origin, Diagnostic][]): void {
    const origins = new Set(descendantsOf(element).map(({ origin }) => origin));
    for (const [origin, warning] of warnings) if (origins.has(origin)) this.show(warning);
  }

  private show(warning: Diagnostic): void {
    if (!this.scope.script.silencedWarnings.has(warning.code)) this.scope.report(warning);
  }
}
