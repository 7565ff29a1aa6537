// How a row of a server's variables.csv is kept in a store, so that it can be written back byte for byte. Most become
// ordinary rows. The two kinds here last until a script sets their variable.
import type { Json } from "../../types/definitions.js";
import type { StoredVariable } from "./store.js";

/** Translates between the values in a Skript server's variables.csv and those that serialisers store. */
export interface CsvCodec {
  /**
   * The name of the value's type here, and its stored form. Nothing comes of a value that it does not know.
   * @throws with the reason, if the bytes are damaged
   */
  read(type: string, bytes: Uint8Array): readonly [type: string, value: Json] | undefined;
  /**
   * The reverse, which gives nothing for a type that it does not know.
   * @throws with the reason, if this value cannot be written whole
   */
  write(type: string, value: Json): readonly [type: string, bytes: Uint8Array] | undefined;
  /** What the bytes of a value that it does not know seem to hold, in words. It may throw. */
  describe?(type: string, bytes: Uint8Array): string;
}

/** A value as the file has it. */
export interface Original {
  readonly type: string;
  readonly hex: string;
}

/** The type of a value that is not known is this and its type in the file. */
const UNKNOWN = "csv:";
/** The type of a known value that would not be written as it was read. */
const BOTH = "csv";

export const keepUnknown = (name: string, { type, hex }: Original): StoredVariable => ({
  name,
  type: UNKNOWN + type,
  value: `"${hex}"`,
});

export const keepBoth = ({ name, type, value }: StoredVariable, original: Original): StoredVariable => ({
  name,
  type: BOTH,
  value: JSON.stringify([type, value, original.type, original.hex]),
});

/** The row that a serialiser can read. */
export function withoutOriginal(row: StoredVariable): StoredVariable {
  const [type, value] = row.type === BOTH ? textsIn(row) : [];
  return value === undefined ? row : { name: row.name, type, value };
}

export function originalOf(row: StoredVariable): Original | undefined {
  if (row.type.startsWith(UNKNOWN)) return { type: row.type.slice(UNKNOWN.length), hex: row.value.slice(1, -1) };
  const [, , type, hex] = row.type === BOTH ? textsIn(row) : [];
  return hex === undefined ? undefined : { type, hex };
}

export const isUnknown = ({ type }: StoredVariable): boolean => type.startsWith(UNKNOWN);

function textsIn({ value }: StoredVariable): string[] {
  try {
    return JSON.parse(value).map(String);
  } catch {
    return [];
  }
}
