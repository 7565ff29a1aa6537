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

/** A failed parse. Of several, the one that made sense of the most characters explains the line. */
export class Failure {
  constructor(
    readonly blame: Blame,
    readonly progress: number,
  ) {}

  static unknown(line: Line, start: number, end: number, expected: Blame["expected"]): Failure {
    return new Failure({ line, start, end, expected, problem: undefined, rule: undefined }, 0);
  }

  /** Words that were understood and then refused count for more than any that were not. */
  static refused(line: Line, start: number, end: number, expected: Blame["expected"], problem: Problem): Failure {
    return new Failure({ line, start, end, expected, problem, rule: undefined }, end - start + 1);
  }

  /** This failure, as part of a larger stretch of which `understood` more characters made sense. */
  after(understood: number, rule?: Rule): Failure {
    return new Failure(rule && !this.blame.rule ? { ...this.blame, rule } : this.blame, this.progress + understood);
  }
}

/** The failure that got further, or the earlier of two that got as far. */
export function further(earlier: Failure | undefined, later: Failure | undefined): Failure | undefined {
  return later && later.progress > (earlier?.progress ?? 0) ? later : earlier;
}
