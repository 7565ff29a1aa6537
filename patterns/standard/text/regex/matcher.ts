import { type Context, ScriptError } from "skriptkit";
import { after, before, sizeOf } from "./code-points.js";
import type { Parsed } from "./parse.js";
import { Op, type Program, type Step } from "./program.js";
import type { Anchor, CaseFold, CharSet } from "./tree.js";

/** The steps that all searches of one text may take together. */
const budgetFor = (text: string): number => 20_000_000 + 100 * text.length;
/** These three bound the memory, which a long text's budget would not. */
const MOST_STEPS_UNROLLED = 500_000;
const LONGEST_TRAIL = 2 ** 25;
const MOST_MEMO_BYTES = 2 ** 27;

/** After this many steps, the run's limit on time gets its turn. */
const LEG = 1024;

const FAILED = -1;
const ANYWHERE = -1;
/** A trail is empty between searches, so all start with this one. To make one costs more than most matches do. */
const SHORT_TRAIL = new Int32Array(1024);

/** What to do on coming back to an entry of the trail. An entry is this with a step or a register, and three numbers. */
enum Undo {
  TryOther,
  GiveBack,
  NoteFailure,
  Restore,
}

/**
 * Searches one text. It backtracks in Java's order, so it finds what Java finds, but keeps its trail off the call stack
 * and notes each fork that has failed at a place. No fork is then tried twice there, which makes the work linear in the
 * text. That does not hold with back-references, nor for the inside of look-arounds and atomic groups, so there is a
 * budget too.
 */
export class Matcher {
  /** For group `n`: at `3n` its start, at `3n + 1` its end, and at `3n + 2` where it was last opened. */
  readonly registers: number[];
  private trail = SHORT_TRAIL;
  private top = 0;
  private fuel: number;
  /** The fuel that is left at the end of this leg. */
  private endOfLeg: number;
  /** Most matches end before a memo would pay, so it is kept only once the fuel is below this. */
  private readonly memoBelow: number;
  /** For each number of empty rounds and each fork, one bit a place. */
  private failures: ((Uint8Array | undefined)[] | undefined)[] = [];
  private memoBytes = 0;
  private lastEnd = 0;

  constructor(
    private readonly parsed: Parsed,
    private readonly program: Program,
    private readonly text: string,
    private readonly context?: Context,
  ) {
    this.registers = new Array(3 * (parsed.groupCount + 1)).fill(-1);
    this.fuel = budgetFor(text);
    this.endOfLeg = this.fuel - LEG;
    this.memoBelow = parsed.refersToGroups ? -Infinity : this.fuel - 200 - 4 * text.length;
  }

  matchesAll(): boolean {
    return this.run(this.program.start, 0, this.text.length, true) !== FAILED;
  }

  /** Puts the first match that starts at `from` or later in the registers. */
  find(from: number): boolean {
    const { text, registers } = this;
    const { start } = this.program;
    registers.fill(-1);
    if (this.parsed.refersToLastMatch) [this.failures, this.memoBytes] = [[], 0];
    for (let at = from; at <= text.length; at = after(text, at)) {
      if (start.op === Op.Char && !start.set?.(text.codePointAt(at) ?? 0)) continue;
      const end = this.run(start, at, ANYWHERE, true);
      if (end === FAILED) continue;
      registers[0] = at;
      registers[1] = this.lastEnd = end;
      return true;
    }
    return false;
  }

  private beginLeg(): void {
    if (this.fuel < 0) giveUp();
    this.endOfLeg = Math.max(this.fuel - LEG, 0);
    this.context?.engine.work(LEG);
  }

  /**
   * Gives where the steps from `first` end, which must be `goal` if there is one.
   * @param mayMemoise is false where a failure says nothing of the next try, whose goal is another
   */
  private run(first: Step, from: number, goal: number, mayMemoise: boolean): number {
    const { text, registers } = this;
    const { steps } = this.program;
    const base = this.top;
    const memoBelow = mayMemoise ? this.memoBelow : -Infinity;
    let step = first;
    let at = from;
    // How many of the open rounds have matched nothing so far. It decides what can follow, so the memo goes by it.
    let empty = 0;
    for (;;) {
      if (--this.fuel < this.endOfLeg) this.beginLeg();
      let to = at;
      switch (step.op) {
        case Op.Char: {
          const code = text.codePointAt(at);
          to = code !== undefined && (step.set as CharSet)(code) ? at + sizeOf(code) : FAILED;
          break;
        }
        case Op.Run:
          to = this.endOfRun(step, at, empty);
          if (to !== FAILED) this.push(Undo.GiveBack, step.id, to, empty, at);
          break;
        case Op.Anchor:
          if (!(step.holds as Anchor)(text, at, this.lastEnd)) to = FAILED;
          break;
        case Op.Fork:
          if (this.hasFailed(step, at, empty)) to = FAILED;
          else this.push(Undo.TryOther, step.id, at, empty, 0);
          break;
        case Op.OpenGroup:
          this.assign(3 * step.group + 2, at);
          break;
        case Op.CloseGroup:
          this.assign(3 * step.group, registers[3 * step.group + 2]);
          this.assign(3 * step.group + 1, at);
          break;
        case Op.OpenRound:
          empty++;
          break;
        case Op.CloseRound:
          if (empty === 0) break;
          empty--;
          step = step.other;
          continue;
        case Op.Reference:
          to = this.endOfReference(step, at);
          break;
        case Op.Atomic:
        case Op.Look:
          to = this.endOfInner(step, at);
          break;
        case Op.Deferred:
          if (!step.expand) break;
          if (steps.length > MOST_STEPS_UNROLLED) giveUp();
          step.next = step.expand();
          step.expand = undefined;
          break;
        case Op.Accept:
          if (goal === ANYWHERE || at === goal) {
            this.top = base;
            return at;
          }
          to = FAILED;
      }
      if (to > at) empty = 0;

      while (to === FAILED) {
        if (this.top === base) return FAILED;
        this.top -= 4;
        const { trail, top } = this;
        const undo: Undo = trail[top] & 3;
        const id = trail[top] >> 2;
        const place = trail[top + 1];
        if (undo === Undo.Restore) {
          registers[id] = place;
          continue;
        }
        step = steps[id];
        empty = trail[top + 2];
        const runStart = trail[top + 3];
        const isNoted = this.fuel < memoBelow;
        if (undo === Undo.TryOther) {
          if (isNoted) this.push(Undo.NoteFailure, id, place, empty, place);
          to = place;
          at = FAILED;
          continue;
        }
        if (isNoted) this.noteFailure(step, place, place > runStart ? 0 : empty);
        if (undo === Undo.GiveBack && place > runStart) {
          to = at = trail[top + 1] = before(text, place);
          if (to > runStart) empty = 0;
          this.top += 4;
        }
      }
      step = at === FAILED ? step.other : step.next;
      at = to;
    }
  }

  /** A run stops short of a place from which it has failed before. */
  private endOfRun(step: Step, from: number, empty: number): number {
    if (this.hasFailed(step, from, empty)) return FAILED;
    const { text } = this;
    const set = step.set as CharSet;
    const hasMemo = this.failures[0]?.[step.id] !== undefined;
    let at = from;
    while (at < text.length) {
      const code = text.codePointAt(at) as number;
      if (!set(code) || (hasMemo && this.hasFailed(step, at + sizeOf(code), 0))) break;
      at += sizeOf(code);
    }
    this.fuel -= at - from;
    return at;
  }

  private endOfReference({ group, fold }: Step, from: number): number {
    const { text, registers } = this;
    const [start = -1, end] = [registers[3 * group], registers[3 * group + 1]];
    if (start < 0 || from + end - start > text.length) return FAILED;
    const foldedAt = (at: number): number => (fold as CaseFold)(text.codePointAt(at) as number);
    for (let at = start; at < end; at = after(text, at), this.fuel--)
      if (foldedAt(at) !== foldedAt(from + at - start)) return FAILED;
    return from + end - start;
  }

  /** An inner match drops its trail, so what it does to the groups is put on the outer one. */
  private endOfInner(step: Step, at: number): number {
    const { registers } = this;
    const old = registers.length > 3 ? registers.slice() : [];
    const end = step.behind
      ? this.lookBehind(step.other, at, ...step.behind)
      : this.run(step.other, at, ANYWHERE, true);
    for (let index = 3; index < old.length; index++)
      if (old[index] !== registers[index]) this.push(Undo.Restore, index, old[index], 0, 0);
    this.fuel -= old.length;
    if (step.op === Op.Atomic) return end;
    return (end === FAILED) === step.isNegated ? at : FAILED;
  }

  private lookBehind(body: Step, goal: number, least: number, most: number): number {
    for (let at = goal, width = 0; at >= 0 && width <= most; at = before(this.text, at), width++, this.fuel--)
      if (width >= least && this.run(body, at, goal, false) !== FAILED) return goal;
    return FAILED;
  }

  private assign(register: number, value: number): void {
    this.push(Undo.Restore, register, this.registers[register], 0, 0);
    this.registers[register] = value;
  }

  private push(undo: Undo, id: number, place: number, empty: number, runStart: number): void {
    const { top } = this;
    if (top === this.trail.length) {
      if (top >= LONGEST_TRAIL) giveUp();
      const longer = new Int32Array(top * 8);
      longer.set(this.trail);
      this.trail = longer;
    }
    const { trail } = this;
    trail[top] = (id << 2) | undo;
    trail[top + 1] = place;
    trail[top + 2] = empty;
    trail[top + 3] = runStart;
    this.top = top + 4;
  }

  private hasFailed({ id }: Step, at: number, empty: number): boolean {
    const bits = this.failures[empty]?.[id];
    return bits !== undefined && (bits[at >> 3] & (1 << (at & 7))) !== 0;
  }

  private noteFailure({ id }: Step, at: number, empty: number): void {
    this.failures[empty] ??= [];
    const forks = this.failures[empty];
    let bits = forks[id];
    if (!bits) {
      if (this.memoBytes > MOST_MEMO_BYTES) return;
      bits = forks[id] = new Uint8Array((this.text.length >> 3) + 1);
      this.memoBytes += bits.length;
      this.fuel -= bits.length >> 4;
    }
    bits[at >> 3] |= 1 << (at & 7);
  }
}

function giveUp(): never {
  throw new ScriptError({
    code: "regex-too-slow",
    message: "this regular expression was stopped, as it takes too much work on this text",
    hint: "back-references, look-arounds and large counts cost the most, above all within a repeat",
  });
}
