import { getSystemErrorMap } from "node:util";
import { type Context, defineState, type Engine, type Located, quote, ScriptError } from "skriptkit";
import { confine, readBytes, versionOf, writeAtomically } from "./disk.js";
import type { YamlDocument } from "./document.js";
import { type Parsed, parse } from "./format.js";

/** A script may keep a file for each player, so only those that were read last stay parsed. */
const MOST_KEPT = 256;

interface OpenFile extends Parsed {
  /** The path as the script wrote it. */
  readonly name: string;
  readonly path: string;
  version: string | undefined;
}

/** Runs `work`, and tells a failure of the file system in a script author's terms. */
function tryTo<T>(verb: "read" | "saved", name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof ScriptError) throw error;
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    const reason = getSystemErrorMap().get(errno)?.[1] ?? message;
    throw new ScriptError({ code: "yaml-file", message: `${quote(name)} cannot be ${verb}: ${reason}` });
  }
}

/** The files that one engine's scripts use. Each is read again once another program has changed it. */
class OpenFiles {
  folder = process.cwd();
  private readonly kept = new Map<string, OpenFile>();
  /** The files with changes that are not yet written, by path, each with the line that made the last. */
  private readonly unsaved = new Map<string, { file: OpenFile; where: Located }>();

  exists(name: string): boolean {
    const path = this.pathOf(name);
    return this.unsaved.has(path) || versionOf(path) !== undefined;
  }

  read(context: Context, where: Located, name: string): YamlDocument {
    return this.open(context, where, name).document;
  }

  /** @param edit says whether it changed anything */
  change(context: Context, where: Located, name: string, edit: (document: YamlDocument) => boolean): void {
    const file = this.open(context, where, name);
    if (edit(file.document)) this.unsaved.set(file.path, { file, where });
  }

  save(name: string): void {
    const pending = this.unsaved.get(this.pathOf(name));
    if (pending) this.write(pending.file);
  }

  saveAll(engine: Engine): void {
    for (const { file, where } of this.unsaved.values()) {
      try {
        this.write(file);
      } catch (error) {
        engine.reportAt("error", where, (error as ScriptError).problem);
      }
    }
  }

  private pathOf(name: string): string {
    return tryTo("read", name, () => confine(this.folder, name));
  }

  private open(context: Context, where: Located, name: string): OpenFile {
    const path = this.pathOf(name);
    const pending = this.unsaved.get(path);
    if (pending) return pending.file;
    const [known, version] = [this.kept.get(path), versionOf(path)];
    if (known && version !== undefined && known.version === version) return known;
    const file = { name, path, version, ...tryTo("read", name, () => parse(readBytes(path), name)) };
    if (file.isGuessed && !known?.isGuessed) {
      context.warn(where, {
        code: "yaml-encoding",
        message: `${quote(name)} is not UTF-8, so it is read as Windows-1252`,
        hint: "if its letters come out wrong, save it as UTF-8",
      });
    }
    this.kept.set(path, file);
    const [oldest] = this.kept.keys();
    if (this.kept.size > MOST_KEPT) this.kept.delete(oldest);
    return file;
  }

  /** Changes that cannot be written are dropped, so that scripts go on to see what the file really holds. */
  private write(file: OpenFile): void {
    const { name, path, version } = file;
    this.unsaved.delete(path);
    file.version = undefined;
    tryTo("saved", name, () => {
      if (versionOf(path) !== version) throw new Error("another program changed it meanwhile");
      writeAtomically(path, file.serialize());
      file.version = versionOf(path);
    });
  }
}

export const openFiles = defineState(() => new OpenFiles());
