import { isError } from "../source/diagnostic.js";
import { readSources } from "./files.js";
import { countOf, Printer } from "./output.js";
import { createEngine, extensionsOf, type Flags, openProject } from "./project.js";

export default async function check(
  paths: readonly string[],
  flags: Flags & { readonly format: string },
): Promise<number> {
  const project = await openProject(flags);
  const sources = readSources(paths, extensionsOf(project));
  const { diagnostics } = createEngine(project).parse(sources);
  const errors = diagnostics.filter(isError).length;
  if (flags.format === "json") process.stdout.write(`${JSON.stringify({ diagnostics })}\n`);
  else {
    new Printer(process.stdout, sources).print(diagnostics);
    const warnings = diagnostics.length - errors;
    process.stdout.write(
      `${countOf(sources.length, "file")} checked: ${countOf(errors, "error")}, ${countOf(warnings, "warning")}\n`,
    );
  }
  return errors > 0 ? 1 : 0;
}
