import { dirname, posix, resolve } from "node:path";
import {
  Condition,
  type Context,
  Effect,
  Literal,
  ScriptError,
  SimpleExpression,
  type SyntaxElement,
  Text,
  type Verdict,
} from "skriptkit";
import { versionOf } from "../disk.js";
import { folderOf, YAML_ENDING } from "../folder.js";
import { openFiles } from "../open-files.js";
import { loadedAs, loadedFiles } from "./loaded.js";
import { ExprAllYamlNodes, ExprLoadedYamlValue, ExprYamlNodes } from "./nodes.js";

const ROOTED = "[rooted:non[-| ]relative]";
const DIRECTORIES = `from ${ROOTED} director(y|ies) %strings%`;
const BY_FILENAME = "[filename:using [the] filename as [the] id]";

/** Without the word `yaml`, a line is first offered to the effects that load, save and delete other things. */
const LAST = { priority: "matches-everything", order: 11 } as const;

/** A `non-relative` path starts at the root of the disk. It must still lead into the working folder. */
function pathsOf(element: SyntaxElement, written: readonly string[]): string[] {
  return written.map((path) => (element.hasTag("rooted") ? resolve("/", path) : path).replaceAll("\\", "/"));
}

function load(context: Context, effect: Effect, name: string, id: string): void {
  context.state(openFiles).save(context.engine, name);
  context.state(loadedFiles).set(id, { file: folderOf(context.engine).read(context, effect, name), isChanged: false });
}

/** The ids of the loaded files whose real paths pass a test. */
function idsWhere(context: Context, test: (path: string) => boolean): string[] {
  return [...context.state(loadedFiles)].filter(([, { file }]) => test(file.path)).map(([id]) => id);
}

function idsIn(context: Context, directory: string): string[] {
  const real = folderOf(context.engine).pathOf(directory);
  return idsWhere(context, (path) => dirname(path) === real);
}

function deleteFile(context: Context, name: string): void {
  const folder = folderOf(context.engine);
  const real = folder.pathOf(name);
  context.state(openFiles).save(context.engine, name);
  folder.delete(name);
  for (const id of idsWhere(context, (path) => path === real)) context.state(loadedFiles).delete(id);
}

/**
 * Reads a YAML file into memory under an id, which is by default its name without the ending. What was loaded under that
 * id is dropped, with any changes that were not saved. A path with no YAML ending gets `.yml`.
 * @note A file that is not there is loaded as an empty one, and is made when it is saved.
 * @example
 * load yaml "plugins/Shop/prices.yml" as "prices"
 */
export class EffLoadYaml extends Effect.of(`[re]load ${ROOTED} [y[a]ml] %strings% [as %-string%]`, LAST) {
  override init(): Verdict {
    return !this.slots[1] || this.slots[0].isSingle || "only one file can be loaded under an id";
  }

  execute(context: Context): void {
    const [paths, ids] = this.slots;
    for (const path of pathsOf(this, paths.getArray(context))) {
      const id = ids ? ids.getSingle(context) : posix.basename(path).replace(YAML_ENDING, "");
      if (id !== undefined) load(context, this, YAML_ENDING.test(path) ? path : `${path}.yml`, id);
    }
  }
}

/**
 * Loads each `.yml` and `.yaml` file that is directly in a directory. Its id is its path, or else its name with the ending.
 * @example
 * load all yaml from directory "plugins/Shop/menus" using the filename as the id
 */
export class EffLoadYamlDirectory extends Effect.of(`[re]load all [y[a]ml] ${DIRECTORIES} ${BY_FILENAME}`) {
  execute(context: Context): void {
    for (const directory of pathsOf(this, this.slots[0].getArray(context))) {
      for (const name of folderOf(context.engine).list(directory)) {
        const path = posix.join(directory, name);
        load(context, this, path, this.hasTag("filename") ? name : path);
      }
    }
  }
}

/**
 * Writes a loaded file, over whatever is on the disk by then. A new key at the top level gets a blank line before it,
 * unless you say `without extra lines`, which also takes away those that are there.
 * @example
 * save yaml "prices"
 * save yaml "prices" with an indentation of 4 and without extra lines between nodes
 */
export class EffSaveLoadedYaml extends Effect.of(
  "save [y[a]ml] %strings% [with an indentation of %-integer%] [tight:[and] with(out| no) extra lines between nodes]",
  LAST,
) {
  execute(context: Context): void {
    const [ids, indents] = this.slots;
    const indent = indents?.getSingle(context);
    if (indent !== undefined && (indent < 1 || indent > 10))
      throw new ScriptError({ code: "yaml-value", message: "an indentation must be from 1 to 10 spaces" });
    for (const id of ids.getArray(context)) {
      const loaded = loadedAs(context, ids, id);
      if (!loaded) continue;
      const { file, isChanged } = loaded;
      const isRespaced = file.document.spaceOut(!this.hasTag("tight"));
      if (isChanged || isRespaced || indent || !versionOf(file.path)) folderOf(context.engine).write(file, indent);
      loaded.isChanged = false;
    }
  }
}

/**
 * Forgets loaded files, by their ids or by their directory. Changes that were not saved are lost.
 * @example
 * unload yaml "prices"
 */
export class EffUnloadYaml extends Effect.of("unload [y[a]ml] [directory:director(y|ies)] %strings%", LAST) {
  execute(context: Context): void {
    const names = this.slots[0].getArray(context);
    const ids = this.hasTag("directory") ? names.flatMap((directory) => idsIn(context, directory)) : names;
    for (const id of ids) context.state(loadedFiles).delete(id);
  }
}

/**
 * Deletes a loaded file from the disk, and unloads it.
 * @example
 * delete yaml "prices"
 */
export class EffDeleteYaml extends Effect.of("delete [named:y[a]ml] %strings%", LAST) {
  /** `delete` of anything that cannot be deleted must stay an error, and not become the name of a file. */
  override init(): Verdict {
    const { source } = this.slots[0];
    // `delete yaml value "a" from "b"` deletes that value, and not a file that the value names.
    if (source instanceof ExprLoadedYamlValue || source instanceof ExprYamlNodes || source instanceof ExprAllYamlNodes)
      return false;
    return this.hasTag("named") || source instanceof Literal || source instanceof Text;
  }

  execute(context: Context): void {
    for (const id of this.slots[0].getArray(context)) {
      const loaded = loadedAs(context, this.slots[0], id);
      if (loaded) deleteFile(context, loaded.file.name);
    }
  }
}

/**
 * Deletes the YAML files that are directly in a directory, or only those of them that are loaded, and unloads them.
 * @example
 * delete all yaml from directory "plugins/Shop/receipts"
 */
export class EffDeleteYamlDirectory extends Effect.of(
  `delete (all|loaded:(all|any) loaded) [y[a]ml] ${DIRECTORIES} ${BY_FILENAME}`,
) {
  execute(context: Context): void {
    const files = context.state(loadedFiles);
    for (const directory of pathsOf(this, this.slots[0].getArray(context))) {
      const loaded = idsIn(context, directory).flatMap((id) => files.get(id)?.file.name ?? []);
      const others = this.hasTag("loaded") ? [] : folderOf(context.engine).list(directory);
      for (const name of [...loaded, ...others.map((own) => posix.join(directory, own))]) deleteFile(context, name);
    }
  }
}

/**
 * The ids of the loaded files, or the directories that they are in.
 * @example
 * set {_ids::*} to all loaded yaml files
 */
export class ExprLoadedYaml extends SimpleExpression.of(
  "strings",
  "[the|all [[of] the]] [currently] loaded y[a]ml [files|:directories]",
) {
  protected get(context: Context): string[] {
    const files = context.state(loadedFiles);
    if (!this.hasTag("directories")) return [...files.keys()];
    return [...new Set(Array.from(files.values(), ({ file }) => posix.dirname(file.name)))];
  }

  override isLoopOf(name: string): boolean {
    return name === (this.hasTag("directories") ? "directory" : "id");
  }
}

/**
 * Whether files are loaded under these ids.
 * @example
 * if yaml "prices" is not loaded:
 *   load yaml "plugins/Shop/prices.yml"
 */
export class CondYamlLoaded extends Condition.of("y[a]ml[s] %strings% (is|are)[not:(n[']t| not)] loaded", {
  order: -1,
}) {
  check(context: Context): boolean {
    return this.slots[0].check(context, (id) => context.state(loadedFiles).has(id), this.hasTag("not"));
  }
}
