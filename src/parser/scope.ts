import { OutOfSteps } from "../pattern/matcher.js";
import type { Time } from "../pattern/slot-spec.js";
import type { Registry, Rule } from "../registry/registry.js";
import type { Wanted } from "../registry/wanted.js";
import { Context } from "../runtime/context.js";
import type { Engine } from "../runtime/engine.js";
import type { EventType } from "../runtime/events.js";
import { Cell, Frame } from "../runtime/frame.js";
import type { Script } from "../runtime/script.js";
import { problemOf } from "../runtime/script-error.js";
import { type Diagnostic, diagnostic, isError, type Problem, type Report } from "../source/diagnostic.js";
import { LIMITS, lineTooComplex, lineTooLong, nestedTooDeeply } from "../source/limits.js";
import { type Excerpt, Line, narrow } from "../source/line.js";
import { Block } from "../syntax/block.js";
import type { SyntaxKind } from "../syntax/definition.js";
import { descendantsOf, type SyntaxElement } from "../syntax/element.js";
import type { SkriptEvent } from "../syntax/event.js";
import type { Expression } from "../syntax/expression.js";
import type { Match, Origin } from "../syntax/match.js";
import type { BlockOptions, Parser, Words } from "../syntax/parser.js";
import type { ValueOfSpec } from "../syntax/slots.js";
import type { Condition, Effect, Statement } from "../syntax/statement.js";
import type { Structure } from "../syntax/structure.js";
import { Trigger } from "../syntax/trigger.js";
import { TypeHints } from "../syntax/type-hints.js";
import type { StateKey } from "../types/state.js";
import type { Type } from "../types/type.js";
import type { TypeSystem } from "../types/type-system.js";
import { readBlock } from "./blocks.js";
import { reread } from "./conversion.js";
import { explain, type Retry } from "./explain.js";
import { misfitOf } from "./expressions.js";
import { Failure, further } from "./failure.js";
import { LineParser } from "./line-parser.js";

/** The `init` that is running, and the furthest failure of what it has parsed. */
interface Init {
  readonly match: Match;
  failure: Failure | undefined;
}

/** Gives nothing to have nothing reported. */
type Read = (parser: LineParser, start: number, end: number) => SyntaxElement | Failure | undefined;

/** The parser's place in one top-level structure. Addons see it as a `Parser`. */
export class Scope implements Parser {
  readonly types: TypeSystem;
  readonly frame = new Frame();
  readonly anything: Wanted;
  readonly oneValue: Wanted;
  /** The triggers for events that were parsed in it. */
  readonly triggers: Trigger[] = [];
  events: readonly EventType[] = [];
  enclosing: readonly SyntaxElement[] = [];
  previous: Statement | undefined = undefined;
  next: Line | undefined = undefined;
  readonly hints = new TypeHints(this);
  delay: Parser["delay"] = "no";
  /** How many statements that wait have been read. */
  waits = 0;
  isLenient = false;
  restriction: BlockOptions | undefined = undefined;
  onElement: ((element: SyntaxElement) => void) | undefined = undefined;
  discardsCode = false;
  private current: LineParser | undefined = undefined;
  private init: Init | undefined = undefined;

  constructor(
    readonly engine: Engine,
    readonly registry: Registry,
    readonly script: Script,
    readonly scripts: readonly Script[],
    /** The structure's first line. */
    private readonly header: Line,
    public report: Report,
  ) {
    this.types = engine.types;
    this.anything = registry.wanted("objects");
    this.oneValue = registry.wanted("object");
  }

  state<T>(key: StateKey<T>): T {
    return this.engine.state(key);
  }

  isIn(event: EventType): boolean {
    return this.isLenient || this.events.some((current) => current.extends(event));
  }

  cell<T>(): Cell<T> {
    return new Cell(this.frame);
  }

  createContext(): Context {
    return new Context(this.engine, this.script, this.frame, undefined, undefined);
  }

  holds(condition: Pick<Condition, "check"> | undefined): boolean {
    try {
      return condition?.check(this.createContext()) ?? false;
    } catch (error) {
      if (problemOf(error).code === "not-implemented") return false;
      throw error;
    }
  }

  expression<const Spec extends string>(words: Words, type: Spec): Expression<ValueOfSpec<Spec>> | undefined {
    const wanted = this.registry.wanted(type);
    return this.parse(words, (parser, start, end) => parser.expression(start, end, wanted));
  }

  condition(words: Words): Condition | undefined {
    return this.element(words, "condition");
  }

  effect(words: Words): Effect | undefined {
    return this.element(words, "effect");
  }

  event(words: Words): SkriptEvent | undefined {
    return this.element(words, "event");
  }

  convert<const Spec extends string>(expression: Expression, type: Spec): Expression<ValueOfSpec<Spec>> | undefined {
    const wanted = this.registry.wanted(type);
    if (wanted.isAnything && wanted.time === 0 && !misfitOf(expression, wanted))
      return expression as Expression<ValueOfSpec<Spec>>;
    return this.parse(expression.origin, (parser) => reread(parser, expression, wanted), expression);
  }

  split(words: Excerpt, separator: string): Excerpt[] {
    const { line, start, end } = words;
    const { ends } = this.parserOf(line).scan;
    const parts: Excerpt[] = [];
    let from = start;
    for (let at = start; at < end; at = Math.max(ends[at], at + 1)) {
      if (at < from || !line.text.startsWith(separator, at)) continue;
      parts.push(narrow(words, from - start, at - start));
      from = at + separator.length;
    }
    return [...parts, narrow(words, from - start)];
  }

  within<T>(owner: SyntaxElement, parse: () => T, events: readonly EventType[] = this.events): T {
    const { enclosing, current, events: outerEvents } = this;
    this.events = events;
    const memo = current?.memo;
    this.enclosing = [...enclosing, owner];
    // What was read outside the owner may mean something else within it.
    if (current) current.memo = new Map();
    try {
      return parse();
    } finally {
      this.enclosing = enclosing;
      this.events = outerEvents;
      if (current && memo) current.memo = memo;
    }
  }

  block(line: Line, options: BlockOptions = {}): Block {
    return readBlock(this, line, options);
  }

  trigger(line: Line, options: BlockOptions = {}): Trigger {
    const { events = [] } = options;
    const block = this.block(line, { ...options, events });
    const body = this.discardsCode ? new Block([], options.owner, block.mayWait) : block;
    const trigger = new Trigger(this.engine, this.script, line, events, body, this.frame);
    if (events.length > 0) this.triggers.push(trigger);
    return trigger;
  }

  structure(line: Line): void {
    let hasErrors = false;
    const scope = new Scope(this.engine, this.registry, this.script, this.scripts, line, (item) => {
      hasErrors ||= isError(item);
      this.report(item);
    });
    const structure = scope.element<Structure>(line, "structure");
    if (!structure) return;
    scope.within(structure, () => {
      structure.declare?.(scope, structure.origin.line);
      structure.load?.(scope, structure.origin.line);
    });
    structure.hasErrors = hasErrors;
  }

  rewrite(line: Line): Line | undefined {
    let result: Line | undefined = line;
    for (const addon of this.registry.rewriters) result &&= addon.rewrite?.(result, this.script, this.report);
    if (!result || result.text.length <= LIMITS.lineLength) return result;
    this.error(line, lineTooLong());
    return undefined;
  }

  error(where: Excerpt | Line, problem: Problem | string): void {
    this.report(located("error", where, problem));
  }

  warn(where: Excerpt | Line, problem: Problem | string): void {
    if (this.init) this.warnAbout(this.init.match, where, problem);
    else this.reportWarning(located("warning", where, problem));
  }

  collect(parse: () => void): Diagnostic[] {
    const { report } = this;
    const collected: Diagnostic[] = [];
    this.report = (item) => collected.push(item);
    try {
      parse();
    } finally {
      this.report = report;
    }
    return collected;
  }

  /** A warning that is shown if the element with this origin ends up in the line's reading. */
  warnAbout(origin: Origin, where: Excerpt | Line, problem: Problem | string): void {
    if (!this.current) return;
    this.current.warnings ??= [];
    this.current.warnings.push([origin, located("warning", where, problem)]);
  }

  allows({ kind, syntax }: Rule): boolean {
    const { allowedSyntax, restrictsExpressions } = this.restriction ?? {};
    return !allowedSyntax || (kind === "expression" && !restrictsExpressions) || allowedSyntax.includes(syntax);
  }

  /** What fills a slot of this type that is left out, if the type has a default. */
  defaultOf(type: Type, time: Time): Expression | Failure | undefined {
    const text = type.inherited("default");
    if (text === undefined) return undefined;
    const parser = new LineParser(this, this.lineOf(text));
    const value = parser.expression(0, text.length, this.registry.wanted(type.plural));
    if (time !== 0 && !(value instanceof Failure)) value.setTime(time, this);
    return value;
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

  /**
   * The one way in for all parsing. Within an `init`, the outcome is noted there. Otherwise the reading is final, and
   * its error or its warnings are reported.
   * @param known an element that the result stands for, and that its owner already has among its parts
   */
  parse<T extends SyntaxElement>(words: Words, read: Read, known?: SyntaxElement): T | undefined {
    const where =
      typeof words === "string"
        ? this.lineOf(words).slice(0)
        : words instanceof Line
          ? this.rewrite(words)?.slice(0)
          : words;
    if (!where) return undefined;
    const { current, init } = this;
    const parser = this.parserOf(where.line);
    this.current = parser;
    try {
      if (!init) return this.settle(parser, where, read) as T | undefined;
      const result = parser === current ? read(parser, where.start, where.end) : this.readAnyhow(parser, where, read);
      if (!(result instanceof Failure)) {
        if (result && !known) init.match.inner = [...(init.match.inner ?? []), result];
        return result as T;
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

  /** Reads without the addons' fallbacks, and only if that fails with them. The parser that got further is left current. */
  private readAnyhow(first: LineParser, { line, start, end }: Excerpt, read: Read): ReturnType<Read> {
    const plain = read(first, start, end);
    if (!(plain instanceof Failure && this.registry.hasFallbacks)) return plain;
    const second = new LineParser(this, line, true);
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
    const { tooDeep } = first.scan;
    if (tooDeep !== undefined) {
      this.error(where.line.slice(tooDeep, tooDeep + 1), nestedTooDeeply("brackets"));
      return undefined;
    }
    try {
      const result = this.readAnyhow(first, where, read);
      const parser = this.current ?? first;
      if (result instanceof Failure) this.report(explain(parser, where, result, this.retry(parser, where, read)));
      if (!result || result instanceof Failure) return undefined;
      if (parser.warnings) this.reportWarningsIn(result, parser.warnings);
      this.onElement?.(result);
      return result;
    } catch (error) {
      this.error(where, error instanceof OutOfSteps ? lineTooComplex() : problemOf(error));
      return undefined;
    }
  }

  private retry(parser: LineParser, where: Excerpt, read: Read): Retry {
    return (start, end, replacement) => {
      const { file, number, column, text, children } = where.line;
      const line = new Line(file, number, column, text.slice(0, start) + replacement + text.slice(end));
      line.children = children;
      const mended = new LineParser(this, line, parser.withFallbacks);
      mended.steps = parser.steps;
      this.current = mended;
      try {
        const result = read(mended, where.start, where.end + line.text.length - text.length);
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

  private reportWarningsIn(element: SyntaxElement, warnings: readonly [Origin, Diagnostic][]): void {
    const origins = new Set(descendantsOf(element).map(({ origin }) => origin));
    for (const [origin, warning] of warnings) if (origins.has(origin)) this.reportWarning(warning);
  }

  private reportWarning(warning: Diagnostic): void {
    if (!this.script.silencedWarnings.has(warning.code)) this.report(warning);
  }

  private element<T extends SyntaxElement>(words: Words, kind: SyntaxKind): T | undefined {
    return this.parse(words, (parser, start, end) => parser.element(start, end, kind));
  }

  private parserOf(line: Line): LineParser {
    return this.current?.line === line ? this.current : new LineParser(this, line);
  }

  /** An addon's own text, placed at the line that is being read. */
  private lineOf(text: string): Line {
    const host = this.current?.line ?? this.header;
    return host.replace(/^.*$/gs, () => text);
  }
}

function located(severity: Diagnostic["severity"], where: Excerpt | Line, problem: Problem | string): Diagnostic {
  const span = where instanceof Line ? where.span() : where.line.span(where.start, where.end);
  return diagnostic(severity, span, typeof problem === "string" ? { code: `invalid-line`, message: problem } : problem);
}
