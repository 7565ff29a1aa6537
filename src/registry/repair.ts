import type { Fix, Problem } from "../source/diagnostic.js";
import type { Change } from "../source/line.js";

/** A line that nothing has matched. */
export interface FailedLine {
  readonly text: string;
  /** The text in lower case, with spaces in place of its texts and variables but for their `%…%` parts. */
  readonly code: string;
}

/**
 * A guess at what is wrong with a failed line. It counts only if the line parses once it is made, alone or together with
 * others. If its cause is `removedIn` a version that the server has not reached, the line is read with it and is no error.
 */
export interface Repair {
  /** The words to underline, as offsets in the line's text. */
  readonly start: number;
  readonly end: number;
  readonly problem: Problem;
  /** From left to right. */
  readonly changes: readonly Change[];
  /** The lines of a block that the line is to open. */
  readonly block?: readonly string[];
  /** Without one, the changes need only make the line parse, and are not offered. */
  readonly fix?: Omit<Fix, "edits">;
}
