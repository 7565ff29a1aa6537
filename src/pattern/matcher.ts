import { SPACE } from "../source/characters.js";
import { LIMITS } from "../source/limits.js";
import { bitOf, END } from "./edges.js";
import { Op, type Step } from "./program.js";

/** Text that is ready to be matched. */
export interface Subject {
  readonly text: string;
  /** `text` in lower case, at the same offsets. */
  readonly folded: string;
  /** For each offset, the end of the word, number, text, variable or bracket that starts there; -1 at a closer. */
  readonly ends: ArrayLike<number>;
}

/** A tag, a slot or a regex that a match went through. Each points at the one before it. */
export interface Capture {
  readonly step: Step;
  readonly start: number;
  readonly end: number;
  readonly groups: RegExpExecArray | null;
  readonly previous: Capture | undefined;
}

/** How an attempt ended: it matched, it did not, or it did not because of this capture. */
export type Outcome = boolean | Capture;

/** The matcher ran out of its budget. */
export class OutOfSteps extends Error {}

/**
 * Finds the ways in which a pattern fits a stretch of text, by backtracking. Only the pattern's own text is matched
 * here. What stands in the slots is left to `accept`, so it is read only once all the text around it fits. When
 * `accept` blames a capture, the search goes straight back to that capture.
 */
export abstract class Matcher<Goal> {
  /** The work that is left. */
  steps: number = LIMITS.stepsPerLine;

  constructor(protected readonly subject: Subject) {}

  protected abstract accept(goal: Goal, last: Capture | undefined): Outcome;

  protected match(first: Step, start: number, end: number, goal: Goal): boolean {
    return this.run(first, start, start, end, undefined, goal) === true;
  }

  private run(from: Step, offset: number, start: number, end: number, trail: Capture | undefined, goal: Goal): Outcome {
    const { folded } = this.subject;
    let at = offset;
    let last = trail;
    for (let step = from; ; ) {
      switch (step.op) {
        case Op.Text: {
          const { text } = step;
          if (at + text.length > end) return false;
          for (let index = 0; index < text.length; index++) {
            if (folded.charCodeAt(at++) !== text.charCodeAt(index)) return false;
          }
          break;
        }
        case Op.Space:
          // A space next to another, or to either end, is what a left-out group leaves behind.
          if (at < end && folded.charCodeAt(at) === SPACE) at = this.skipSpaces(at, end);
          else if (at > start && at < end && folded.charCodeAt(at - 1) !== SPACE) return false;
          break;
        case Op.Fork: {
          const ahead = this.peek(at, end);
          for (; step.op === Op.Fork; step = step.otherwise) {
            const outcome = (step.next.opens & ahead) !== 0 && this.run(step.next, at, start, end, last, goal);
            if (outcome !== false) return outcome;
          }
          if ((step.opens & ahead) === 0) return false;
          continue;
        }
        case Op.Tag:
          last = { step, start: at, end: at, groups: null, previous: last };
          break;
        case Op.Accept:
          return at === end && this.accept(goal, last);
        default:
          return this.capture(step, at, start, end, last, goal);
      }
      step = step.next;
    }
  }

  /** Tries each place where a slot or a regex could end, nearest first. */
  private capture(
    step: Step,
    offset: number,
    start: number,
    end: number,
    previous: Capture | undefined,
    goal: Goal,
  ): Outcome {
    const { text, folded, ends } = this.subject;
    const { regex, next } = step;
    let { tries } = step;
    const from = regex ? offset : this.skipSpaces(offset, end);
    if (from === end && !regex) return false;
    let to = step.isLast ? end : regex ? from : ends[from];
    for (; to >= from && to <= end; to = to < end ? ends[to] : -1) {
      if (--this.steps < 0) throw new OutOfSteps();
      if (to > from && folded.charCodeAt(to - 1) === SPACE && next.op !== Op.Text) continue;
      if ((next.opens & this.peek(to, end)) === 0) continue;
      const groups = regex ? regex.exec(text.slice(from, to)) : null;
      if (regex && !groups) continue;
      const capture = { step, start: from, end: to, groups, previous };
      const outcome = this.run(next, to, start, end, capture, goal);
      if (outcome === false) continue;
      if (outcome !== capture) return outcome;
      if (--tries === 0) break;
    }
    return false;
  }

  /** The next character that is no space, as a bit. A look at it spares most branches and places a full attempt. */
  peek(from: number, end: number): number {
    const at = this.skipSpaces(from, end);
    return at < end ? bitOf(this.subject.folded.charCodeAt(at)) : END;
  }

  skipSpaces(from: number, end: number): number {
    let at = from;
    while (at < end && this.subject.folded.charCodeAt(at) === SPACE) at++;
    return at;
  }
}

/** The captures of a match, in the order of the text. */
export function capturesOf(last: Capture | undefined): Capture[] {
  let count = 0;
  for (let capture = last; capture; capture = capture.previous) count++;
  const captures = new Array<Capture>(count);
  for (let capture = last; capture; capture = capture.previous) captures[--count] = capture;
  return captures;
}

/** The tags that are numbers, XOR-ed together. */
export function markOf(tags: readonly string[]): number {
  return tags.reduce((mark, tag) => (/^-?\d+$/.test(tag) ? mark ^ Number(tag) : mark), 0);
}
