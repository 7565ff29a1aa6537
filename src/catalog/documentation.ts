import type { SyntaxKind } from "../syntax/definition.js";
import type { ChangeMode } from "../types/definitions.js";
import {
  type Catalog,
  CatalogError,
  type ListedChanges,
  type ListedElement,
  type ListedEvent,
  type ListedFunction,
  type ListedType,
} from "./catalog.js";
import { isDirectory, readDirectory } from "./directory.js";
import { readFunctionHeader, readHubValue, readValue, typeWith } from "./entries.js";
import { Fields, isObject, parseJson, readEach } from "./json.js";
import { nounsOf, squeeze } from "./words.js";

const KINDS: readonly SyntaxKind[] = ["condition", "effect", "expression", "event", "section", "structure"];

/**
 * Reads Skript's `docs.json`, in any of its layouts, an addon's list in SkriptHub's layout, or SkriptHub's list of all.
 * @throws CatalogError if the file is none of these
 */
export function readDocumentation(name: string, content: Uint8Array | string): Catalog {
  const json = parseJson(name, content);
  if (isDirectory(json)) return readDirectory(name, json);
  if (!isObject(json) || !["types", "functions", ...KINDS.map((kind) => `${kind}s`)].some((key) => key in json)) {
    throw new CatalogError(
      `${name} is not a catalog: it must be an object with lists such as "effects" and "expressions"` +
        (Array.isArray(json) || (isObject(json) && "snapshotId" in json) ? ". For a snapshot, name its folder" : ""),
    );
  }
  const root = new Fields(json);
  const source = root.child("source")?.raw("name") ?? (root.has("skriptVersion") ? "Skript" : undefined);
  const isHub = typeof source !== "string";
  // SkriptHub's layout does not name its plugin, but its files are named after it.
  const plugin = isHub ? name.replace(/^.*[\\/]|(-v?[\d.]+)?\.json$/gi, "") : source;
  const warnings: string[] = [];
  const each = <T>(key: string, read: (entry: Fields) => T): T[] =>
    readEach(json[key], `${name}, "${key}"`, warnings, read);
  return {
    name,
    isExact: false,
    plugins: [{ name: plugin, version: versionOf(root) }],
    elements: KINDS.flatMap((kind) => each(`${kind}s`, (entry) => readElement(entry, kind, plugin))),
    types: each("classes" in json ? "classes" : "types", isHub ? readHubType : readType),
    functions: each("functions", (entry) => readFunction(entry, plugin)),
    warnings,
  };
}

function versionOf(root: Fields): string | undefined {
  const versions = [root.child("source"), root.child("metadata")].map((holder) => holder?.raw("version"));
  return [...versions, root.raw("skriptVersion")].find((version) => typeof version === "string");
}

function readElement(entry: Fields, kind: SyntaxKind, plugin: string): ListedElement {
  const label = entry.optionalText("id") ?? entry.optionalText("name") ?? kind;
  // Where one class is registered twice, the second has a number after its id.
  const id = label.replace(/-\d+$/, "");
  const patterns = entry.someTexts("patterns");
  const element = {
    id,
    plugin,
    kind,
    patterns,
    description: entry.prose("description"),
    since: [entry.raw("since") ?? []].flat().join(", "),
  };
  if (kind === "event") return { ...element, event: readEvent(entry, id) };
  if (kind === "section" || kind === "structure") {
    const entries = entry
      .children("entries")
      .map((item) => [item.text("name"), item.flag("isSection") === true] as const);
    return { ...element, body: "optional", entries: entries.length > 0 ? new Map(entries) : undefined };
  }
  if (kind !== "expression") return element;
  return {
    ...element,
    returns: returnTypeOf(entry),
    priority: patterns.some((pattern) => pattern.includes("%'[s] ")) ? "property" : undefined,
    changes: changesOf(entry),
    // Nothing but the name of its class tells that an expression can open a block.
    body: /Sec(tion)?(?![a-z])/.test(id) ? "optional" : undefined,
  };
}

const returnTypeOf = (entry: Fields): string | undefined =>
  (entry.child("returns") ?? entry.child("returnType"))?.optionalText("id") ??
  entry.optionalText("return type") ??
  entry.optionalText("return-type");

/** SkriptHub lists the modes, but not what they take. */
function changesOf(entry: Fields): ListedChanges | undefined {
  const modes = entry.texts("changers");
  if (modes.length === 0 || modes.includes("unknown")) return undefined;
  return Object.fromEntries(modes.map((mode) => [mode.replace("_", " ") as ChangeMode, []]));
}

function readEvent(entry: Fields, id: string): ListedEvent {
  const values = [
    ...entry.children("eventValues").map((value) => readValue(value.text("name"), value.optionalText("id"))),
    ...entry.texts("event values").map(readHubValue),
  ];
  return {
    name: (entry.optionalText("name") ?? id).replace(/^on /i, "").toLowerCase(),
    kinds: [id],
    isCancellable: entry.flag("cancellable"),
    values: () => (entry.has("eventValues") || entry.has("event values") ? values : undefined),
  };
}

/** Here `patterns` holds the usage. */
function readType(entry: Fields): ListedType {
  const label = entry.optionalText("name") ?? entry.text("id");
  return typeWith(squeeze(entry.text("id")), [label], nounsOf([label]), entry.texts("patterns"));
}

/** Here `id` is the name of a Java class, and `patterns` holds what scripts call the type. */
function readHubType(entry: Fields): ListedType {
  const nouns = nounsOf(entry.texts("patterns"));
  const label = entry.optionalText("name") ?? entry.text("id");
  const type = typeWith(squeeze(nouns[0] ?? label), [label], nouns, entry.texts("usage"));
  return { ...type, changes: changesOf(entry) ?? {} };
}

function readFunction(entry: Fields, plugin: string): ListedFunction {
  return { ...readFunctionHeader(entry.someTexts("patterns")[0]), plugin, returns: returnTypeOf(entry) ?? "object" };
}
