import { diagnostic, type Problem, type Report } from "../source/diagnostic.js";
import { LIMITS, lineTooLong } from "../source/limits.js";
import type { Line, Source } from "../source/line.js";
import { COMMENT_FENCE, splitLines, unclosedFence } from "../source/lossless.js";
import { lineAt, readText } from "../source/reader.js";
import { badDirective, neverEnds, strayEnd } from "./problems.js";

/** One line on its way to the output. Unlike the engine's lines, it keeps its indentation, colon and comment. */
export interface Row {
  readonly indent: string;
  readonly code: string;
  /** With the spaces before it. */
  readonly comment: string;
  /** The code that it was made from, at which its errors are shown. */
  readonly origin: Line;
  readonly isRaw?: boolean;
}

/** A top-level line, and all rows up to the next. */
export interface Chunk {
  readonly header: Row;
  readonly body: readonly Row[];
}

export type Refuse = (line: Line, problem: Problem, start?: number, end?: number) => void;

export const refuser =
  (report: Report): Refuse =>
  (line, problem, start, end) =>
    report(diagnostic("error", line.span(start, end), problem));

export const generated = (origin: Line, indent: string, code: string): Row => ({ indent, code, comment: "", origin });

export const remark = (origin: Line, comment: string): Row => ({ indent: "", code: "", comment, origin });

export const opensBlock = ({ code }: Row): boolean => code.endsWith(":");

export const depthOf = ({ indent }: Row): number => indent.replaceAll("\t", "    ").length;

const RAW_MARK = /^@(start|end)\s+"raw"$/i;

/** Reads a file, leaving out its `#@` comments and the marks around its raw sections. */
export function readRows(source: Source, report: Report): Row[] {
  const refuse = refuser(report);
  // The output is UTF-8, so a wrong guess at the encoding would go on to the server unseen.
  const lines = splitLines(readText(source, report, true).trimEnd());
  const rows: Row[] = [];
  let raw: Line | undefined;
  for (const line of lines) {
    const { code } = line;
    const content = code + line.comment;
    // Skript takes only tabs and plain spaces for indentation.
    const indent = line.indent.replace(/[^\t]/g, " ");
    if (content.length > LIMITS.lineLength) {
      refuse(lineAt(source.name, line, content), lineTooLong());
      continue;
    }
    const origin = lineAt(source.name, line, code);
    const mark = RAW_MARK.exec(code)?.[1].toLowerCase();
    if (mark === "end") {
      if (!raw) refuse(origin, strayEnd());
      raw = undefined;
    } else if (raw) rows.push({ indent, code, comment: line.comment, origin, isRaw: true });
    else if (mark) raw = origin;
    else if (code[0] === "@" && !/^@include\b/i.test(code) && !indent) refuse(origin, badDirective());
    else if (!content.startsWith("#@")) {
      const comment = line.comment.split("#@")[0].trimEnd();
      // What is left of `### #@ note` must not become the mark of a comment block.
      rows.push({ indent, code, comment: comment === "###" && content !== comment ? "#" : comment, origin });
    }
  }
  if (raw) refuse(raw, neverEnds("raw section", '@end "raw"'));
  const fence = unclosedFence(lines);
  if (fence) refuse(lineAt(source.name, fence, COMMENT_FENCE), neverEnds("comment block", COMMENT_FENCE));
  return rows;
}

/** Splits rows at each line of code that `isHeader` picks. Rows before the first are chunks of their own. */
export function toChunks(rows: readonly Row[], isHeader: (row: Row) => boolean): Chunk[] {
  const chunks: { header: Row; body: Row[] }[] = [];
  for (const row of rows) {
    const last = chunks.at(-1);
    if (last?.header.code && !(row.code && isHeader(row))) last.body.push(row);
    else chunks.push({ header: row, body: [] });
  }
  return chunks;
}

export function print(rows: readonly Row[]): string {
  return rows.map(({ indent, code, comment }) => `${(indent + code + comment).trimEnd()}\n`).join("");
}
