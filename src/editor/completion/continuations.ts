import { Failure } from "../../parser/failure.js";
import { Forms, LineParser } from "../../parser/line-parser.js";
import type { Scope } from "../../parser/scope.js";
import { ANY, END } from "../../pattern/edges.js";
import { Op, type Step } from "../../pattern/program.js";
import type { Rule } from "../../registry/registry.js";
import type { Wanted } from "../../registry/wanted.js";
import type { Excerpt } from "../../source/line.js";
import type { SyntaxKind } from "../../syntax/definition.js";
import type { Words } from "../../syntax/parser.js";
import { openingsOf } from "./openings.js";

export type Goal = Wanted | SyntaxKind;

export const takesExpressions = ({ accepts }: Wanted): boolean => accepts !== "literal" && accepts !== "variable";

/** A pattern that fits from `start` to the end of the line, and whose own text goes on from there. */
export interface Continuation {
  readonly rule: Rule;
  readonly start: number;
  readonly step: Step;
  /** How much of the step's text is written already. */
  readonly done: number;
  /** How many characters of the pattern's own text are. */
  readonly own: number;
}

/** A slot that a walk has passed, on trust: it is parsed only if the text after it fits too. */
interface Passed {
  readonly start: number;
  readonly end: number;
  readonly wanted: Wanted;
  readonly previous: Passed | undefined;
}

/** A place where a slot can end, and what `aheadOf` gives there. */
interface Stop {
  readonly to: number;
  readonly ahead: number;
}

/** Stands for the words that are still to be written. */
const REST = "x";

const SEPARATOR = /, *(?:(?:and|n?or) +)?| (?:and|n?or) +| [-+*/^] +/y;

/**
 * Finds all that can follow half a line. It walks the patterns from the left, and takes each slot that it reaches both as
 * closed by the text after it and as still open at the end, which starts a walk of the expressions that fit there.
 */
export class Continuations {
  readonly found: Continuation[] = [];
  /** What is wanted from each offset at which a value may have started. */
  readonly slots = new Map<number, Set<Wanted>>();
  /** The kinds of pattern that can start at the end of the line. `found` leaves those out, as `Openings` has them. */
  readonly freshKinds = new Set<SyntaxKind>();
  private readonly end: number;
  /** For each of those offsets, the expressions that no slot has wanted yet. */
  private readonly unwalked = new Map<number, readonly Rule[]>();
  private readonly stops = new Map<number, readonly Stop[]>();
  private readonly begun = new Set<string>();

  constructor(private readonly parser: LineParser) {
    this.end = parser.line.text.length;
  }

  begin(from: number, goal: Goal): void {
    const start = this.parser.skipSpaces(from, this.end);
    const key = `${start} ${typeof goal === "string" ? goal : goal.id}`;
    if (this.begun.has(key)) return;
    this.begun.add(key);
    if (typeof goal !== "string") {
      this.beginValue(start, goal);
      return;
    }
    if (start < this.end) for (const rule of this.rulesAt(start, goal)) this.walkRule(rule, start);
    else {
      this.freshKinds.add(goal);
      for (const wanted of openingsOf(this.parser.scope.registry, goal).slots) this.begin(start, wanted);
    }
    this.followRegexes(start, goal);
  }

  private beginValue(start: number, wanted: Wanted): void {
    const others = this.slots.get(start) ?? new Set();
    this.slots.set(start, others.add(wanted));
    if (wanted.accepts === "condition") this.begin(start, "condition");
    if (!takesExpressions(wanted)) return;
    if (start === this.end) {
      this.freshKinds.add("expression");
      return;
    }
    const rules = this.unwalked.get(start) ?? this.rulesAt(start, "expression");
    if (rules.length === 0) return;
    this.unwalked.set(start, wanted.isAnything ? [] : rules.filter(({ returns }) => !wanted.admitsAny(returns)));
    for (const rule of rules) if (wanted.admitsAny(rule.returns)) this.walkRule(rule, start);
    this.followSeparators(start, wanted);
  }

  private rulesAt(start: number, kind: SyntaxKind): readonly Rule[] {
    return openingsOf(this.parser.scope.registry, kind).startingWith(this.parser.peek(start, this.end));
  }

  /** After a comma, `and`, `or` or a sign, another value starts. */
  private followSeparators(start: number, wanted: Wanted): void {
    const { parser } = this;
    const { folded, ends } = parser.scan;
    for (let at = ends[start]; at > start && at < this.end; at = ends[at]) {
      SEPARATOR.lastIndex = at;
      const [separator] = SEPARATOR.exec(folded) ?? [];
      if (!separator) continue;
      const isSign = !/[a-z,]/.test(separator);
      const item = isSign ? parser.scope.oneValue : wanted;
      if (!isSign && !wanted.isPlural && !separator.includes("or")) continue;
      if (!(parser.expression(start, at, item, Forms.NoList) instanceof Failure))
        this.begin(at + separator.length, item);
    }
  }

  /**
   * A regex says nothing of what its words are, so the elements are asked: the line is parsed with a scope that notes
   * what each `init` wants its last words to be, as `if` wants a condition.
   */
  private followRegexes(start: number, kind: SyntaxKind): void {
    const { scope, line } = this.parser;
    const whole = line.replace(/$/g, () => REST);
    const goals: [number, Goal][] = [];
    const noting = <T>(words: Words, goal: Goal, otherwise: () => T): T | undefined => {
      const { line: of, start: from, end } = words as Excerpt;
      if (of !== whole || end !== whole.text.length) return otherwise();
      goals.push([from, goal]);
      return undefined;
    };
    const listener: Scope = Object.assign(Object.create(scope), {
      condition: (words: Words) => noting(words, "condition", () => scope.condition(words)),
      effect: (words: Words) => noting(words, "effect", () => scope.effect(words)),
      event: (words: Words) => noting(words, "event", () => scope.event(words)),
      expression: (words: Words, type: string) =>
        noting(words, scope.registry.wanted(type), () => scope.expression(words, type)),
    });
    new LineParser(listener, whole).search(start, whole.text.length, kind, ({ pattern }) => pattern.hasRegex);
    for (const [from, goal] of goals) if (from > start) this.begin(from, goal);
  }

  private walkRule(rule: Rule, start: number): void {
    this.walk(rule, start, rule.pattern.program.start, start, 0, undefined);
  }

  private walk(rule: Rule, start: number, first: Step, from: number, before: number, passed: Passed | undefined): void {
    const { parser, end } = this;
    const { folded } = parser.scan;
    let at = from;
    let own = before;
    for (let step = first; step.op !== Op.Accept; step = step.next) {
      if (step.op === Op.Fork && (step.opens & this.aheadOf(at)) === 0) return;
      if (step.op === Op.Fork) this.walk(rule, start, step.otherwise, at, own, passed);
      else if (step.op === Op.Space) {
        if (folded[at] === " ") at = parser.skipSpaces(at, end);
        else if (at > start && folded[at - 1] !== " ") return;
      } else if (step.op === Op.Text) {
        const { text } = step;
        if (!folded.startsWith(text, at)) {
          const isBegun = end - at < text.length && text.startsWith(folded.slice(at));
          if (isBegun && this.holds(passed)) this.found.push({ rule, start, step, done: end - at, own });
          return;
        }
        at += text.length;
        own += text.length;
      } else if (step.op !== Op.Tag) {
        const wanted = step.op === Op.Slot ? rule.slots[step.slot] : undefined;
        // An expression that starts with a slot would offer every value for every slot.
        if (wanted && (at > start || rule.kind !== "expression") && this.holds(passed)) this.begin(at, wanted);
        const stops = step.isLast ? [] : this.stopsAfter(at);
        for (let index = 0; index < stops.length; index++) {
          const { to, ahead } = stops[index];
          if ((step.next.opens & ahead) === 0) continue;
          parser.spend(1);
          if (step.regex && !step.regex.test(parser.line.text.slice(at, to))) continue;
          const last = wanted ? { start: at, end: to, wanted, previous: passed } : passed;
          this.walk(rule, start, step.next, to, own, last);
        }
        return;
      }
    }
  }

  /** The next character as a bit. At the end of the line it can be any. */
  private aheadOf(at: number): number {
    const ahead = this.parser.peek(at, this.end);
    return ahead === END ? ANY : ahead;
  }

  /** Where a slot that starts at an offset can end. A thousand patterns start with a slot, and all ask this. */
  private stopsAfter(start: number): readonly Stop[] {
    const known = this.stops.get(start);
    if (known) return known;
    const { folded, ends } = this.parser.scan;
    const stops: Stop[] = [];
    for (let to = ends[start]; to > start && to <= this.end; to = ends[to])
      if (folded[to - 1] !== " ") stops.push({ to, ahead: this.aheadOf(to) });
    this.stops.set(start, stops);
    return stops;
  }

  private holds(passed: Passed | undefined): boolean {
    if (!passed) return true;
    const { parser } = this;
    const { start, end, wanted, previous } = passed;
    const fails = (type: Wanted): boolean => parser.expression(start, end, type) instanceof Failure;
    // Most stretches are no value at all, and one answer then serves for every type.
    const mayBeAnything = wanted.accepts !== "condition" && wanted.accepts !== "literal";
    return this.holds(previous) && !(mayBeAnything && fails(parser.scope.anything)) && !fails(wanted);
  }
}
