import {
  type ChangeMode,
  Condition,
  type Context,
  Effect,
  type Expression,
  SimpleExpression,
  type SyntaxElement,
} from "skriptkit";
import { changed } from "./changes.js";
import type { Data } from "./data.js";
import type { YamlDocument } from "./document.js";
import { openFiles } from "./open-files.js";
import { toData, toValues } from "./values.js";

/** An element whose first two slots are a key and a file. */
type Keyed = SyntaxElement<readonly [key: Expression<string>, file: Expression<string>, ...rest: Expression[]]>;

/** What `look` finds in the element's file under its key, or nothing if either is not set. */
function read<T>(context: Context, element: Keyed, look: (document: YamlDocument, key: string) => T): T | undefined {
  const [key, path] = [element.slots[0].getSingle(context), element.slots[1].getSingle(context)];
  return key === undefined || path === undefined
    ? undefined
    : look(context.state(openFiles).read(context, element, path), key);
}

/** Gives the element's key what `update` makes of its data, and deletes the key if that is nothing. */
function edit(context: Context, element: Keyed, update: (current: Data | undefined) => Data | undefined): void {
  const [key, path] = [element.slots[0].getSingle(context), element.slots[1].getSingle(context)];
  if (key === undefined || path === undefined) return;
  context.state(openFiles).change(context, element, path, (document) => {
    const data = update(document.get(key));
    return data === undefined ? document.delete(key) : document.set(key, data);
  });
}

/**
 * What a YAML file holds under a key: a text, a number, a boolean, a date, the items of a list, or a whole section. Dots
 * lead into sections. Adding to a number or removing from it calculates, and for anything else changes a list.
 * @caveat A list of one text acts as that text, so `contains` looks within it. Put it in a list variable first.
 * @example
 * set {_joins} to yaml value "players.alex.joins" from file "stats.yml"
 * add 1 to yaml value "players.alex.joins" from file "stats.yml"
 * set {_names::*} to yaml value "whitelist" from file "server.yml"
 * delete yaml value "players.alex" from file "stats.yml"
 */
export class ExprYamlValue extends SimpleExpression.of(
  "object",
  "[the] yaml value %string% (from|in|of) file %string%",
) {
  override readonly changes = { set: "objects", add: "objects", remove: "objects", delete: "object" };

  protected get(context: Context): unknown[] {
    const data = read(context, this, (document, key) => document.get(key));
    return toValues(data, context.types);
  }

  /** Only the file knows whether the key holds a list. */
  override get mayBeSeveral(): boolean {
    return true;
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    edit(context, this, (current) => changed(current, delta, mode, context.types));
  }
}

/**
 * Stores a value or a list under a key. The file, its folders and the sections that lead to the key are made as needed.
 * Setting a key to nothing deletes it.
 * @note The file is written when the trigger ends or waits.
 * @example
 * set yaml value "regions.spawn.x" in file "plugins/regions.yml" to 100
 * set yaml value "whitelist" in file "plugins/server.yml" to "Alex" and "Sam"
 */
export class EffSetYaml extends Effect.of("set [the] yaml value %string% (from|in|of) file %string% to %objects%") {
  execute(context: Context): void {
    const values = this.slots[2];
    const given = values.getArray(context).map((value) => toData(value, context.types));
    edit(context, this, () => (given.length > 1 || (given.length === 1 && !values.isSingle) ? given : given[0]));
  }
}

/**
 * The keys directly inside a section, in the order of the file. The key `""` stands for the whole file.
 * @example
 * set {_players::*} to yaml keys "players" from file "stats.yml"
 */
export class ExprYamlKeys extends SimpleExpression.of(
  "strings",
  "[the] yaml keys %string% (from|in|of) file %string%",
) {
  protected get(context: Context): string[] {
    return read(context, this, (document, key) => document.keys(key)) ?? [];
  }
}

/**
 * Writes a file's changes now, and not only when the trigger ends or waits.
 * @example
 * save yaml file "plugins/config.yml"
 */
export class EffSaveYaml extends Effect.of("save [the] yaml file[s] %strings%") {
  execute(context: Context): void {
    for (const path of this.slots[0].getArray(context)) context.state(openFiles).save(context.engine, path);
  }
}

/**
 * Whether there is a file at a path, or will be once the trigger's changes are written.
 * @example
 * if yaml file "plugins/config.yml" does not exist:
 *   set yaml value "greeting" in file "plugins/config.yml" to "Hello"
 */
export class CondYamlExists extends Condition.of("[the] yaml file[s] %strings% (exist[s]|not:do[es](n't| not) exist)", {
  order: -1,
}) {
  check(context: Context): boolean {
    return this.slots[0].check(
      context,
      (path) => context.state(openFiles).exists(context.engine, path),
      this.hasTag("not"),
    );
  }
}
