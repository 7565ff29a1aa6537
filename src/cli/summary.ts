import type { ServerProject } from "../host/project.js";
import { type Cause, type Diagnostic, isError } from "../source/diagnostic.js";
import { listInWords } from "../types/names.js";
import { safeFixOf } from "../workspace/fixing.js";
import { countOf } from "./output.js";

/** From this many lines that nothing matches, the likelier cause is syntax that the bundled addons lack. */
const MANY_UNKNOWN = 5;

/** So few errors are seen at a glance, and need no table unless they have a cause. */
const FEW_ERRORS = 9;
const MOST_ROWS = 15;

function describe(cause: Cause): string {
  if ("plugin" in cause) return `syntax of the plugin ${cause.plugin}`;
  return "addedIn" in cause ? `syntax that came in ${cause.addedIn}` : `syntax that went in ${cause.removedIn}`;
}

/** The errors by their causes, the commonest first. Those with none are counted by their codes. */
function causeTable(errors: readonly Diagnostic[]): string[] {
  if (errors.length <= FEW_ERRORS && !errors.some(({ cause }) => cause)) return [];
  const groups = new Map<string, Diagnostic[]>();
  for (const error of errors) {
    const label = error.cause ? describe(error.cause) : error.code;
    if (!groups.get(label)?.push(error)) groups.set(label, [error]);
  }
  const rows = [...groups].sort(([, a], [, b]) => b.length - a.length);
  const rest = rows.splice(MOST_ROWS).flatMap(([, items]) => items);
  if (rest.length > 0) rows.push(["others", rest]);
  const width = String(errors.length).length;
  const row = ([label, items]: [string, Diagnostic[]]): string => {
    const fixable = items.filter(safeFixOf).length;
    const files = countOf(new Set(items.map(({ file }) => file)).size, "file");
    return `  ${String(items.length).padStart(width)}  ${label} (in ${files}${fixable > 0 ? `, ${fixable} fixable` : ""})`;
  };
  return ["Errors by cause:", ...rows.map(row), ""];
}

function advice(errors: readonly Diagnostic[], { catalogs, server, uncatalogued }: ServerProject): string[] {
  const unknown = errors.filter(
    ({ code, file, cause }) => !cause && code.startsWith("unknown-") && /\.sk$/i.test(file),
  );
  if (unknown.length < MANY_UNKNOWN) return [];
  if (uncatalogued.length > 0)
    return [`${unknown.length} lines match no known syntax. They may be for ${listInWords(uncatalogued, "or")}.`];
  if (catalogs.length > 0 || server) return [];
  return [
    `${unknown.length} lines match no syntax of the bundled addons. To check them as your server would, add its catalog:`,
    "  skript syntax add skript@VERSION",
  ];
}

export function totalsOf(files: number, diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(isError);
  const faulty = new Set(errors.map(({ file }) => file)).size;
  const where = faulty > 0 && files > 1 ? ` in ${countOf(faulty, "file")}` : "";
  const warnings = countOf(diagnostics.length - errors.length, "warning");
  return `${countOf(files, "file")} checked: ${countOf(errors.length, "error")}${where}, ${warnings}`;
}

/** The lines that end a check's report. */
export function summaryOf(files: number, diagnostics: readonly Diagnostic[], project: ServerProject): string[] {
  const errors = diagnostics.filter(isError);
  return [...causeTable(errors), totalsOf(files, diagnostics), ...advice(errors, project)];
}
