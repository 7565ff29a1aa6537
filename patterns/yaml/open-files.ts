import { type Context, defineState, type Engine, type Located, type ScriptError } from "skriptkit";
import { versionOf } from "./disk.js";
import type { YamlDocument } from "./document.js";
import { folderOf, type OpenFile, tryTo } from "./folder.js";

/** A script may keep a file for each player, so only those that were read last stay parsed. */
const MOST_KEPT = 256;

/** The files that one engine's scripts name by their paths. Each is read again once another program has changed it. */
class OpenFiles {
  private readonly kept = new Map<string, OpenFile>();
  /** The files with changes that are not yet written, by path, each with the line that made the last. */
  private readonly unsaved = new Map<string, { file: OpenFile; where: Located }>();

  exists(engine: Engine, name: string): boolean {
    const path = folderOf(engine).pathOf(name);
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

  save(engine: Engine, name: string): void {
    const pending = this.unsaved.get(folderOf(engine).pathOf(name));
    if (pending) this.write(engine, pending.file);
  }

  saveAll(engine: Engine): void {
    for (const { file, where } of this.unsaved.values()) {
      try {
        this.write(engine, file);
      } catch (error) {
        engine.reportAt("error", where, (error as ScriptError).problem);
      }
    }
  }

  private open(context: Context, where: Located, name: string): OpenFile {
    const folder = folderOf(context.engine);
    const path = folder.pathOf(name);
    const pending = this.unsaved.get(path);
    if (pending) return pending.file;
    const known = this.kept.get(path);
    if (known?.version !== undefined && known.version === versionOf(path)) return known;
    const file = folder.read(context, where, name);
    this.kept.set(path, file);
    const [oldest] = this.kept.keys();
    if (this.kept.size > MOST_KEPT) this.kept.delete(oldest);
    return file;
  }

  /** Changes that cannot be written are dropped, so that scripts go on to see what the file really holds. */
  private write(engine: Engine, file: OpenFile): void {
    const { name, path, version } = file;
    this.unsaved.delete(path);
    file.version = undefined;
    tryTo("saved", name, () => {
      if (versionOf(path) !== version) throw new Error("another program changed it meanwhile");
      folderOf(engine).write(file);
    });
  }
}

export const openFiles = defineState(() => new OpenFiles());
