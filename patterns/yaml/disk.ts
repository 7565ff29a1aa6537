import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { quote, ScriptError } from "skriptkit";

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** A path with its links followed. Its last parts need not exist yet. */
function realPath(path: string): string {
  if (fs.lstatSync(path, { throwIfNoEntry: false })) return fs.realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

/**
 * The one true name of the file that a script's path stands for. Scripts written on Windows may use `\`.
 * @throws ScriptError if that is outside `folder`
 */
export function confine(folder: string, path: string): string {
  const root = realPath(resolve(folder));
  const written = resolve(root, path.replaceAll("\\", "/"));
  const real = isWithin(root, written) ? realPath(written) : written;
  if (isWithin(root, real)) return real;
  throw new ScriptError({
    code: "yaml-path",
    message: `${quote(path)} leads out of the working folder${real === written ? "" : " by a link"}`,
  });
}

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
