import type { Diagnostic } from "./diagnostic.js";

export type Paint = (role: Diagnostic["severity"] | "frame", text: string) => string;

const MARGIN = 60;

/** A diagnostic as people read it, with the faulty part of `sourceLine` underlined if that is given. */
export function renderDiagnostic(item: Diagnostic, sourceLine?: string, paint: Paint = (_, text) => text): string {
  const { severity, code, message, file, line, column, hint } = item;
  const gutter = " ".repeat(String(line).length);
  const rows = [
    `${paint(severity, `${severity}[${code}]`)}: ${printable(message)}`,
    `${gutter} ${printable(file)}${line > 0 ? `:${line}:${column}` : ""}`,
  ];
  if (sourceLine !== undefined) {
    const [before, faulty, after] = excerpt(sourceLine, column - 1, item.endColumn - 1);
    rows.push(
      `${paint("frame", `${line} |`)} ${before}${faulty}${after}`,
      `${paint("frame", `${gutter} |`)} ${" ".repeat(widthOf(before))}${paint(severity, "^".repeat(widthOf(faulty) || 1))}`,
    );
  }
  if (hint) rows.push(`${gutter} ${paint("frame", "=")} ${hint.split("\n").map(printable).join(`\n${gutter}   `)}`);
  return rows.join("\n");
}

/** The line in three parts, cut to a readable length. */
function excerpt(line: string, start: number, end: number): string[] {
  const shownEnd = Math.min(end, start + 2 * MARGIN);
  return [
    (start > MARGIN ? "..." : "") + line.slice(Math.max(0, start - MARGIN), start),
    line.slice(start, shownEnd),
    line.slice(shownEnd, shownEnd + MARGIN) + (line.length > shownEnd + MARGIN ? "..." : ""),
  ].map(printable);
}

/** Text with nothing in it that a terminal would obey. */
const printable = (text: string): string => text.replaceAll("\t", "    ").replace(/(?!\n)\p{Cc}/gu, "\uFFFD");

const widthOf = (text: string): number => [...text].length;
