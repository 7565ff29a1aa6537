import { existsSync, statSync } from "node:fs";
import { bundle } from "../bundle/bundle.js";
import { isError } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { readSources, saveFile } from "./files.js";
import { countOf, Printer } from "./output.js";
import { createEngine, type Flags, openServerProject } from "./project.js";
import { UsageError } from "./usage-error.js";

interface BundleFlags extends Flags {
  readonly out: string;
  readonly format: "pretty" | "json";
  readonly check: boolean;
  readonly debug?: boolean;
}

export default async function bundleCommand(path: string, flags: BundleFlags): Promise<number> {
  const { out } = flags;
  if (statOf(path)?.isDirectory()) throw new UsageError(`${path} is a folder: name the file that includes the others`);
  const [main] = readSources([path]);
  const skript = createEngine(await openServerProject(flags));
  const { text, sources, diagnostics: found } = bundle(main, { skript, keepsDebug: flags.debug === true });
  checkTarget(out, sources);

  const diagnostics = flags.check || text === undefined ? found : [];
  const errors = diagnostics.filter(isError);
  const isWritten = text !== undefined && errors.length === 0;
  if (isWritten) saveFile(out, text);
  if (flags.format === "json") process.stdout.write(`${JSON.stringify({ diagnostics })}\n`);
  else {
    new Printer(process.stderr, sources).print(diagnostics);
    const mayBeSound = text !== undefined && errors.some(({ code }) => code.startsWith("unknown-"));
    const advice = mayBeSound ? "For syntax that only your server has, use --syntax CATALOG or --no-check.\n" : "";
    if (isWritten) process.stdout.write(`${countOf(sources.length, "file")} bundled into ${out}\n`);
    else process.stderr.write(`${countOf(errors.length, "error")}, so ${out} was not written\n${advice}`);
  }
  return isWritten ? 0 : 1;
}

function statOf(path: string): ReturnType<typeof statSync> {
  return existsSync(path) ? statSync(path, { bigint: true }) : undefined;
}

/** An input may go by another name: through a link, or in other letter case. */
function checkTarget(out: string, sources: readonly Source[]): void {
  const target = statOf(out);
  if (!target) return;
  if (!target.isFile()) throw new UsageError(`--out must name a file, and ${out} is none`);
  const input = sources.find(({ name }) => statOf(name)?.ino === target.ino && statOf(name)?.dev === target.dev);
  if (input) throw new UsageError(`--out would overwrite ${input.name}, which is one of the sources`);
}
