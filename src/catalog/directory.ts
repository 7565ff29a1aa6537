import type { SyntaxKind } from "../syntax/definition.js";
import { type Catalog, emptyCatalog, type ListedElement, type ListedFunction, type ListedType } from "./catalog.js";
import { readFunctionHeader, readHubValue, typeWith } from "./entries.js";
import { type Fields, isObject, readEach } from "./json.js";
import { nounsOf, squeeze } from "./words.js";

const KINDS: readonly string[] = ["condition", "effect", "expression", "event", "section", "structure"];

/** Whether some JSON is SkriptHub's list of all addons. */
export const isDirectory = (json: unknown): json is unknown[] =>
  Array.isArray(json) && json.some((entry) => isObject(entry) && "syntax_pattern" in entry);

/** Sorts SkriptHub's list by plugin. A plugin's entries are read when it is first asked for. */
export function readDirectory(name: string, list: readonly unknown[]): Catalog {
  const byPlugin = new Map<string, unknown[]>();
  for (const entry of list) {
    const plugin = isObject(entry) && isObject(entry.addon) ? entry.addon.name : undefined;
    if (typeof plugin !== "string") continue;
    if (!byPlugin.has(plugin)) byPlugin.set(plugin, []);
    byPlugin.get(plugin)?.push(entry);
  }
  const directory = Array.from(byPlugin, ([plugin, entries]) => {
    let catalog: Catalog | undefined;
    return { name: plugin, read: () => (catalog ??= readPlugin(name, plugin, entries)) };
  });
  return { ...emptyCatalog(name), directory };
}

function readPlugin(name: string, plugin: string, entries: readonly unknown[]): Catalog {
  const [elements, types, functions]: [ListedElement[], ListedType[], ListedFunction[]] = [[], [], []];
  const warnings: string[] = [];
  readEach(entries, `${name}, ${plugin}`, warnings, (entry) => {
    const kind = entry.text("syntax_type");
    const patterns = (textOf(entry, "syntax_pattern") ?? "").split(/\s*[\r\n]\s*/).filter(Boolean);
    if (patterns.length === 0) return;
    if (KINDS.includes(kind)) elements.push(readElement(entry, kind as SyntaxKind, plugin, patterns));
    else if (kind === "type") types.push(readType(entry, patterns));
    else if (kind === "function")
      functions.push({ ...readFunctionHeader(patterns[0]), plugin, returns: textOf(entry, "return_type") ?? "object" });
  });
  return { name, isExact: false, isInformal: true, plugins: [{ name: plugin }], elements, types, functions, warnings };
}

/** Authors fill in a form, and leave its fields empty, blank or `null`. */
function textOf(entry: Fields, key: string): string | undefined {
  const value = entry.raw(key);
  return (typeof value === "string" && value.trim()) || undefined;
}

/** An entry's title is the name of its class, or words. An addon's own list writes those words as `define_effect`. */
function idOf(title: string): string {
  if (/^(Expr|Eff|Cond|Lit|Sec|Struct|Evt)[A-Z]\w*$/.test(title)) return title;
  return (
    title
      .toLowerCase()
      .replace(/^on /, "")
      .match(/[a-z\d]+/g) ?? []
  ).join("_");
}

function readElement(entry: Fields, kind: SyntaxKind, plugin: string, patterns: string[]): ListedElement {
  const title = textOf(entry, "title") ?? kind;
  const element: ListedElement = {
    id: idOf(title),
    plugin,
    kind,
    patterns,
    description: entry.prose("description"),
    since: textOf(entry, "compatible_addon_version"),
    removedIn: entry.flag("mark_as_removed") ? textOf(entry, "removed_since") : undefined,
  };
  if (kind === "condition") return element;
  // The list does not tell which effects and expressions take a block.
  if (kind !== "event" && kind !== "expression") return { ...element, body: "optional" };
  if (kind === "expression") {
    const isProperty = patterns.some((pattern) => /%'\[?s]? /.test(pattern));
    const returns = textOf(entry, "return_type");
    return { ...element, body: "optional", returns, priority: isProperty ? "property" : undefined };
  }
  const values = textOf(entry, "event_values")?.match(/(?:(?:past|future) )?event-[^,\r\n]+/g);
  const event = {
    name: title.replace(/^on /i, "").toLowerCase(),
    kinds: [element.id],
    // The form's box is unticked unless its author thought of it.
    isCancellable: entry.flag("event_cancellable") || undefined,
    values: () => values?.map(readHubValue),
  };
  return { ...element, event };
}

function readType(entry: Fields, patterns: string[]): ListedType {
  const title = textOf(entry, "title") ?? patterns[0];
  const nouns = nounsOf(patterns);
  const usage = textOf(entry, "type_usage");
  return typeWith(squeeze(nouns[0] ?? title), [title], nouns, usage ? [usage] : []);
}
