/**
 * A stretch of one line. Lines and columns count from 1, and `endColumn` is just past the last character. Line 0 stands
 * for a file that has no lines, such as a database.
 */
export interface Span {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endColumn: number;
}

/** A replacement in a file. Lines and columns count from 1, and the end is just past the last character replaced. */
export interface TextEdit {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly text: string;
}

/** A way to mend a problem, by edits of its own file. */
export interface Fix {
  readonly title: string;
  /** Whether it keeps the author's meaning, so that it can be applied unseen. */
  readonly isSafe: boolean;
  readonly edits: readonly TextEdit[];
}

/** Why a line that some server accepts is refused by this one. */
export type Cause = { readonly plugin: string } | { readonly removedIn: string } | { readonly addedIn: string };

/** What is wrong, apart from where. */
export interface Problem {
  /** A stable, kebab-case name for this kind of problem. */
  readonly code: string;
  readonly message: string;
  /** What to do about it. */
  readonly hint?: string;
  readonly cause?: Cause;
  readonly fixes?: readonly Fix[];
  /** What an addon's code threw. In a diagnostic it is not enumerable, so JSON and copies leave it out. */
  readonly error?: unknown;
}

/** An error or a warning, at its place in a script. */
export interface Diagnostic extends Span, Problem {
  readonly severity: "error" | "warning";
}

export type Report = (diagnostic: Diagnostic) => void;

export function diagnostic(severity: Diagnostic["severity"], span: Span, problem: Problem): Diagnostic {
  const { file, line, column, endColumn } = span;
  const { code, message, hint, cause, fixes } = problem;
  const details = { ...(hint !== undefined && { hint }), ...(cause && { cause }), ...(fixes?.length && { fixes }) };
  const item = { file, line, column, endColumn, severity, code, message, ...details };
  return problem.error === undefined ? item : Object.defineProperty(item, "error", { value: problem.error });
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

/** Quotes a script's words in a message, cutting what would not fit on a line. */
export function quote(text: string): string {
  return `\`${text.length > 60 ? `${text.slice(0, 57)}...` : text}\``;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
