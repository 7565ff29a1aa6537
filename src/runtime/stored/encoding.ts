import type { Json } from "../../types/definitions.js";
import { withArticle } from "../../types/names.js";
import type { TypeSystem } from "../../types/type-system.js";
import type { Path } from "../variables.js";
import { withoutOriginal } from "./imported.js";
import type { StoredVariable } from "./store.js";

/** What a database may mangle, and the backslash that escapes it. */
const UNSAFE = /[\\\0\p{Cs}]/u;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A variable's name in a store. A colon before a `::` is escaped too, so that the name splits as it was joined. */
export function encodeName(path: Path): string {
  const name = path.join("::");
  if (!UNSAFE.test(name) && !name.includes(":::")) return name;
  return path
    .map((key) => key.replace(new RegExp(UNSAFE, "gu"), escaped))
    .map((key, index) => (index < path.length - 1 ? key.replace(/:$/, escaped) : key))
    .join("::");
}

export function decodeName(name: string): Path {
  const path = name.split("::");
  if (!name.includes("\\")) return path;
  return path.map((key) => key.replace(/\\u([\da-f]{4})/g, (_, code) => String.fromCharCode(Number(`0x${code}`))));
}

/** A stored name as a script writes it. */
export const plainName = (name: string): string => (name.includes("\\") ? decodeName(name).join("::") : name);

/** @throws with the reason, if the value cannot be stored */
export function encode(types: TypeSystem, name: string, value: unknown): StoredVariable {
  const type = types.typeOf(value);
  for (const { definition } of type.lineage) {
    if (!definition.serializer) continue;
    return { name, type: definition.name, value: jsonText(definition.serializer.write(value, types.environment)) };
  }
  throw new Error(`${withArticle(type.noun)} has no stored form`);
}

/** The value, or nothing if it cannot be restored now. */
export function decode(types: TypeSystem, row: StoredVariable): unknown {
  const { type, value } = withoutOriginal(row);
  try {
    return types.byName(type)?.type.inherited("serializer")?.read(JSON.parse(value), types.environment) ?? undefined;
  } catch {
    return undefined;
  }
}

/** As `JSON.stringify`, which would turn -0 into 0, and infinity and NaN into `null`. */
export function jsonText(json: Json | undefined): string {
  if (typeof json === "number") {
    if (Number.isNaN(json)) throw new Error("it has a part that is not a number");
    if (Object.is(json, -0)) return "-0";
    return Number.isFinite(json) ? String(json) : `${Math.sign(json)}e999`;
  }
  if (typeof json !== "object" || json === null || "toJSON" in json) return JSON.stringify(json ?? null);
  if (Array.isArray(json)) return `[${Array.from(json, jsonText)}]`;
  const fields = Object.entries(json).filter(([, field]) => field !== undefined);
  return `{${fields.map(([key, field]) => `${JSON.stringify(key)}:${jsonText(field)}`)}}`;
}
