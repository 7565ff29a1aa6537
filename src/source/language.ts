import { diagnostic, type Report } from "./diagnostic.js";
import { LIMITS, lineTooLong, nestedTooDeeply } from "./limits.js";
import type { Line, Source } from "./line.js";
import { splitLines } from "./lossless.js";
import { lineAt, readText } from "./reader.js";

/** A language besides Skript, which has its own files, comments and block rules. */
export interface Language {
  /** The endings of its files' names, in lower case: `[".msc"]`. */
  readonly extensions: readonly string[];
  /**
   * Nests a file's lines by setting their `children`, and gives the top-level ones, which are read as structures. If it
   * reports an error, none of the file's structures is started.
   * @param lines each line that is not blank, without the spaces around it
   */
  outline(lines: readonly Line[], file: string, report: Report): Line[];
}

export function isFileOf({ extensions }: Language, name: string): boolean {
  return extensions.some((extension) => name.toLowerCase().endsWith(extension));
}

/** Reads a file into its top-level lines. Decoding and the limits are those of a Skript file. */
export function readLinesOf(language: Language, source: Source, report: Report): Line[] {
  let isDamaged = false;
  const note: Report = (item) => {
    isDamaged ||= item.severity === "error";
    report(item);
  };
  const lines = splitLines(readText(source, note), false).flatMap((written) => {
    const line = lineAt(source.name, written, written.code);
    if (line.text.length <= LIMITS.lineLength) return line.text ? [line] : [];
    note(diagnostic("error", line.span(), lineTooLong()));
    return [];
  });
  const roots = language.outline(lines, source.name, note);
  for (const root of roots) cutTooDeep(root, 0, note);
  for (const root of roots) root.isDamaged ||= isDamaged;
  return roots;
}

function cutTooDeep(line: Line, depth: number, report: Report): void {
  if (depth < LIMITS.nesting) for (const child of line.children ?? []) cutTooDeep(child, depth + 1, report);
  else if (line.children?.length) {
    report(diagnostic("error", line.children[0].span(), nestedTooDeeply("blocks")));
    line.children = [];
  }
}
