import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { withRequirements } from "../registry/addon.js";
import type { Engine } from "../runtime/engine.js";
import { decode, decodeName } from "../runtime/stored/encoding.js";
import type { CsvCodec } from "../runtime/stored/imported.js";
import { notRestored } from "../runtime/stored/problems.js";
import type { StoredVariable } from "../runtime/stored/store.js";
import { diagnostic, isError, messageOf } from "../source/diagnostic.js";
import { readCsv } from "../storage/csv/variables-csv.js";
import { Printer } from "./output.js";
import type { Project } from "./project.js";
import { UsageError } from "./usage-error.js";

/** A file that is no variables.csv at all has a damaged row on every line. */
const MOST_SHOWN = 100;

/** The later an addon, the earlier its codec is asked. */
export async function codecsOf({ addons }: Pick<Project, "addons">): Promise<CsvCodec[]> {
  const codecs = await Promise.all(withRequirements(addons).flatMap((addon) => addon.csvCodec?.() ?? []));
  if (codecs.length === 0)
    throw new UsageError("no addon knows the values of a variables.csv; add `--addon minecraft`");
  return codecs.reverse();
}

/** Reads a server's variables.csv, or one of its packed backups, and prints what is wrong with its rows. */
export function readVariablesFile(
  path: string,
  codecs: readonly CsvCodec[],
): { rows: StoredVariable[]; isDamaged: boolean } {
  const bytes = readBytes(path);
  const { rows, diagnostics } = readCsv(path, bytes, codecs);
  new Printer(process.stderr, [{ name: path, text: bytes }]).print(diagnostics.slice(0, MOST_SHOWN));
  const rest = diagnostics.slice(MOST_SHOWN).map(({ line }) => line);
  if (rest.length > 0) process.stderr.write(`${rest.length} more rows have such a problem, from line ${rest[0]} on\n`);
  return { rows, isDamaged: diagnostics.some(isError) };
}

function readBytes(path: string): Uint8Array {
  try {
    const bytes = readFileSync(path);
    return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes;
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new UsageError(isMissing ? `there is no file ${path}` : `${path} cannot be read: ${messageOf(error)}`);
  }
}

/** Reads a file once, and gives what sets its variables in an engine. Each engine gets values of its own. */
export async function variablesFrom(path: string, project: Pick<Project, "addons">): Promise<(engine: Engine) => void> {
  const { rows } = readVariablesFile(path, await codecsOf(project));
  let isFirst = true;
  return ({ types, variables }) => {
    const unread = rows.filter((row) => {
      const value = decode(types, row);
      if (value !== undefined) variables.set(decodeName(row.name), value);
      return value === undefined;
    });
    const span = { file: path, line: 0, column: 0, endColumn: 0 };
    const warnings = notRestored(types, isFirst ? unread : []).map(({ code, message }) =>
      diagnostic("warning", span, { code, message }),
    );
    new Printer(process.stderr, []).print(warnings);
    isFirst = false;
  };
}
