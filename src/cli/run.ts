import { statSync } from "node:fs";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { readSources } from "./files.js";
import { Printer } from "./output.js";
import { createEngine, extensionsOf, type Flags, openProject } from "./project.js";
import { runUntilStopped } from "./stopping.js";

export default async function run(
  paths: readonly string[],
  flags: Flags & { readonly data?: string; readonly console?: boolean },
): Promise<number> {
  const project = await openProject(flags);
  const sources = readSources(paths, extensionsOf(project));
  let printer = new Printer(process.stderr, sources);
  let hasFailed = false;
  const report = (diagnostics: readonly Diagnostic[]): void => {
    hasFailed ||= diagnostics.some(isError);
    printer.print(diagnostics);
  };
  const data = flags.data ?? project.config.data;
  const skript = createEngine(project, {
    store: data === undefined ? undefined : await (await import("../storage/index.js")).openSqliteStore(data),
    print: (text) => process.stdout.write(`${text}\n`),
    onDiagnostic: (item) => report([item]),
  });
  const parsed = skript.parse(sources);
  // What came through a pipe could not be read a second time, and a worker cannot read the keyboard.
  const mayRecurse = parsed.structures.some((structure) => structure.mayRecurse);
  if (mayRecurse && flags.relaunch && !flags.console && !paths.some((path) => statSync(path).isFIFO())) {
    await skript.close();
    return flags.relaunch();
  }
  report(parsed.diagnostics);
  const signalCode = await runUntilStopped(skript, async () => {
    const show = (current: readonly Source[], diagnostics: readonly Diagnostic[]): void => {
      printer = new Printer(process.stderr, current);
      report(diagnostics);
    };
    if (!flags.console) {
      skript.start(parsed);
      if (!parsed.scripts.some((script) => script.reloadsWhenSaved)) return skript.idle();
      return (await import("./auto-reload.js")).idleWithReloads(skript, sources, show);
    }
    const read = (): Source[] => readSources(paths, extensionsOf(project));
    return (await import("./console.js")).runConsole(skript, { paths, sources, parsed, read, show });
  });
  return signalCode ?? (hasFailed ? 1 : 0);
}
