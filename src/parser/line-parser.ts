import { bitOf } from "../pattern/edges.js";
import { type Capture, capturesOf, Matcher, type Outcome, OutOfSteps } from "../pattern/matcher.js";
import { Op } from "../pattern/program.js";
import type { Time } from "../pattern/slot-spec.js";
import type { Rule } from "../registry/registry.js";
import type { Wanted } from "../registry/wanted.js";
import type { Engine } from "../runtime/engine.js";
import { forbidden } from "../runtime/permissions.js";
import { problemOf } from "../runtime/script-error.js";
import { SPACE } from "../source/characters.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { isStackOverflow } from "../source/limits.js";
import type { Line } from "../source/line.js";
import { DefaultValue, NoValue } from "../syntax/built-in/wrapper.js";
import { applicable, judge } from "../syntax/constraint-checks.js";
import type { SyntaxKind } from "../syntax/definition.js";
import type { SyntaxElement, Verdict } from "../syntax/element.js";
import type { Expression } from "../syntax/expression.js";
import { Match, Origin, type RegexMatch } from "../syntax/match.js";
import type { Type } from "../types/type.js";
import { alternativesOf } from "./alternatives.js";
import { Candidates } from "./candidates.js";
import { fit, readExpression } from "./expressions.js";
import { Failure, further } from "./failure.js";
import { allows } from "./place.js";
import { noDefault, notAllowed, wrongEvent } from "./problems.js";
import { Scan } from "./scan.js";
import type { Scope } from "./scope.js";

/** The forms that a stretch may have. A list's items are no lists, and a calculation's operands no calculations. */
export enum Forms {
  All,
  NoList,
  NoListOrOperators,
}

/** The search for one stretch among the rules. */
interface Attempt {
  readonly start: number;
  readonly end: number;
  readonly expected: Wanted | SyntaxKind;
  rule: Rule;
  found: SyntaxElement | undefined;
  failure: Failure | undefined;
}

const NONE: never[] = [];

const emptySlotsOf = ({ slots }: Rule): (Expression | undefined)[] =>
  slots.length > 0 ? slots.map(() => undefined) : NONE;

/** Parses stretches of one line, and remembers each answer by its stretch and the type that was wanted. */
export class LineParser extends Matcher<Attempt> {
  readonly engine: Engine;
  readonly scan: Scan;
  /** `null` marks a stretch that is being read. */
  memo = new Map<number, Expression | Failure | null>();
  /** Warnings wait here until it is known whether their element is part of the line's reading. */
  warnings: [Origin, Diagnostic][] | undefined = undefined;
  private candidates: Candidates | undefined = undefined;

  /** @param admitted rules to try after the language's own */
  constructor(
    readonly scope: Scope,
    readonly line: Line,
    readonly withFallbacks = false,
    readonly admitted: readonly Rule[] = NONE,
  ) {
    const scan = new Scan(line.text);
    super(scan);
    this.scan = scan;
    this.engine = scope.engine;
  }

  origin(start: number, end: number): Origin {
    return new Origin(this.engine, this.line, start, end);
  }

  expression(from: number, to: number, wanted: Wanted, forms: Forms = Forms.All): Expression | Failure {
    const start = this.skipSpaces(from, to);
    const end = this.trimEnd(start, to);
    const width = this.line.text.length + 1;
    const key = ((wanted.id * 3 + forms) * width + start) * width + end;
    let result = this.memo.get(key);
    if (result) return result;
    if (result === undefined && start < end) {
      this.spend(8);
      // A pattern that is just a slot would ask for this very stretch again.
      this.memo.set(key, null);
      result = readExpression(this, start, end, wanted, forms);
    }
    result ??= Failure.unknown(this.line, start, end, wanted);
    this.memo.set(key, result);
    return result;
  }

  /** A statement, an event or a structure. A condition may stand in brackets. */
  element(from: number, to: number, kind: SyntaxKind, admits?: (rule: Rule) => boolean): SyntaxElement | Failure {
    const start = this.skipSpaces(from, to);
    const end = this.trimEnd(start, to);
    if (kind === "condition" && this.line.text[start] === "(" && this.scan.ends[start] === end) {
      return this.element(start + 1, end - 1, kind, admits);
    }
    return this.search(start, end, kind, admits) ?? Failure.unknown(this.line, start, end, kind);
  }

  /** The first rule that takes a stretch, or else the furthest failure if any rule got somewhere. */
  search(
    start: number,
    end: number,
    expected: Wanted | SyntaxKind,
    admits?: (rule: Rule) => boolean,
  ): SyntaxElement | Failure | undefined {
    this.candidates ??= new Candidates(this.scope.registry, this.scan, this.withFallbacks, this.admitted);
    const wanted = typeof expected === "string" ? undefined : expected;
    const kind = wanted ? "expression" : expected;
    const first = start < end ? bitOf(this.scan.folded.charCodeAt(start)) : -1;
    const last = start < end ? bitOf(this.scan.folded.charCodeAt(end - 1)) : -1;
    let attempt: Attempt | undefined;
    const region = this.candidates.around(start, end);
    const found = kind === "expression" ? region.expressions : region.others;
    for (let index = 0; index < found.length; index++) {
      const { item: rule, latestStart, earliestEnd } = found[index];
      if (start > latestStart || end < earliestEnd) continue;
      if (rule.kind !== kind || !rule.pattern.mayMatch(first, last)) continue;
      if ((wanted && !wanted.admitsAny(rule.returns)) || (admits && !admits(rule))) continue;
      attempt ??= { start, end, expected, rule, found: undefined, failure: undefined };
      attempt.rule = rule;
      this.spend(1);
      const { failure } = attempt;
      if (this.match(rule.pattern.program.start, start, end, attempt)) return attempt.found;
      // Nothing in the line shows that a fallback with no words of its own was meant.
      if (rule.isFallback && rule.pattern.requirement.length === 0) attempt.failure = failure;
    }
    return attempt?.failure;
  }

  spend(steps: number): void {
    this.steps -= steps;
    if (this.steps < 0) throw new OutOfSteps();
  }

  trimEnd(start: number, to: number): number {
    let end = to;
    while (end > start && this.scan.folded.charCodeAt(end - 1) === SPACE) end--;
    return end;
  }

  /** The pattern's own text fits. Now its slots must, and then the element must agree. */
  protected accept(attempt: Attempt, last: Capture | undefined): Outcome {
    const { rule, start, end, expected } = attempt;
    const captures = capturesOf(last);
    // Most attempts end at their first slot, so this is made only once one has been read.
    let slots: (Expression | undefined)[] | undefined;
    let tags: readonly string[] = NONE;
    let regexes: readonly RegexMatch[] = NONE;
    let understood = end - start;
    for (let capture = last; capture; capture = capture.previous) understood -= capture.end - capture.start;
    // The space between two slots says nothing about what was meant, nor does the article before a value.
    if (understood <= (rule.kind === "expression" ? "the " : " ").length && rule.pattern.requirement.length === 0)
      understood = 0;

    for (let index = 0; index < captures.length; index++) {
      const capture = captures[index];
      const { step, groups } = capture;
      if (step.op === Op.Tag) tags = [...tags, step.text];
      else if (groups)
        regexes = [...regexes, { line: this.line, start: capture.start, end: capture.end, text: groups[0], groups }];
      else {
        const slot = this.expression(capture.start, capture.end, rule.slots[step.slot]);
        if (slot instanceof Failure) {
          if (
            slot.progress + understood > (attempt.failure?.progress ?? 0) &&
            !this.isGuess(attempt, capture, captures, understood)
          )
            attempt.failure = slot.after(understood, rule, {
              start,
              end,
              expected,
              captures,
              slot: capture,
              inner: slot.partial,
            });
          return capture;
        }
        slots ??= emptySlotsOf(rule);
        slots[step.slot] = slot;
        understood += capture.end - capture.start;
      }
    }
    slots ??= emptySlotsOf(rule);
    const match = new Match(this, start, end, rule.syntax, rule.patternIndex, slots, tags, regexes);
    const unfilled = this.fillDefaults(attempt, slots);
    let result = unfilled ?? this.instantiate(attempt, match, understood);
    if (!unfilled && result instanceof Failure) result = this.withAlternatives(attempt, match) ?? result;
    if (result === undefined || result instanceof Failure) {
      attempt.failure = further(attempt.failure, result);
      return false;
    }
    attempt.found = result;
    return true;
  }

  /** Whether no text of the pattern tells that a slot's words were meant for it, so that its failure explains nothing. */
  private isGuess(
    { rule, start: first }: Attempt,
    capture: Capture,
    captures: readonly Capture[],
    understood: number,
  ): boolean {
    if (capture.start === first && rule.slots[capture.step.slot].accepts === "literal") return true;
    const next = this.skipSpaces(capture.end, this.line.text.length);
    return understood === 0 || captures.some(({ step, start }) => step.op === Op.Slot && start === next);
  }

  /** An element that refused what stands in its slots may take another reading of one of them. */
  private withAlternatives(
    attempt: Attempt,
    { start, end, syntax, patternIndex, slots, tags, regexes }: Match,
  ): SyntaxElement | undefined {
    if (attempt.rule.definition.isTentative) return undefined;
    for (let index = 0; index < slots.length; index++) {
      for (const alternative of alternativesOf(this, slots[index], attempt.rule.slots[index])) {
        const match = new Match(this, start, end, syntax, patternIndex, slots.with(index, alternative), tags, regexes);
        const result = this.instantiate(attempt, match, 0);
        if (result && !(result instanceof Failure)) return result;
      }
    }
    return undefined;
  }

  private fillDefaults(
    { rule, start, end, expected }: Attempt,
    slots: (Expression | undefined)[],
  ): Failure | undefined {
    for (let index = 0; index < slots.length; index++) {
      const wanted = rule.slots[index];
      if (slots[index] || wanted.mayBeAbsent) continue;
      const [type] = wanted.types;
      let value = this.defaultOf(type, wanted.time);
      for (let other = 1; other < wanted.types.length && value instanceof Failure; other++) {
        const second = this.defaultOf(wanted.types[other], wanted.time);
        if (second && !(second instanceof Failure)) value = second;
      }
      if (value instanceof Failure && !rule.pattern.program.slotsInBranches.has(index)) {
        return Failure.refused(this.line, start, end, expected, noDefault(type, value.blame.problem));
      }
      const origin = this.origin(start, end);
      slots[index] =
        value && !(value instanceof Failure) ? new DefaultValue(value, origin) : new NoValue(origin, wanted.types);
    }
    return undefined;
  }

  /** What fills a slot of this type that is left out, if the type has a default. */
  private defaultOf(type: Type, time: Time): Expression | Failure | undefined {
    const { scope } = this;
    const text = type.inherited("default");
    if (text === undefined) return undefined;
    const parser = new LineParser(scope, scope.lineOf(text));
    const value = parser.expression(0, text.length, scope.registry.wanted(type.plural));
    if (time !== 0 && !(value instanceof Failure)) value.setTime(time, scope);
    return value;
  }

  private instantiate(
    { rule, start, end, expected }: Attempt,
    match: Match,
    understood: number,
  ): SyntaxElement | Failure | undefined {
    const { scope } = this;
    const { events } = rule.definition;
    const outer = scope.reader.beginInit(match);
    let element: SyntaxElement | undefined;
    let verdict: Verdict;
    let cause: Failure | undefined;
    try {
      if (events && !events.some((event) => scope.isIn(event))) verdict = wrongEvent(match.text, events);
      else {
        element = new rule.syntax(match);
        const constraints = scope.constraints.of(rule);
        if (constraints.length > 0) match.constraints = applicable(constraints, element, scope);
        verdict = element.init?.(scope);
        if (constraints.length > 0 && (verdict === undefined || verdict === true))
          verdict = judge(element, match, scope);
        if (verdict === undefined || verdict === true) {
          if (!scope.engine.allows(rule.syntax)) verdict = forbidden(rule.kind);
          else if (!allows(scope.place, rule)) verdict = notAllowed(rule.kind);
          else
            return typeof expected === "string"
              ? element
              : fit(this, (element as Expression).simplify(), expected, start, end);
        }
      }
    } catch (error) {
      if (error instanceof OutOfSteps || isStackOverflow(error)) throw error;
      verdict = problemOf(error, element);
    } finally {
      cause = scope.reader.endInit(outer);
    }
    if (!verdict) return cause?.after(understood);
    const problem = typeof verdict === "string" ? { code: `invalid-${rule.kind}`, message: verdict } : verdict;
    const refusal = Failure.refused(this.line, start, end, expected, problem);
    if (!("where" in problem && problem.where)) return refusal;
    const { line, start: from, end: to } = problem.where;
    return new Failure({ ...refusal.blame, line, start: from, end: to }, refusal.progress);
  }
}
