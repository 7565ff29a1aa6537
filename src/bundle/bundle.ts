import type { Skript } from "../loader/skript.js";
import { type Diagnostic, isError, type Span } from "../source/diagnostic.js";
import { Line, type Source } from "../source/line.js";
import { Workspace } from "../workspace/workspace.js";
import { type Class, isReturn, OBJECT, OBJECTS, readClasses } from "./classes.js";
import { readWithIncludes } from "./includes.js";
import { Names } from "./names.js";
import { Objects } from "./objects.js";
import { keepNamesPrivate } from "./private-names.js";
import { print, type Row, refuser, remark, toChunks } from "./rows.js";
import { compileClass, compileStructure } from "./statements.js";

export interface BundleOptions {
  /** The engine that checks the output. */
  readonly skript: Skript;
  readonly keepsDebug: boolean;
}

export interface Bundle {
  /** Nothing, if the includes or classes have errors. What the check finds does not withhold it. */
  readonly text: string | undefined;
  readonly sources: readonly Source[];
  /** All point into the sources. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Compiles a file and all that it includes to one plain script, and checks that script. */
export function bundle(main: Source, { skript, keepsDebug }: BundleOptions): Bundle {
  const faults: Diagnostic[] = [];
  const report = (item: Diagnostic): void => void faults.push(item);
  const refuse = refuser(report);
  const { rows, sources } = readWithIncludes(main, report);
  const finish = (text: string | undefined, found: readonly Diagnostic[]): Bundle => ({
    text,
    sources,
    diagnostics: inOrder(found, sources),
  });
  // With a file missing, each use of what it declares would be an error too.
  if (faults.some(isError)) return finish(undefined, faults);

  const renamed = keepNamesPrivate(rows, main.name, new Names(rows), refuse);
  const chunks = toChunks(renamed, ({ indent }) => !indent);
  const declared = readClasses(chunks, skript.types, refuse);
  const classes = [...declared.values()];
  const top = new Line(main.name, 1, 1, "");
  const workspace = new Workspace(skript);
  for (;;) {
    const objects = new Objects(classes, new Names(renamed));
    const setting = { objects, refuse, keepsDebug };
    const output = [
      remark(top, "# Written by `skript bundle`. Change the sources, and not this file."),
      chunks.flatMap((chunk) => {
        const type = declared.get(chunk);
        return type ? compileClass(type, setting) : compileStructure(chunk, setting);
      }),
      objects.rows,
    ].flat();
    if (faults.some(isError)) return finish(undefined, faults);
    const text = print(output);
    workspace.set(main.name, text);
    const traced = workspace.diagnostics().map((item) => ({ ...item, ...traceBack(item, output[item.line - 1]) }));
    if (!findListResults(classes, traced)) return finish(text, [...faults, ...traced]);
  }
}

/** Only the parser knows whether `return …` gives a list. This makes each method that does plural, and says if any did. */
function findListResults(classes: readonly Class[], diagnostics: readonly Diagnostic[]): boolean {
  const places = new Set(
    diagnostics
      .filter((item) => isError(item) && item.code === "several-values")
      .map(({ file, line }) => `${line} ${file}`),
  );
  const returnsList = (row: Row): boolean => isReturn(row) && places.has(`${row.origin.number} ${row.origin.file}`);
  const found = classes
    .flatMap(({ methods }) => [...methods.values()])
    .filter(({ isInferred, returns, body }) => isInferred && returns === OBJECT && body.some(returnsList));
  for (const method of found) method.returns = OBJECTS;
  return found.length > 0;
}

/** Where a stretch of the output came from: the same words if they can be found, and else the whole line. */
function traceBack({ column, endColumn }: Span, { indent, code, origin }: Row): Span {
  const [start, end] = [column - 1 - indent.length, endColumn - 1 - indent.length];
  if (code === origin.text) return origin.span(start, end);
  const words = code.slice(start, end);
  for (const spelling of [words, words.replace(/\{_([^{}]+)\}/g, "[$1]")]) {
    const at = origin.text.indexOf(spelling);
    if (at >= 0 && at === origin.text.lastIndexOf(spelling)) return origin.span(at, at + spelling.length);
  }
  return origin.span();
}

/** By file and line, and each once: one source line can become several. */
function inOrder(diagnostics: readonly Diagnostic[], sources: readonly Source[]): Diagnostic[] {
  const ranks = new Map(sources.map(({ name }, rank) => [name, rank]));
  const rankOf = ({ file }: Diagnostic): number => ranks.get(file) ?? 0;
  const distinct = new Map(diagnostics.map((item) => [[item.file, item.line, item.column, item.message].join(), item]));
  return [...distinct.values()].sort((a, b) => rankOf(a) - rankOf(b) || a.line - b.line);
}
