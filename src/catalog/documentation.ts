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
  type ListedValue,
} from "./catalog.js";
import { Fields, isObject, parseJson, readEach } from "./json.js";
import { listsValues, nounsOf, squeeze, valuesOf } from "./words.js";

const KINDS: readonly SyntaxKind[] = ["condition", "effect", "expression", "event", "section", "structure"];

/**
 * Reads Skript's `docs.json`, in its older or its newer layout, or an addon's list in SkriptHub's layout.
 * @throws CatalogError if the file is none of these
 */
export function readDocumentation(name: string, content: Uint8Array | string): Catalog {
  const json = parseJson(name, content);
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
  const element = { id, plugin, kind, patterns };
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
  (entry.child("returns") ?? entry.child("returnType"))?.optionalText("id") ?? entry.optionalText("return type");

/** SkriptHub lists the modes, but not what they take. */
function changesOf(entry: Fields): ListedChanges | undefined {
  const modes = entry.texts("changers");
  if (modes.length === 0 || modes.includes("unknown")) return undefined;
  return Object.fromEntries(modes.map((mode) => [mode.replace("_", " ") as ChangeMode, []]));
}

function readEvent(entry: Fields, id: string): ListedEvent {
  const values = [
    ...entry.children("eventValues").map((value) => readValue(value.text("name"), value.optionalText("id"))),
    ...entry.texts("event values").map((text) => readValue(text.replace("event-", ""), undefined)),
  ];
  return {
    name: (entry.optionalText("name") ?? id).replace(/^on /i, "").toLowerCase(),
    kinds: [id],
    isCancellable: entry.flag("cancellable"),
    values: () => (entry.has("eventValues") || entry.has("event values") ? values : undefined),
  };
}

/** `past item stacks` */
function readValue(words: string, id: string | undefined): ListedValue {
  const [, tense, noun] = /^(?:(past|future) )?(.*)$/s.exec(words) ?? [];
  const isPlural = noun.endsWith("s") && !id?.endsWith("s");
  return { type: id ? id + (isPlural ? "[]" : "") : noun, time: tense === "past" ? -1 : tense ? 1 : 0 };
}

function typeWith(name: string, labels: string[], nouns: string[], usage: string[]): ListedType {
  const hasValues = listsValues(usage);
  return { name, labels, nouns, hasValues, values: () => (hasValues ? valuesOf(usage) : []) };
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

/** `log(n: number, base: number = 10)`, or `rgb(red: integer between 0 and 255, alpha: optional integer)` */
function readFunction(entry: Fields, plugin: string): ListedFunction {
  const [, name, list = ""] = /^([^(]*)(?:\((.*)\))?/s.exec(entry.someTexts("patterns")[0]) ?? [];
  const parameters = [...list.matchAll(/([^,:]+): (optional )?([^,=]+)(=[^,]*)?/g)].map(
    ([, parameter, optional, type, fallback]) => ({
      name: parameter.trim(),
      type: type.replace(/ between .*|\(.*/, "").trim(),
      isOptional: optional !== undefined || fallback !== undefined,
    }),
  );
  return { name: name.trim(), plugin, parameters, returns: returnTypeOf(entry) ?? "object" };
}
