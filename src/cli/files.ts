import { readFileSync } from "node:fs";
import { findScripts } from "../host/script-files.js";
import { writeAtomically } from "../host/text-file.js";
import { messageOf } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { listInWords } from "../types/names.js";
import { UsageError } from "./usage-error.js";

/** The scripts at some paths, each once. Inside a folder, names that start with `-` or `.` are passed over. */
export function readSources(paths: readonly string[], extensions: readonly string[] = [".sk"]): Source[] {
  const refuse = (path: string, error: unknown): never => {
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new UsageError(
      isMissing ? `there is no file or folder ${path}` : `${path} cannot be read: ${messageOf(error)}`,
    );
  };
  const sources = findScripts(paths, extensions, refuse).map((name) => {
    try {
      return { name, text: readFileSync(name) };
    } catch (error) {
      return refuse(name, error);
    }
  });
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
