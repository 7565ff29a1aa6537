import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { quote, ScriptError } from "skriptkit";

/** Something that differs once a file has changed, or nothing if there is no such file. */
export function versionOf(path: string): string | undefined {
  const stats = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.ctimeNs}` : undefined;
}

export function readBytes(path: string): Uint8Array {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile())
    throw new ScriptError({ code: "yaml-path", message: `${quote(basename(path))} is not a file` });
  return stats ? fs.readFileSync(path) : new Uint8Array();
}

/** Whenever the process or the machine stops, the file holds either all of its old bytes or all of the new. */
export function writeAtomically(path: string, bytes: Uint8Array): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  // A rename would replace even a file that is read-only.
  if (old) fs.accessSync(path, fs.constants.W_OK);
  fs.mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  const descriptor = fs.openSync(draft, "wx");
  try {
    try {
      if (old) fs.fchmodSync(descriptor, old.mode);
      fs.writeFileSync(descriptor, bytes);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
