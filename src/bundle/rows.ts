import { findComment } from "../source/comments.js";
import { diagnostic, type Problem, type Report } from "../source/diagnostic.js";
import { LIMITS, lineTooLong } from "../source/limits.js";
import { Line, type Source } from "../source/line.js";
import { readText } from "../source/reader.js";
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
  const text = readText(source, report, true).trimEnd();
  const rows: Row[] = [];
  let blockComment: Line | undefined;
  let raw: Line | undefined;
  for (const [index, whole] of (text ? text.split(/\r\n?|\n/) : []).entries()) {
    const content = whole.trim();
    // Skript takes only tabs and plain spaces for indentation.
    const indent = whole.slice(0, whole.length - whole.trimStart().length).replace(/[^\t]/g, " ");
    const lineOf = (part: string): Line => new Line(source.name, index + 1, indent.length + 1, part);
    if (content.length > LIMITS.lineLength) {
      refuse(lineOf(content), lineTooLong());
      continue;
    }
    if (content === "###") blockComment = blockComment ? undefined : lineOf(content);
    const code = blockComment || content[0] === "#" ? "" : content.slice(0, findComment(content).end).trimEnd();
    const origin = lineOf(code);
    const mark = RAW_MARK.exec(code)?.[1].toLowerCase();
    if (mark === "end") {
      if (!raw) refuse(origin, strayEnd());
      raw = undefined;
    } else if (raw) rows.push({ indent, code, comment: content.slice(code.length), origin, isRaw: true });
    else if (mark) raw = origin;
    else if (code[0] === "@" && !/^@include\b/i.test(code) && !indent) refuse(origin, badDirective());
    else if (!content.startsWith("#@")) {
      const comment = content.slice(code.length).split("#@")[0].trimEnd();
      // What is left of `### #@ note` must not become the mark of a comment block.
      rows.push({ indent, code, comment: comment === "###" && content !== comment ? "#" : comment, origin });
    }
  }
  if (raw) refuse(raw, neverEnds("raw section", '@end "raw"'));
  if (blockComment) refuse(blockComment, neverEnds("comment block", "###"));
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
