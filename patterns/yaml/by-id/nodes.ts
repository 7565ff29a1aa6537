import { type ChangeMode, type Changes, Condition, type Context, SimpleExpression } from "skriptkit";
import { changed } from "../changes.js";
import type { YamlDocument } from "../document.js";
import { meaningOf } from "../scalars.js";
import { toValues } from "../values.js";
import { changeLoaded, documentOf } from "./loaded.js";

const YAML = "[skript-]y[a]ml";
const IN_FILE = "(of|in|from) %string%";
const UNCHECKED = "[unchecked:without string checks]";

const beneath = (path: string, key: string): string => (path === "" ? key : `${path}.${key}`);

/** A text that spells a boolean or a number is stored as one. */
function checked(value: unknown): unknown {
  if (typeof value !== "string" || !/^(true|false|yes|no|on|off|-?\d+(\.\d+)?)$/.test(value)) return value;
  return meaningOf(value.replace(/^(-?)0+(?=\d)/, "$1"));
}

/**
 * The value or the list at a path of a loaded file. Dots lead into sections. A change stays in memory until the file is
 * saved. A text such as `"5"` or `"true"` is stored as a number or a boolean, unless you say `without string checks`.
 * @example
 * set yaml value "bread.price" from "prices" to 3
 * add "Alex" to yaml list "bread.sellers" from "prices"
 * set {_price} to yaml value "bread.price" from "prices"
 */
export class ExprLoadedYamlValue extends SimpleExpression.of(
  "object",
  `[${YAML}] (value|:list) %string% ${IN_FILE} ${UNCHECKED}`,
) {
  private readonly isList = this.hasTag("list");
  override readonly changes: Changes = {
    set: "objects",
    add: "objects",
    remove: "objects",
    delete: "object",
    reset: "object",
  };

  override get isSingle(): boolean {
    return !this.isList;
  }

  override get mayBeSeveral(): boolean {
    return true;
  }

  protected get(context: Context): unknown[] {
    const path = this.slots[0].getSingle(context);
    const data = path === undefined ? undefined : documentOf(context, this.slots[1])?.get(path);
    return this.isList && !Array.isArray(data) ? [] : toValues(data, context.types);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const path = this.slots[0].getSingle(context);
    if (path === undefined) return;
    const values = this.hasTag("unchecked") ? delta : delta.map(checked);
    changeLoaded(context, this.slots[1], (document) => {
      const current = document.get(path);
      if (current === undefined && this.isList && mode === "remove") return false;
      // To set a value is to replace a list that was there, and to change a list is to make one.
      const start = this.isList ? [current ?? []].flat() : mode === "set" ? undefined : current;
      const data = changed(start, values, mode, context.types);
      return data === undefined ? document.delete(path) : document.set(path, data);
    });
  }
}

/**
 * What is directly inside a section of a loaded file: as `node keys` the keys alone, and as a `node list` their whole
 * paths. The path `""` stands for the whole file. Adding a key makes it with no value, and removing one deletes it.
 * @example
 * loop yaml node keys "" from "prices":
 *   add loop-key to {_goods::*}
 */
export class ExprYamlNodes extends SimpleExpression.of(
  "strings",
  `[${YAML}] (node|path)(whole: list|[s with] keys) %string% ${IN_FILE} ${UNCHECKED}`,
) {
  override readonly changes: Changes = this.hasTag("whole") ? {} : { add: "strings", remove: "strings" };

  protected get(context: Context): string[] {
    const path = this.slots[0].getSingle(context);
    if (path === undefined) return [];
    const keys = documentOf(context, this.slots[1])?.keys(path) ?? [];
    return this.hasTag("whole") ? keys.map((key) => beneath(path, key)) : keys;
  }

  override isLoopOf(name: string): boolean {
    return name === "node" || name === "key";
  }

  override change(context: Context, keys: readonly string[], mode: ChangeMode): void {
    const section = this.slots[0].getSingle(context);
    if (section === undefined) return;
    for (const path of keys.map((key) => beneath(section, key))) {
      changeLoaded(context, this.slots[1], (document) =>
        mode === "remove" ? document.delete(path) : !document.has(path) && document.set(path, null),
      );
    }
  }
}

const pathsUnder = (document: YamlDocument, section: string): string[] =>
  document
    .keys(section)
    .filter((key) => key !== "")
    .flatMap((key) => [beneath(section, key), ...pathsUnder(document, beneath(section, key))]);

/**
 * Every path of a loaded file, each section before what is in it.
 * @example
 * set {_paths::*} to all yaml nodes of "prices"
 */
export class ExprAllYamlNodes extends SimpleExpression.of("strings", `[all] [${YAML}] (node|path)[s] ${IN_FILE}`) {
  protected get(context: Context): string[] {
    const document = documentOf(context, this.slots[0]);
    return document ? pathsUnder(document, "") : [];
  }

  override isLoopOf(name: string): boolean {
    return name === "node";
  }
}

const PATHS = `${YAML} [(node|path)[s]] %strings% ${IN_FILE}`;

/**
 * Whether a loaded file has these paths, whether they have values, or whether they hold lists.
 * @example
 * if yaml path "bread.price" in "prices" does not have a value:
 *   set yaml value "bread.price" in "prices" to 1
 */
export class CondYamlPath extends Condition.of(
  [
    `${PATHS} (exist[s]|not:do[es](n't| not) exist)`,
    `${PATHS} (has|have|not:do[es](n't| not) have) [a] (value:value[s]|:list)`,
    `${PATHS} list:(is|are)[not:(n't| not)] [a] list[s]`,
  ],
  { order: -1 },
) {
  check(context: Context): boolean {
    const document = documentOf(context, this.slots[1]);
    const holds = (path: string): boolean => {
      if (this.hasTag("list")) return Array.isArray(document?.get(path));
      return this.hasTag("value") ? document?.get(path) !== undefined : document?.has(path) === true;
    };
    return this.slots[0].check(context, holds, this.hasTag("not"));
  }
}

/**
 * Whether a loaded file has no keys.
 * @example
 * if yaml "prices" is empty:
 *   set yaml value "bread.price" in "prices" to 1
 */
export class CondYamlEmpty extends Condition.of(`${YAML} %string% is[not:(n't| not)] empty`, { order: -1 }) {
  check(context: Context): boolean {
    return !documentOf(context, this.slots[0])?.keys("").length !== this.hasTag("not");
  }
}
