import { statSync } from "node:fs";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import { readSources } from "./files.js";
import { Printer } from "./output.js";
import { createEngine, extensionsOf, type Flags, openProject } from "./project.js";
import { runUntilStopped } from "./stopping.js";

export default async function run(
  paths: readonly string[],
  flags: Flags & { readonly data?: string },
): Promise<number> {
  const project = await openProject(flags);
  const sources = readSources(paths, extensionsOf(project));
  const printer = new Printer(process.stderr, sources);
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
  // What came through a pipe could not be read a second time.
  const mayRecurse = parsed.structures.some((structure) => structure.mayRecurse);
  if (mayRecurse && flags.relaunch && !paths.some((path) => statSync(path).isFIFO())) {
    await skript.close();
    return flags.relaunch();
  }
  report(parsed.diagnostics);
  const signalCode = await runUntilStopped(skript, () => {
    skript.start(parsed);
    return skript.idle();
  });
  return signalCode ?? (hasFailed ? 1 : 0);
}
