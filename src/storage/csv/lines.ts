// The text of a Skript server's variables.csv: a line `name, type, hex` for each variable.
import { decode, encode } from "../../source/decode.js";

export interface CsvRow {
  readonly name: string;
  readonly type: string;
  /** In upper case. */
  readonly hex: string;
}

/** Skript reads a file by the rules of the version that it names. */
export const HEADER =
  "# Variables for a Skript server. Stop the server before you put this file in its place.\n# version: 2.15.4\n\n";

/** A line that is not UTF-8 must not change how the others are read. */
export function linesOf(bytes: Uint8Array): string[] {
  const { text, encoding } = decode(bytes);
  const lines = text.split(/\r\n?|\n/);
  if (encoding !== "windows-1252") return lines;
  return lines.map((line) => (/[^\0-\x7f]/.test(line) ? decode(encode(line, encoding)).text : line));
}

/** Whether a comment says that the values are in the text format of Skript before 2.1. */
export const namesOldFormat = (comment: string): boolean => /^#\s*version:\s*([01]\.|2\.0(?!\d))/.test(comment);

/** @throws with the reason, if the line is no row */
export function parseRow(line: string): CsvRow {
  // Only the name can hold a comma.
  const second = line.lastIndexOf(",");
  const first = second > 0 ? line.lastIndexOf(",", second - 1) : -1;
  const fields = [line.slice(0, first), line.slice(first + 1, second), line.slice(second + 1)];
  const [name, type, hex] = fields.map((field) => unquoted(field.trim()));
  if (first < 0 || !name || !type || hex === undefined || !/^[!-~]+$/.test(type))
    throw new Error("it is not of the form `name, type, hex`");
  if (/[^\da-f]/i.test(hex)) throw new Error("its value has a character that is no hex digit");
  if (hex.length % 2 !== 0 || (hex === "" && type !== "null")) throw new Error("it is cut short");
  return { name, type, hex: hex.toUpperCase() };
}

function unquoted(field: string): string | undefined {
  if (!/[",]/.test(field)) return field;
  const inner = field.slice(1, -1);
  const isQuoted =
    field.length > 1 && field.startsWith('"') && field.endsWith('"') && !inner.replaceAll('""', "").includes('"');
  return isQuoted ? inner.replaceAll('""', '"') : undefined;
}

/** @throws if the name is one that no line can hold */
export function printRow({ name, type, hex }: CsvRow): string {
  if (/^$|[\r\n\p{Cs}]/u.test(name)) throw new Error("a line cannot hold its name");
  const quoted = (field: string): string => (/[,"#\s\p{Cc}]/u.test(field) ? `"${field.replaceAll('"', '""')}"` : field);
  return `${quoted(name)}, ${quoted(type)}, ${hex}\n`;
}
