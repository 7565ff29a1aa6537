import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import { messageOf, type Report } from "../source/diagnostic.js";
import { LIMITS } from "../source/limits.js";
import type { Line, Source } from "../source/line.js";
import {
  badDirective,
  includeCycle,
  includedTooDeeply,
  indentedInclude,
  outsideStructure,
  unreadableInclude,
} from "./problems.js";
import { type Row, readRows, refuser, remark } from "./rows.js";

const INCLUDE = /^@include\s*"([^"]+)"$/i;

/** The rows of a file, with each `@include` replaced by the rows of its file unless they are there already. */
export function readWithIncludes(main: Source, report: Report): { rows: Row[]; sources: Source[] } {
  const refuse = refuser(report);
  const rows: Row[] = [];
  const sources: Source[] = [];
  const seen = new Set<string>();
  /** The files that are being read, outermost first. */
  const open: { real: string; name: string }[] = [];

  const announce = (origin: Line, name: string): void => {
    const path = relative(dirname(main.name), name).replaceAll("\\", "/");
    rows.push(remark(origin, `# From ${JSON.stringify(path)}`));
  };

  function read(source: Source, real: string): void {
    seen.add(real);
    sources.push(source);
    open.push({ real, name: source.name });
    // An indented line would otherwise join the last structure of another file.
    let isInStructure = false;
    let wasInterrupted = false;
    for (const row of readRows(source, report)) {
      if (!row.isRaw && /^@include\b/i.test(row.code)) {
        wasInterrupted = include(row) || wasInterrupted;
        isInStructure &&= row.indent !== "";
        continue;
      }
      if (wasInterrupted && (row.code || row.comment)) announce(row.origin, source.name);
      if (row.code || row.comment) wasInterrupted = false;
      if (row.code && row.indent && !isInStructure) refuse(row.origin, outsideStructure());
      isInStructure ||= row.code !== "";
      rows.push(row);
    }
    open.pop();
  }

  /** Says whether it added a file. */
  function include({ code, indent, origin }: Row): boolean {
    const written = INCLUDE.exec(code)?.[1].replaceAll("\\", "/");
    if (indent || !written || open.length > LIMITS.nesting) {
      refuse(origin, indent ? indentedInclude() : written ? includedTooDeeply() : badDirective());
      return false;
    }
    const path = isAbsolute(written) ? written : join(dirname(origin.file), written);
    const spellings = /\.sk$/i.test(path) ? [path] : [`${path}.sk`, path];
    let found: { source: Source; real: string } | undefined;
    let reason: string | undefined;
    try {
      const name = spellings.find((each) => statSync(each, { throwIfNoEntry: false })?.isFile());
      if (name) found = { source: { name, text: readFileSync(name) }, real: realpathSync.native(name) };
    } catch (error) {
      reason = messageOf(error);
    }
    if (!found) {
      refuse(origin, unreadableInclude(spellings[0], reason), code.indexOf('"'));
      return false;
    }
    const { source, real } = found;
    const cycle = open.findIndex((file) => file.real === real);
    if (cycle >= 0) refuse(origin, includeCycle([...open.slice(cycle), source].map(({ name }) => name)));
    if (seen.has(real)) return false;
    if (rows.at(-1)?.code) rows.push(remark(origin, ""));
    announce(origin, source.name);
    read(source, real);
    return true;
  }

  read(main, realpathSync.native(main.name));
  return { rows, sources };
}
