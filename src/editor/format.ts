import type { Problem } from "../source/diagnostic.js";
import { type LosslessLine, printLines, splitLines } from "../source/lossless.js";

/** Why a file is left alone, and the line that is the cause. */
export interface Unformattable extends Problem {
  readonly line: number;
}

/**
 * Changes only white space: each level of indentation becomes one unit, lines lose their trailing spaces, blank lines
 * stand singly, and one stands after each structure. Comment blocks and line ends stay as they are.
 * @param unit one level of indentation. The default is the one that most of the text's structures have.
 */
export function formatScript(text: string, unit?: string): string | Unformattable {
  const mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
  const lines = splitLines(text.slice(mark.length));
  const levels = levelsOf(lines);
  if (!Array.isArray(levels)) return levels;
  const step = unit ?? commonestUnit(lines, levels);
  const ending = lines[0]?.ending || "\n";
  const blank = { number: 0, indent: "", code: "", comment: "", trailing: "", ending, isInCommentBlock: false };

  const output: LosslessLine[] = [];
  let gap: LosslessLine | undefined;
  /** Where the comments start that stand directly above the next line of code, at the margin. */
  let heading = 0;
  let isInBlock = false;
  lines.forEach((line, index) => {
    if (!line.isInCommentBlock && !line.code && !line.comment) {
      gap ??= { ...line, trailing: "" };
      return;
    }
    if (gap && output.length > 0) heading = output.push(gap);
    gap = undefined;
    const level = levels[index];
    if (line.code && level === 0 && isInBlock && !isBlank(output[heading - 1])) output.splice(heading, 0, blank);
    const formatted = line.isInCommentBlock ? line : { ...line, indent: step.repeat(level), trailing: "" };
    output.push(formatted.ending ? formatted : { ...formatted, ending });
    if (line.code || level > 0) heading = output.length;
    if (line.code) isInBlock = level > 0;
  });
  return mark + printLines(output);
}

const isBlank = ({ code, comment }: LosslessLine): boolean => !code && !comment;

/** Each line's depth. It is certain only if each indentation is that of an open block, or deepens the last after a colon. */
function levelsOf(lines: readonly LosslessLine[]): number[] | Unformattable {
  const levels: number[] = lines.map(() => 0);
  let open = [""];
  let opensBlock = false;
  let comments: LosslessLine[] = [];
  const placeComments = (next: readonly string[]): void => {
    // A comment stays in the block that it lines up with, and else goes with the code after it.
    for (const { number, indent } of comments) {
      const level = [next.indexOf(indent), open.indexOf(indent)].find((found) => found >= 0);
      levels[number - 1] = level ?? (next.length > 1 ? next.length - 1 : open.length - 1 + Number(opensBlock));
    }
    comments = [];
  };
  for (const line of lines) {
    const { number, indent, code } = line;
    if (!code) {
      if (!line.isInCommentBlock) comments.push(line);
      continue;
    }
    const deepens = opensBlock && !open.includes(indent) && indent.startsWith(open[open.length - 1]);
    const next = deepens ? [...open, indent] : open.slice(0, open.indexOf(indent) + 1);
    if (next.length === 0) return { line: number, ...ambiguous() };
    placeComments(next);
    open = next;
    levels[number - 1] = open.length - 1;
    opensBlock = code.endsWith(":");
  }
  placeComments([""]);
  return levels;
}

function commonestUnit(lines: readonly LosslessLine[], levels: readonly number[]): string {
  const counts = new Map([["\t", 0]]);
  lines.forEach(({ code, indent }, index) => {
    if (code && levels[index] === 1 && /^(\t| {2,8})$/.test(indent)) counts.set(indent, (counts.get(indent) ?? 0) + 1);
  });
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

const ambiguous = (): Problem => ({
  code: "ambiguous-indentation",
  message: "this line is indented like none of the blocks around it, so the file is left as it is",
  hint: "indent it with the same tabs or spaces as the other lines of its block",
});

/** One level of indentation as a setting names it: `tab`, or a number of spaces. */
export function indentUnit(setting: string | number | undefined): string | undefined {
  return setting === "tab" ? "\t" : /^[1-8]$/.test(String(setting)) ? " ".repeat(Number(setting)) : undefined;
}
