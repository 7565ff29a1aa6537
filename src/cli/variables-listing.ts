import { decode, plainName } from "../runtime/stored/encoding.js";
import { type CsvCodec, isUnknown, originalOf, withoutOriginal } from "../runtime/stored/imported.js";
import type { StoredVariable } from "../runtime/stored/store.js";
import { describeOriginal } from "../storage/csv/variables-csv.js";
import { FORMAT_VERSION } from "../storage/database.js";
import type { TypeSystem } from "../types/type-system.js";
import { countOf } from "./output.js";

export function* listInWords(
  rows: readonly StoredVariable[],
  types: TypeSystem,
  codecs: readonly CsvCodec[],
): Iterable<string> {
  for (const row of rows) {
    const line = `{${plainName(row.name)}} = ${inWords(withoutOriginal(row), types, codecs)}`;
    yield `${line.replace(/\p{Cc}/gu, escaped)}\n`;
  }
  yield `${countOf(rows.length, "variable")}\n`;
}

const escaped = (control: string): string =>
  control === "\n" ? "\\n" : `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;

function inWords(row: StoredVariable, types: TypeSystem, codecs: readonly CsvCodec[]): string {
  const original = isUnknown(row) && originalOf(row);
  if (original) return `${describeOriginal(original, codecs)} (${original.type}, which is kept as the server wrote it)`;
  const value = decode(types, row);
  if (value === undefined) return `${row.value} (${row.type}, which cannot be restored now)`;
  if (typeof value === "string") return `"${value.replaceAll('"', '""')}"`;
  if (typeof value !== "object") return String(value);
  return `${types.toText(value)} (${types.typeOf(value).noun})`;
}

export function* listAsJson(rows: readonly StoredVariable[]): Iterable<string> {
  yield `{"version":${FORMAT_VERSION},"variables":[`;
  for (const [index, row] of rows.entries()) yield `${index > 0 ? "," : ""}\n${asJson(withoutOriginal(row))}`;
  yield "\n]}\n";
}

/** The value goes in as it is stored, so that no number is changed on the way. */
function asJson(row: StoredVariable): string {
  const start = `{"name":${JSON.stringify(plainName(row.name))},"type":${JSON.stringify(row.type)}`;
  try {
    JSON.parse(row.value);
    return `${start},"value":${row.value}}`;
  } catch {
    return `${start},"damaged":${JSON.stringify(row.value)}}`;
  }
}
