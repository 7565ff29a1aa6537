import type { Addon } from "../registry/addon.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { readConfig } from "../host/config.js";
import { catalogsIn } from "../host/project.js";
import { readSources } from "./files.js";
import { countOf, Printer } from "./output.js";
import { Progress } from "./progress.js";
import { createEngine, extensionsOf } from "./project.js";
import { openServerProject, type Flags } from "./project.js";

export interface CheckFlags extends Flags {
  readonly format: "pretty" | "json" | "github";
  readonly watch?: boolean;
}

/** Checks the scripts as they are now, and gives the exit code. */
export type Checker = (paths: readonly string[]) => number;

/** From this many lines that nothing matches, the likelier cause is syntax that the bundled addons lack. */
const MANY_UNKNOWN = 5;

export default async function check(paths: readonly string[], flags: CheckFlags): Promise<number> {
  if (!flags.watch) return (await createChecker(flags))(paths);
  const { watch } = await import("./watch.js");
  return watch(
    paths,
    () => catalogsIn(".", readConfig(), flags),
    () => createChecker(flags),
  );
}

async function createChecker(flags: CheckFlags): Promise<Checker> {
  const project = await openServerProject(flags);
  const { catalogs } = project;
  for (const note of project.notes) process.stderr.write(`${note}\n`);
  const progress = new Progress(process.stderr);
  const watcher: Addon[] = process.stderr.isTTY ? [{ name: "progress", rewrite: (line) => progress.reach(line) }] : [];
  const skript = createEngine({ ...project, addons: [...project.addons, ...watcher] });
  return (paths) => {
    const sources = readSources(paths.length > 0 || !project.server ? paths : [project.server.scripts], extensionsOf(project));
    const { diagnostics } = progress.during(sources, () => skript.parse(sources, { discardsCode: true }));
    if (flags.format === "json") process.stdout.write(`${JSON.stringify({ diagnostics })}\n`);
    else {
      if (flags.format === "github") process.stdout.write(diagnostics.map(annotation).join(""));
      else new Printer(process.stdout, sources).print(diagnostics);
      process.stdout.write(summary(sources, diagnostics) + (catalogs.length > 0 ? "" : advice(diagnostics)));
    }
    return diagnostics.some(isError) ? 1 : 0;
  };
}

/** A workflow command, which GitHub shows at its line in a pull request. */
function annotation({ severity, file, line, column, endColumn, code, message, hint }: Diagnostic): string {
  const escaped = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);
  const path = escaped(process.platform === "win32" ? file.replaceAll("\\", "/") : file, /[%\r\n:,]/g);
  const place = `file=${path},line=${line},col=${column},endColumn=${Math.max(column, endColumn - 1)}`;
  return `::${severity} ${place},title=${code}::${escaped(hint ? `${message}\n${hint}` : message, /[%\r\n]/g)}\n`;
}

function summary(sources: readonly Source[], diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(isError);
  const faulty = new Set(errors.map(({ file }) => file)).size;
  const where = faulty > 0 && sources.length > 1 ? ` in ${countOf(faulty, "file")}` : "";
  const warnings = countOf(diagnostics.length - errors.length, "warning");
  return `${countOf(sources.length, "file")} checked: ${countOf(errors.length, "error")}${where}, ${warnings}\n`;
}

function advice(diagnostics: readonly Diagnostic[]): string {
  const unknown = diagnostics.filter(({ code, file }) => code.startsWith("unknown-") && /\.sk$/i.test(file)).length;
  if (unknown < MANY_UNKNOWN) return "";
  return (
    `${unknown} lines match no syntax of the bundled addons. To check them as your server would, add its catalog:\n` +
    "  skript syntax add skript@VERSION\n"
  );
}
