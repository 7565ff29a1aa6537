import { statSync } from "node:fs";
import { extensionsRead } from "../host/script-files.js";
import type { Skript } from "../loader/skript.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { readSources } from "./files.js";
import { Printer } from "./output.js";
import { createEngine, type Flags, openProject, type Project } from "./project.js";
import { runUntilStopped } from "./stopping.js";

export default async function run(
  paths: readonly string[],
  flags: Flags & { readonly data?: string },
): Promise<number> {
  const project = await openProject(flags);
  const sources = readSources(paths, extensionsRead(project.addons));
  let printer = new Printer(process.stderr, sources);
  let hasFailed = false;
  const report = (diagnostics: readonly Diagnostic[]): void => {
    hasFailed ||= diagnostics.some(isError);
    printer.print(diagnostics);
  };
  const show = (current: readonly Source[], diagnostics: readonly Diagnostic[]): void => {
    printer = new Printer(process.stderr, current);
    report(diagnostics);
  };
  const exitCode = (signalCode: number | undefined): number => signalCode ?? (hasFailed ? 1 : 0);
  const open = async (current: Project): Promise<Skript> => {
    const data = flags.data ?? current.config.data;
    return createEngine(current, {
      store: data === undefined ? undefined : await (await import("../storage/open.js")).openStore(data),
      print: (text) => process.stdout.write(`${text}\n`),
      onDiagnostic: (item) => report([item]),
    });
  };
  if (flags.console) {
    const { runConsole } = await import("./console.js");
    return exitCode(await runConsole(project, sources, { paths, flags, open, show }));
  }
  const skript = await open(project);
  const parsed = skript.parse(sources);
  const mayRecurse = parsed.structures.some((structure) => structure.mayRecurse);
  // What came through a pipe could not be read a second time.
  if (mayRecurse && flags.relaunch && !paths.some((path) => statSync(path).isFIFO())) {
    await skript.close();
    return flags.relaunch();
  }
  report(parsed.diagnostics);
  const signalCode = await runUntilStopped(skript, async () => {
    skript.start(parsed);
    if (!parsed.scripts.some((script) => script.reloadsWhenSaved)) return skript.idle();
    return (await import("./reload.js")).idleWithReloads(skript, sources, show);
  });
  return exitCode(signalCode);
}
