import { existsSync } from "node:fs";
import { BASELINE_FILE } from "../host/baseline.js";
import { readConfig } from "../host/config.js";
import { catalogsIn, type ServerProject } from "../host/project.js";
import { extensionsRead } from "../host/script-files.js";
import { favourWarmUp } from "../host/tuning.js";
import type { Addon } from "../registry/addon.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { safeFixOf } from "../workspace/fixing.js";
import { Workspace } from "../workspace/workspace.js";
import { diffOf } from "./diff.js";
import { readSources, saveFile } from "./files.js";
import { fixSources } from "./fix.js";
import { countOf, Printer } from "./output.js";
import { Progress } from "./progress.js";
import { createEngine, type Flags, openServerProject } from "./project.js";
import { summaryOf, totalsOf } from "./summary.js";
import { UsageError } from "./usage-error.js";

export interface CheckFlags extends Flags {
  readonly format: "pretty" | "json" | "github";
  readonly fix?: boolean;
  readonly diff?: boolean;
  readonly updateBaseline?: boolean;
}

export default async function check(given: readonly string[], flags: CheckFlags): Promise<number> {
  const config = readConfig();
  if (given.length === 0 && (flags.server ?? config.server) === undefined)
    throw new UsageError("name the scripts to check, or a server's folder with --server");
  if (flags.watch && (flags.fix || flags.updateBaseline))
    throw new UsageError("--watch changes no file, so it cannot go with --fix or --update-baseline");
  let opened: ServerProject | undefined = await openServerProject(flags);
  favourWarmUp();
  const { server } = opened;
  const paths = server && given.length === 0 ? server.sources : given;
  if (!flags.watch) return new Checker(opened, flags).check(paths);
  const { watch } = await import("./watch.js");
  const setup = (): string[] => {
    const now = readConfig();
    return [...catalogsIn(".", now, flags), flags.baseline ?? now.baseline ?? BASELINE_FILE];
  };
  return watch(paths, setup, async () => {
    const checker = new Checker(opened ?? (await openServerProject(flags)), flags);
    opened = undefined;
    return (current) => checker.check(current);
  });
}

class Checker {
  private readonly progress = new Progress(process.stderr);
  private readonly workspace: Workspace;
  /** Where sentences go. A program that reads the output is given nothing but what it asked for. */
  private readonly prose: NodeJS.WriteStream;

  constructor(
    private readonly project: ServerProject,
    private readonly flags: CheckFlags,
  ) {
    const watcher: Addon = { name: "progress", rewrite: (line) => this.progress.reach(line) };
    const addons = process.stderr.isTTY ? [...project.addons, watcher] : project.addons;
    this.workspace = new Workspace(createEngine({ ...project, addons }));
    this.prose = flags.format === "json" ? process.stderr : process.stdout;
    const { path } = project.baseline;
    if ((flags.baseline ?? project.config.baseline) !== undefined && !flags.updateBaseline && !existsSync(path))
      throw new UsageError(`there is no baseline ${path}; to write it, add --update-baseline`);
  }

  /** Checks the scripts as they are now, and gives the exit code. */
  check(paths: readonly string[]): number {
    const { workspace, flags, project } = this;
    const { baseline } = project;
    if (project.notes.length > 0) this.say(...project.notes, "");
    let sources = readSources(paths, extensionsRead(project.addons));
    workspace.setAll(sources);
    this.progress.during(sources, () => workspace.diagnostics());
    const remarks: string[] = [];
    if (flags.fix || flags.diff) sources = this.fix(sources, remarks);
    if (flags.updateBaseline && !flags.diff) {
      for (const source of sources) baseline.record(source, workspace.diagnostics(source.name));
      saveFile(baseline.path, baseline.print());
    }

    const diagnostics = sources.flatMap((source) => baseline.filter(source, workspace.diagnostics(source.name)));
    const known = workspace.diagnostics().length - diagnostics.length;
    const fixable = flags.fix || flags.diff ? 0 : diagnostics.filter(safeFixOf).length;
    if (known > 0 || flags.updateBaseline)
      remarks.push(`${countOf(known, "problem")} left out, as recorded in ${baseline.path}`);
    if (fixable > 0) remarks.push(`--fix mends ${countOf(fixable, "problem")}, and --diff shows how`);
    this.report(sources, diagnostics, remarks);
    return diagnostics.some(isError) ? 1 : 0;
  }

  /** @returns the sources as they are afterwards */
  private fix(sources: readonly Source[], remarks: string[]): Source[] {
    const { rewrites, count } = fixSources(this.workspace, sources);
    const amount = `${countOf(count, "problem")} in ${countOf(rewrites.length, "file")}`;
    if (this.flags.diff) {
      for (const { name, before, after } of rewrites) this.prose.write(diffOf(name, before, after));
      remarks.push(`--fix would mend ${amount}`);
      this.workspace.setAll(sources);
      return [...sources];
    }
    for (const { name, bytes } of rewrites) saveFile(name, bytes);
    remarks.push(`${amount} fixed`);
    const fixed = new Map(rewrites.map(({ name, bytes }) => [name, bytes]));
    return sources.map(({ name, text }) => ({ name, text: fixed.get(name) ?? text }));
  }

  private report(sources: readonly Source[], diagnostics: readonly Diagnostic[], remarks: readonly string[]): void {
    const { format, diff } = this.flags;
    if (format === "json") process.stdout.write(`${JSON.stringify({ diagnostics })}\n`);
    else if (diff) this.say(totalsOf(sources.length, diagnostics), ...remarks);
    else {
      if (format === "github") process.stdout.write(diagnostics.map(annotation).join(""));
      else new Printer(process.stdout, sources).print(diagnostics);
      this.say(...summaryOf(sources.length, diagnostics, this.project), ...remarks);
    }
  }

  /** A plugin's name comes from its jar, and must not be able to steer a terminal. */
  private say(...lines: string[]): void {
    this.prose.write(lines.map((line) => `${line.replace(/\p{Cc}/gu, "\uFFFD")}\n`).join(""));
  }
}

/** A workflow command, which GitHub shows at its line in a pull request. */
function annotation({ severity, file, line, column, endColumn, code, message, hint }: Diagnostic): string {
  const escaped = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);
  const path = escaped(process.platform === "win32" ? file.replaceAll("\\", "/") : file, /[%\r\n:,]/g);
  const place = `file=${path},line=${line},col=${column},endColumn=${Math.max(column, endColumn - 1)}`;
  return `::${severity} ${place},title=${code}::${escaped(hint ? `${message}\n${hint}` : message, /[%\r\n]/g)}\n`;
}
