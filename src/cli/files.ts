import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../host/text-file.js";
import { messageOf } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { listInWords } from "../types/names.js";
import { UsageError } from "./usage-error.js";

/** The scripts at some paths, each once. Inside a folder, names that start with `-` or `.` are passed over. */
export function readSources(paths: readonly string[], extensions: readonly string[] = [".sk"]): Source[] {
  const sources: Source[] = [];
  const seen = new Set<string>();

  function visit(path: string, isNamed: boolean): void {
    const isScript = isNamed || extensions.some((extension) => path.toLowerCase().endsWith(extension));
    try {
      const real = realpathSync.native(path);
      if (seen.has(real)) return;
      const stats = statSync(real);
      if (!stats.isDirectory() && !(isScript && (isNamed || stats.isFile()))) return;
      seen.add(real);
      if (!stats.isDirectory()) sources.push({ name: path, text: readFileSync(path) });
      else for (const name of readdirSync(path).sort()) if (!/^[-.]/.test(name)) visit(join(path, name), false);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      const { code } = error as NodeJS.ErrnoException;
      // A link that leads nowhere matters only if it was to be a script.
      if (!isScript && (code === "ENOENT" || code === "ELOOP")) return;
      throw new UsageError(
        code === "ENOENT" ? `there is no file or folder ${path}` : `${path} cannot be read: ${messageOf(error)}`,
      );
    }
  }

  for (const path of paths) visit(path, true);
  if (sources.length === 0) {
    const advice = "the files of another language need its --addon";
    process.stderr.write(`warning: no ${listInWords(extensions, "or")} file is in ${paths.join(", ")}; ${advice}\n`);
  }
  return sources;
}

/** Replaces a file whole, or leaves it as it is and says why. */
export function saveFile(path: string, content: string | Uint8Array): void {
  try {
    writeAtomically(path, content);
  } catch (error) {
    throw new UsageError(`${path} cannot be written: ${messageOf(error)}`);
  }
}
