import { type ConstraintIndex, constraintsOf } from "../registry/constraint-index.js";
import type { Registry } from "../registry/registry.js";
import type { Wanted } from "../registry/wanted.js";
import { Context } from "../runtime/context.js";
import type { Engine } from "../runtime/engine.js";
import type { EventType } from "../runtime/events.js";
import { Cell, Frame } from "../runtime/frame.js";
import type { Script } from "../runtime/script.js";
import { type Diagnostic, diagnostic, isError, type Problem } from "../source/diagnostic.js";
import { LIMITS, lineTooLong } from "../source/limits.js";
import { type Excerpt, Line, narrow } from "../source/line.js";
import type { Declaration, SymbolKind } from "../source/symbols.js";
import { Block } from "../syntax/block.js";
import type { SyntaxKind } from "../syntax/definition.js";
import { SyntaxElement } from "../syntax/element.js";
import type { SkriptEvent } from "../syntax/event.js";
import type { Expression } from "../syntax/expression.js";
import type { Origin } from "../syntax/match.js";
import type { BlockOptions, Parser, StaticCondition, Words } from "../syntax/parser.js";
import type { ValueOfSpec } from "../syntax/slots.js";
import type { Condition, Effect, Statement } from "../syntax/statement.js";
import type { Structure } from "../syntax/structure.js";
import { Trigger } from "../syntax/trigger.js";
import { TypeHints } from "../syntax/type-hints.js";
import type { StateHolder, StateKey } from "../types/state.js";
import type { TypeSystem } from "../types/type-system.js";
import { readBlock } from "./blocks.js";
import { reread } from "./conversion.js";
import { misfitOf } from "./expressions.js";
import { type Place, topLevel } from "./place.js";
import { dependencies, type Project } from "./project.js";
import { type Read, Reader } from "./reader.js";
import { testWhileParsing } from "./static-condition.js";

/** The final reading of some words of a script. */
export interface Settled {
  readonly where: Excerpt;
  /** Nothing, if they have an error. */
  readonly element: SyntaxElement | undefined;
  readonly scope: Scope;
  readonly place: Place;
}

/** What all structures of one file are parsed with. */
export interface FileContext {
  readonly project: Project;
  readonly registry: Registry;
  readonly script: Script;
  readonly onSettled?: (settled: Settled) => void;
  /** For those who want only the diagnostics: triggers are left empty, which spares their memory. */
  readonly discardsCode?: boolean;
}

/**
 * The `Parser` that the elements of one top-level structure are given. It only hands their requests on: words to the
 * `Reader`, blocks to `readBlock` and names to the `Project`, each time at the current `Place`.
 */
export class Scope implements Parser {
  readonly engine: Engine;
  readonly registry: Registry;
  readonly constraints: ConstraintIndex;
  readonly script: Script;
  readonly types: TypeSystem;
  readonly anything: Wanted;
  readonly oneValue: Wanted;
  readonly frame = new Frame();
  readonly hints = new TypeHints(this);
  readonly reader = new Reader(this);
  /** The triggers for events that were parsed in it. */
  readonly triggers: Trigger[] = [];

  /** @param header the structure's first line */
  constructor(
    private readonly file: FileContext,
    private readonly header: Line,
    public place: Place,
  ) {
    this.engine = file.project.engine;
    this.registry = file.registry;
    this.constraints = constraintsOf(this.engine, this.registry);
    this.script = file.script;
    this.types = this.engine.types;
    this.anything = this.registry.wanted("objects");
    this.oneValue = this.registry.wanted("object");
  }

  /** Does some work at another place. */
  at<T>(place: Place, work: () => T): T {
    const outer = this.place;
    this.place = place;
    try {
      return work();
    } finally {
      this.place = outer;
    }
  }

  get events(): readonly EventType[] {
    return this.place.events;
  }

  get enclosing(): readonly SyntaxElement[] {
    return this.place.enclosing;
  }

  get previous(): Statement | undefined {
    return this.place.previous;
  }

  get next(): Line | undefined {
    return this.place.next;
  }

  get delay(): Parser["delay"] {
    return this.place.delay;
  }

  get waitCause(): Parser["waitCause"] {
    return this.delay === "maybe" ? this.place.waitCause : undefined;
  }

  get followsError(): boolean {
    return this.place.followsError;
  }

  get isLenient(): boolean {
    return this.place.isLenient;
  }

  get scripts(): readonly Script[] {
    this.script.state(dependencies).isUnknown = true;
    return this.file.project.scripts;
  }

  get memos(): StateHolder {
    return this.file.project.memosOf(this.script);
  }

  declare<T>(declaration: Declaration<T>): void {
    this.file.project.declare(this.script, declaration);
  }

  lookUp<T>(kind: SymbolKind<T>, name?: string): Declaration<T>[] {
    const { project } = this.file;
    return name === undefined ? project.list(this.script, kind) : project.lookUp(this.script, kind, name);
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

  createContext(engine: Engine = this.engine): Context {
    return new Context(engine, this.script, this.frame, undefined, undefined);
  }

  holds(condition: StaticCondition | undefined): boolean {
    if (!condition) return false;
    const result = testWhileParsing(condition, this.engine, (engine) => this.createContext(engine));
    if (typeof result === "boolean") return result;
    this.warn((condition instanceof SyntaxElement ? condition : condition.parts?.[0])?.origin ?? this.header, result);
    return false;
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
    const { ends } = this.reader.parserOf(line).scan;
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
    return this.at({ ...this.place, events, enclosing: [...this.enclosing, owner] }, () => this.reader.afresh(parse));
  }

  block(line: Line, options: BlockOptions = {}): Block {
    return readBlock(this, this.place, line, options);
  }

  trigger(line: Line, options: BlockOptions = {}): Trigger {
    const { events = [] } = options;
    const block = this.block(line, { ...options, events });
    const body = this.file.discardsCode ? new Block([], options.owner, block.mayWait) : block;
    const trigger = new Trigger(this.engine, this.script, line, events, body, this.frame);
    if (events.length > 0) this.triggers.push(trigger);
    return trigger;
  }

  structure(line: Line): void {
    let hasErrors = false;
    const place = topLevel((item) => {
      hasErrors ||= isError(item);
      this.report(item);
    });
    const scope = new Scope(this.file, line, { ...place, isTrial: this.place.isTrial });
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
    for (const addon of this.registry.rewriters) result &&= addon.rewrite?.(result, this.script, this.place.report);
    if (!result || result.text.length <= LIMITS.lineLength) return result;
    this.error(line, lineTooLong());
    return undefined;
  }

  report(item: Diagnostic): void {
    this.place.report(item);
  }

  error(where: Excerpt | Line, problem: Problem | string): void {
    this.report(located("error", where, problem));
  }

  warn(where: Excerpt | Line, problem: Problem | string): void {
    this.reader.warn(located("warning", where, problem));
  }

  /** A warning that is shown if the element with this origin ends up in the line's reading. */
  warnAbout(origin: Origin, where: Excerpt | Line, problem: Problem | string): void {
    this.reader.warn(located("warning", where, problem), origin);
  }

  collect(parse: () => void): Diagnostic[] {
    const collected: Diagnostic[] = [];
    this.at({ ...this.place, report: (item) => collected.push(item), isTrial: true }, parse);
    return collected;
  }

  /**
   * The one way in for all parsing.
   * @param known an element that the result stands for
   */
  parse<T extends SyntaxElement>(words: Words, read: Read, known?: SyntaxElement): T | undefined {
    const isOwnText = typeof words === "string";
    const where = isOwnText
      ? this.lineOf(words).slice(0)
      : words instanceof Line
        ? this.rewrite(words)?.slice(0)
        : words;
    const element = where && this.reader.read(where, read, known);
    if (this.file.onSettled && this.reader.isSettling) {
      const written = where ?? (words as Line).slice(0);
      this.file.onSettled({ where: written, element, scope: this, place: isOwnText ? this.trial : this.place });
    }
    return element as T | undefined;
  }

  /** An addon's own text, placed at the line that is being read. */
  lineOf(text: string): Line {
    const host = this.reader.current?.line ?? this.header;
    return host.change([{ start: 0, end: host.text.length, text }]);
  }

  private get trial(): Place {
    return { ...this.place, isTrial: true };
  }

  private element<T extends SyntaxElement>(words: Words, kind: SyntaxKind): T | undefined {
    return this.parse(words, (parser, start, end) => parser.element(start, end, kind));
  }
}

function located(severity: Diagnostic["severity"], where: Excerpt | Line, problem: Problem | string): Diagnostic {
  const span = where instanceof Line ? where.span() : where.line.span(where.start, where.end);
  return diagnostic(severity, span, typeof problem === "string" ? { code: `invalid-line`, message: problem } : problem);
}
