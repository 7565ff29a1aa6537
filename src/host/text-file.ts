import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { decode, encode } from "../source/decode.js";

/** A reader sees the old file or the new one, and never half of one. A link stays a link, and the mode is kept. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const old = statSync(path, { throwIfNoEntry: false });
  const target = old ? realpathSync(path) : path;
  // Renaming over a file needs no right to write to it.
  if (old) accessSync(target, constants.W_OK);
  const draft = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(draft, content);
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/**
 * A file's new text in the encoding of its old bytes, with their byte-order mark if they have one.
 * @throws RangeError for a character that the encoding lacks
 */
export function encodeLike(original: Uint8Array, text: string): Uint8Array {
  const { encoding } = decode(original);
  const mark = encode("\uFEFF", encoding === "windows-1252" ? "utf-8" : encoding);
  const hasMark = mark.every((byte, index) => original[index] === byte);
  return Buffer.concat([hasMark ? mark : new Uint8Array(), encode(text, encoding)]);
}
