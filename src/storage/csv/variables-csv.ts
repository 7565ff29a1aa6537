import { encodeName, jsonText, plainName } from "../../runtime/stored/encoding.js";
import { type CsvCodec, keepBoth, keepUnknown, type Original, originalOf } from "../../runtime/stored/imported.js";
import { type StoredVariable, StoreError } from "../../runtime/stored/store.js";
import { type Diagnostic, diagnostic, messageOf, type Problem, quote } from "../../source/diagnostic.js";
import type { Json } from "../../types/definitions.js";
import { type CsvRow, HEADER, linesOf, namesOldFormat, parseRow, printRow } from "./lines.js";

export interface CsvContents {
  readonly rows: StoredVariable[];
  /** An error for each damaged row, which is left out. */
  readonly diagnostics: Diagnostic[];
}

/**
 * Reads a server's variables. A later row replaces an earlier one of its name, and one of the type `null` deletes it.
 * @throws StoreError if the file is from before Skript 2.1
 */
export function readCsv(file: string, bytes: Uint8Array, codecs: readonly CsvCodec[]): CsvContents {
  const rows = new Map<string, StoredVariable>();
  /** How the names were written that are not in lower case. */
  const spellings = new Map<string, string>();
  const diagnostics: Diagnostic[] = [];
  for (const [index, text] of linesOf(bytes).entries()) {
    const line = text.trim();
    if (namesOldFormat(line))
      throw new StoreError(`${file} is from before Skript 2.1; let a later Skript load it once, which rewrites it`);
    if (line === "" || line.startsWith("#")) continue;
    const report = (severity: Diagnostic["severity"], problem: Problem): void =>
      void diagnostics.push(
        diagnostic(severity, { file, line: index + 1, column: 1, endColumn: text.length + 1 }, problem),
      );
    try {
      const row = parseRow(line);
      const lowered = row.name.toLowerCase();
      const name = encodeName(lowered.split("::"));
      const stored = row.type === "null" ? undefined : toStored(name, row, codecs);
      const earlier = spellings.get(name) ?? lowered;
      if (earlier !== row.name && rows.has(name)) report("warning", sameButForCase(row.name, earlier));
      if (row.name !== earlier) spellings.set(name, row.name);
      if (stored) rows.set(name, stored);
      else rows.delete(name);
    } catch (cause) {
      report("error", { code: "damaged-row", message: `this row is left out: ${messageOf(cause)}` });
    }
  }
  return { rows: [...rows.values()], diagnostics };
}

const sameButForCase = (name: string, earlier: string): Problem => ({
  code: "same-name",
  message: `${quote(`{${name}}`)} replaces ${quote(`{${earlier}}`)}, as the case of a variable's name does not matter`,
});

function toStored(name: string, original: CsvRow, codecs: readonly CsvCodec[]): StoredVariable {
  const bytes = Buffer.from(original.hex, "hex");
  const [type, json] = firstOf(codecs, (codec) => codec.read(original.type, bytes)) ?? [];
  if (type === undefined) return keepUnknown(name, original);
  const row = { name, type, value: jsonText(json) };
  try {
    const written = translate(type, json ?? null, codecs);
    if (written.type === original.type && written.hex === original.hex) return row;
  } catch {
    // Only the original can be written.
  }
  return keepBoth(row, original);
}

/** @param onLeftOut is told of each variable that the file cannot hold, with the reason */
export function* writeCsv(
  rows: Iterable<StoredVariable>,
  codecs: readonly CsvCodec[],
  onLeftOut: (name: string, reason: string) => void,
): Iterable<string> {
  yield HEADER;
  for (const row of rows) {
    const name = plainName(row.name);
    try {
      yield printRow({ name, ...(originalOf(row) ?? translate(row.type, JSON.parse(row.value), codecs)) });
    } catch (cause) {
      onLeftOut(name, messageOf(cause));
    }
  }
  yield "\n";
}

function translate(storedType: string, json: Json, codecs: readonly CsvCodec[]): Original {
  const written = firstOf(codecs, (codec) => codec.write(storedType, json));
  if (!written) throw new Error(`the type ${quote(storedType)} cannot be written for a server`);
  return { type: written[0], hex: Buffer.from(written[1]).toString("hex").toUpperCase() };
}

/** What a value that is not known seems to hold, or else its hex. */
export function describeOriginal({ type, hex }: Original, codecs: readonly CsvCodec[]): string {
  try {
    return firstOf(codecs, (codec) => codec.describe?.(type, Buffer.from(hex, "hex"))) ?? hex;
  } catch {
    return hex;
  }
}

function firstOf<T>(codecs: readonly CsvCodec[], ask: (codec: CsvCodec) => T | undefined): T | undefined {
  for (const codec of codecs) {
    const answer = ask(codec);
    if (answer !== undefined) return answer;
  }
  return undefined;
}
