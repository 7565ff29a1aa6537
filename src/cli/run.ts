import { type Diagnostic, isError } from "../source/diagnostic.js";
import { readSources } from "./files.js";
import { Printer } from "./output.js";
import { createEngine, extensionsOf, type Flags, openProject } from "./project.js";

export default async function run(paths: readonly string[], flags: Flags): Promise<number> {
  const project = await openProject(flags);
  const sources = readSources(paths, extensionsOf(project));
  const printer = new Printer(process.stderr, sources);
  let hasFailed = false;
  const report = (diagnostics: readonly Diagnostic[]): void => {
    hasFailed ||= diagnostics.some(isError);
    printer.print(diagnostics);
  };
  const skript = createEngine(project, {
    print: (text) => process.stdout.write(`${text}\n`),
    onDiagnostic: (item) => report([item]),
  });
  const parsed = skript.parse(sources);
  report(parsed.diagnostics);
  skript.start(parsed);
  await skript.idle();
  await skript.close();
  return hasFailed ? 1 : 0;
}
