import type { Span, TextEdit } from "./diagnostic.js";

/** The edit that puts a text in the place of a span. */
export function replacing({ line, column, endColumn }: Span, text: string): TextEdit {
  return { line, column, endLine: line, endColumn, text };
}

/**
 * A text with some edits made, all placed in the text as it is given. New lines end as its first line does.
 * @throws RangeError if two of them overlap
 */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const ends = [...text.matchAll(/\r\n?|\n/g)];
  const starts = [text.startsWith("\uFEFF") ? 1 : 0, ...ends.map((end) => end.index + end[0].length)];
  const offsetOf = (line: number, column: number): number => (starts[line - 1] ?? text.length) + column - 1;
  let [result, done] = ["", 0];
  for (const edit of edits.toSorted((a, b) => a.line - b.line || a.column - b.column)) {
    const start = offsetOf(edit.line, edit.column);
    if (start < done) throw new RangeError(`two edits overlap at line ${edit.line}`);
    result += text.slice(done, start) + edit.text.replace(/\r\n?|\n/g, ends[0]?.[0] ?? "\n");
    done = offsetOf(edit.endLine, edit.endColumn);
  }
  return result + text.slice(done);
}

/** Where two versions of a file's lines differ, from the first such line to the last. The ends are exclusive. */
export function changedRange(
  old: readonly string[],
  lines: readonly string[],
): { start: number; oldEnd: number; end: number } {
  let [start, oldEnd, end] = [0, old.length, lines.length];
  while (start < oldEnd && start < end && old[start] === lines[start]) start++;
  while (start < oldEnd && start < end && old[oldEnd - 1] === lines[end - 1]) [oldEnd, end] = [oldEnd - 1, end - 1];
  return { start, oldEnd, end };
}
