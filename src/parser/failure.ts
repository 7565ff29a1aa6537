import type { Capture } from "../pattern/matcher.js";
import type { Rule } from "../registry/registry.js";
import type { Wanted } from "../registry/wanted.js";
import type { Problem } from "../source/diagnostic.js";
import type { Line } from "../source/line.js";
import type { SyntaxKind } from "../syntax/definition.js";

/** The words to blame when a parse fails. */
export interface Blame {
  readonly line: Line;
  readonly start: number;
  readonly end: number;
  readonly expected: Wanted | SyntaxKind;
  /** Why they were refused. With no problem, nothing matched them. */
  readonly problem: Problem | undefined;
  /** The pattern in whose slot they stand. */
  readonly rule: Rule | undefined;
}

/** A pattern whose own text fitted some words, and one of whose slots did not. */
export interface PartialMatch {
  readonly start: number;
  readonly end: number;
  readonly expected: Blame["expected"];
  readonly captures: readonly Capture[];
  /** The slot that failed. */
  readonly slot: Capture;
  /** The partial match within that slot, if there was one. */
  readonly inner: PartialMatch | undefined;
}

/** A failed parse. Of several, the one that made sense of the most characters explains the line. */
export class Failure {
  constructor(
    readonly blame: Blame,
    readonly progress: number,
    /** The outermost of the matches that led to the blame. */
    readonly partial?: PartialMatch,
  ) {}

  static unknown(line: Line, start: number, end: number, expected: Blame["expected"]): Failure {
    return new Failure({ line, start, end, expected, problem: undefined, rule: undefined }, 0);
  }

  /** Words that were understood and then refused count for more than any that were not. */
  static refused(line: Line, start: number, end: number, expected: Blame["expected"], problem: Problem): Failure {
    // Of two elements with the same words, the one that only comes too late is in its own event, and so was meant.
    const nearness = problem.code === "too-late" ? 1.5 : 1;
    return new Failure({ line, start, end, expected, problem, rule: undefined }, end - start + nearness);
  }

  /** This failure, as part of a larger stretch of which `understood` more characters made sense. */
  after(understood: number, rule?: Rule, partial = this.partial): Failure {
    const blame = rule && !this.blame.rule ? { ...this.blame, rule } : this.blame;
    return new Failure(blame, this.progress + understood, partial);
  }
}

/** The failure that got further, or the earlier of two that got as far. */
export function further(earlier: Failure | undefined, later: Failure | undefined): Failure | undefined {
  return later && later.progress > (earlier?.progress ?? 0) ? later : earlier;
}
