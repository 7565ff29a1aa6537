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

/** What is wrong, apart from where. */
export interface Problem {
  /** A stable, kebab-case name for this kind of problem. */
  readonly code: string;
  readonly message: string;
  /** What to do about it. */
  readonly hint?: string;
}

export interface Diagnostic extends Span, Problem {
  readonly severity: "error" | "warning";
}

export type Report = (diagnostic: Diagnostic) => void;

export function diagnostic(severity: Diagnostic["severity"], span: Span, problem: Problem): Diagnostic {
  const { file, line, column, endColumn } = span;
  const { code, message, hint } = problem;
  return { file, line, column, endColumn, severity, code, message, ...(hint === undefined ? {} : { hint }) };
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
