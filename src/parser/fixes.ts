import type { Repair } from "../registry/repair.js";
import type { Script } from "../runtime/script.js";
import type { Diagnostic, Fix, TextEdit } from "../source/diagnostic.js";
import { replacing } from "../source/edits.js";
import type { Line } from "../source/line.js";
import { type LosslessLine, splitLines } from "../source/lossless.js";
import { readText } from "../source/reader.js";
import { defineState } from "../types/state.js";

const written = defineState((): { lines?: LosslessLine[] } => ({}));

/** A script's lines as they are in its file. Only a script with a problem has them split a second time. */
export function writtenLines(script: Script): readonly LosslessLine[] {
  const state = script.state(written);
  state.lines ??= splitLines(readText(script, () => undefined));
  return state.lines;
}

const inserting = (line: number, column: number, text: string): TextEdit => ({
  line,
  column,
  endLine: line,
  endColumn: column,
  text,
});

const endOfCode = ({ indent, code }: LosslessLine): number => indent.length + code.length + 1;

/** The edits of a file that make some repairs of a line. There are none if an option has put the words there. */
export function fixOf(script: Script, line: Line, repairs: readonly Repair[]): Fix | undefined {
  if (repairs.some(({ fix }) => !fix)) return undefined;
  const lines = writtenLines(script);
  const raw = lines[line.number - 1];
  if (!raw) return undefined;
  const edits: TextEdit[] = [];
  for (const { start, end, text } of repairs.flatMap(({ changes }) => changes)) {
    const span = line.span(start, end);
    if ((raw.indent + raw.code).slice(span.column - 1, span.endColumn - 1) !== line.text.slice(start, end))
      return undefined;
    edits.push(replacing(span, text));
  }
  const block = repairs.flatMap(({ block = [] }) => block);
  if (block.length > 0) {
    if (line.children || !raw.indent) return undefined;
    const header = lines.findLastIndex(({ number, code, indent }) => number < raw.number && code && !indent);
    const unit = lines.find(({ code }, index) => index > header && code)?.indent ?? "\t";
    const body = block.map((text) => `\n${raw.indent}${unit}${text}`).join("");
    const column = endOfCode(raw);
    const rest = raw.comment + raw.trailing;
    edits.push({ ...inserting(raw.number, column, `:${rest}${body}`), endColumn: column + rest.length });
  }
  const titles = new Set(repairs.map(({ fix }) => fix?.title));
  return { title: [...titles].join("; "), isSafe: repairs.every(({ fix }) => fix?.isSafe), edits };
}

/** @param isSafe whether the lines after it are indented as its block would be, so that the colon is sure to be meant */
export function withColon(item: Diagnostic, script: Script, isSafe: boolean): Diagnostic {
  const raw = writtenLines(script)[item.line - 1];
  if (!raw?.code || raw.code.endsWith(":") || item.fixes) return item;
  return { ...item, fixes: [{ title: "Add the colon", isSafe, edits: [inserting(item.line, endOfCode(raw), ":")] }] };
}
