import { existsSync, readdirSync, rmSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { type Context, defineState, type Engine, type Located, quote, readSettings, ScriptError } from "skriptkit";
import { readBytes, versionOf, writeAtomically } from "./disk.js";
import { type Parsed, parse } from "./format.js";
import { Reach } from "./reach.js";

export interface OpenFile extends Parsed {
  /** The path as the script wrote it. */
  readonly name: string;
  readonly path: string;
  /** Of the file on disk, when it was last read or written. */
  version: string | undefined;
}

/** Runs `work`, and tells a failure of the file system in a script author's terms. */
export function tryTo<T>(verb: "read" | "saved" | "deleted", name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof ScriptError) throw error;
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    const reason = getSystemErrorMap().get(errno)?.[1] ?? message;
    throw new ScriptError({ code: "yaml-file", message: `${quote(name)} cannot be ${verb}: ${reason}` });
  }
}

/** The working folder. Every element reaches the disk through this, and so keeps to what is within reach. */
export class Folder {
  private readonly reach: Reach;
  /** The files whose encoding has been warned of. */
  private readonly guessed = new Set<string>();

  constructor(engine: Engine) {
    this.reach = new Reach(engine, readSettings(engine, "yaml", { folder: "string" }).folder ?? process.cwd());
  }

  pathOf(name: string): string {
    return tryTo("read", name, () => this.reach.locate(name));
  }

  /** A file that is not there is read as an empty one, and is not made. */
  read(context: Context, where: Located, name: string): OpenFile {
    const path = this.checkedPathOf(name);
    const file = tryTo("read", name, () => ({ name, path, version: versionOf(path), ...parse(readBytes(path), name) }));
    if (file.isGuessed && !this.guessed.has(path)) {
      this.guessed.add(path);
      context.warn(where, {
        code: "yaml-encoding",
        message: `${quote(name)} is not UTF-8, so it is read as Windows-1252`,
        hint: "if its letters come out wrong, save it as UTF-8",
      });
    }
    return file;
  }

  write(file: OpenFile, indent?: number): void {
    const path = this.checkedPathOf(file.name);
    tryTo("saved", file.name, () => writeAtomically(path, file.serialize(indent)));
    file.version = versionOf(path);
  }

  delete(name: string): void {
    const path = this.checkedPathOf(name);
    tryTo("deleted", name, () => rmSync(path, { force: true }));
  }

  /** The names of the YAML files directly in a directory, in alphabetical order. */
  list(directory: string): string[] {
    const path = this.pathOf(directory);
    const entries = tryTo("read", directory, () =>
      existsSync(path) ? readdirSync(path, { withFileTypes: true }) : [],
    );
    return entries
      .filter((entry) => !entry.isDirectory() && YAML_ENDING.test(entry.name))
      .map(({ name }) => name)
      .sort();
  }

  private checkedPathOf(name: string): string {
    const path = this.pathOf(name);
    tryTo("read", name, () => this.reach.checkOtherNames(name, path));
    return path;
  }
}

export const YAML_ENDING = /\.ya?ml$/i;

const holder = defineState((): { folder?: Folder } => ({}));

/** @throws TypeError for a setting that cannot be right */
export function folderOf(engine: Engine): Folder {
  const state = engine.state(holder);
  state.folder ??= new Folder(engine);
  return state.folder;
}
