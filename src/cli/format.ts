import { formatScript, indentUnit } from "../editor/format.js";
import { readConfig } from "../host/config.js";
import { encodeLike } from "../host/text-file.js";
import { type Diagnostic, diagnostic } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { readText } from "../source/reader.js";
import { readSources, saveFile } from "./files.js";
import { countOf, Printer } from "./output.js";
import { UsageError } from "./usage-error.js";

interface FormatFlags {
  readonly check?: boolean;
  readonly indent?: string;
}

/** Formats scripts in place. The exit code is 1 if one is left alone, or with `--check` if one would change. */
export default async function format(paths: readonly string[], flags: FormatFlags): Promise<number> {
  const unit = unitOf(flags.indent ?? readConfig().indent);
  const sources = readSources(paths);
  const faults: Diagnostic[] = [];
  let changed = 0;
  for (const source of sources) {
    const bytes = formatted(source, unit, (item) => faults.push(item));
    if (!bytes) continue;
    if (!flags.check) saveFile(source.name, bytes);
    process.stdout.write(`${flags.check ? "would format" : "formatted"} ${source.name}\n`);
    changed++;
  }
  new Printer(process.stdout, sources).print(faults);
  const left = faults.length > 0 ? `, ${faults.length} left alone` : "";
  process.stdout.write(
    `${countOf(sources.length, "file")}: ${changed} ${flags.check ? "to format" : "formatted"}${left}\n`,
  );
  return faults.length > 0 || (flags.check && changed > 0) ? 1 : 0;
}

/** A file's new bytes, or nothing if it stays as it is. */
function formatted(
  source: Source,
  unit: string | undefined,
  report: (item: Diagnostic) => void,
): Uint8Array | undefined {
  const { name: file } = source;
  const bytes = source.text as Uint8Array;
  const faults: Diagnostic[] = [];
  const text = readText(source, (item) => faults.push(item));
  // In an encoding that is only guessed, a byte that looks like a no-break space may be half of a character.
  if (faults.length > 0) return void report({ ...faults[0], severity: "error" });
  const result = formatScript(text, unit);
  if (typeof result !== "string")
    return void report(diagnostic("error", { file, line: result.line, column: 1, endColumn: 1 }, result));
  return result === text ? undefined : encodeLike(bytes, result);
}

function unitOf(indent: string | number | undefined): string | undefined {
  const unit = indent === undefined ? undefined : indentUnit(indent);
  if (indent !== undefined && !unit) throw new UsageError("the indent is `tab`, or a number of spaces from 1 to 8");
  return unit;
}
