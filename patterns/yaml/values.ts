import { defineType, instanceOf, type Json, ScriptError, type TypeSystem, withArticle } from "skriptkit";
import { Uuid } from "skriptkit/standard";
import { stringify } from "yaml";
import type { Data } from "./data.js";

declare module "skriptkit" {
  interface Types {
    yamlsection: Section;
  }
}

/** What a section held when it was read. */
export class Section {
  constructor(readonly data: Map<string, Data>) {}
}

/**
 * A key with other keys inside it, as it was when it was read. Store it under another key to copy it.
 * @example
 * set {_home} to yaml value "homes.alex" from file "homes.yml"
 * if {_home} is a yaml section:
 *   set yaml value "homes.sam" in file "homes.yml" to {_home}
 */
export const sectionType = defineType({
  name: "yamlsection",
  nouns: ["yaml section"],
  is: instanceOf(Section),
  toText: ({ data }) => stringify(data, { collectionStyle: "flow", flowCollectionPadding: false, lineWidth: 0 }).trim(),
});

/** The key that names the type of a value that YAML has no form for. Minecraft's plugins use the same. */
const TYPE_KEY = "==";

function fromJson(json: Json): Data {
  if (typeof json !== "object" || json === null) return json;
  if (Array.isArray(json)) return json.map(fromJson);
  return new Map(Object.entries(json).map(([key, value]) => [key, fromJson(value)]));
}

function toJson(data: Data): Json {
  if (Array.isArray(data)) return data.map(toJson);
  if (data instanceof Map) return Object.fromEntries(Array.from(data, ([key, value]) => [key, toJson(value)]));
  return data instanceof Date ? data.toISOString() : typeof data === "bigint" ? Number(data) : data;
}

/** A script's value as a file holds it. Whatever a stored variable can hold, a file can too. */
export function toData(value: unknown, types: TypeSystem): Data {
  if (typeof value !== "object") return value as Data;
  if (value instanceof Date) return value;
  if (value instanceof Section) return value.data;
  if (value instanceof Uuid) return value.text;
  const type = types.typeOf(value);
  const serializer = type.inherited("serializer");
  if (serializer) return fromJson({ [TYPE_KEY]: type.name, value: serializer.write(value, types.environment) });
  throw new ScriptError({ code: "yaml-value", message: `${withArticle(type.noun)} cannot be stored in a file` });
}

/** The script's values for what a file holds: one, or a list's items. */
export function toValues(data: Data | undefined, types: TypeSystem): unknown[] {
  if (Array.isArray(data)) return data.flatMap((item) => toValues(item, types));
  if (!(data instanceof Map)) return data === undefined || data === null ? [] : [data];
  const [name, stored] = [data.get(TYPE_KEY), data.get("value")];
  const serializer = typeof name === "string" ? types.byName(name)?.type.inherited("serializer") : undefined;
  const value = stored === undefined ? undefined : serializer?.read(toJson(stored), types.environment);
  return [value ?? new Section(data)];
}
