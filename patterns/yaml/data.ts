// A document keeps every scalar as the text that its author wrote, so that `007` and `yes` are written back as they
// were. This turns such nodes into data, and back.
import { Pair, Scalar, YAMLMap, YAMLSeq } from "yaml";
import { meaningOf, needsQuotes, type Simple } from "./scalars.js";

export type Data = Simple | Data[] | Map<string, Data>;
export type Value = Scalar | YAMLSeq | YAMLMap;

/** A scalar as it is spelt, without its quotes. */
export const textOf = (scalar: Scalar): string => String(scalar.value ?? scalar.source ?? "");

export function readScalar(scalar: Scalar): Simple {
  if (scalar.value === null) return null;
  const tag = scalar.tag?.replace("tag:yaml.org,2002:", "") ?? "";
  const isText = tag === "str" || (scalar.type !== Scalar.PLAIN && !/^(int|float|bool|timestamp)$/.test(tag));
  return isText ? textOf(scalar) : meaningOf(textOf(scalar));
}

function spell(value: Exclude<Simple, string | null>): string {
  if (value instanceof Date) return value.toISOString();
  return String(value).replace("Infinity", ".inf").replace("NaN", ".nan");
}

export function createNode(data: Data): Value {
  if (Array.isArray(data)) return Object.assign(new YAMLSeq(), { items: data.map(createNode) });
  if (data instanceof Map)
    return Object.assign(new YAMLMap(), {
      items: Array.from(data, ([key, value]) => createPair(key, createNode(value))),
    });
  if (data === null) return new Scalar(null);
  if (typeof data !== "string") return Object.assign(new Scalar(spell(data)), { type: Scalar.PLAIN });
  return Object.assign(new Scalar(data), { type: needsQuotes(data) ? Scalar.QUOTE_DOUBLE : undefined });
}

/** A key is quoted where other programs would take it for a boolean, a number or a merge. */
export function createPair(key: string, value: Value): Pair {
  return new Pair(createNode(key), value);
}
