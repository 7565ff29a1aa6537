// A document keeps every scalar as the text that its author wrote, so that `007` and `yes` are written back as they
// were. What such a text means is settled here.
import { fromBigInt } from "skriptkit";
import { Pair, Scalar, YAMLMap, YAMLSeq } from "yaml";

export type Simple = null | string | number | bigint | boolean | Date;
export type Data = Simple | Data[] | Map<string, Data>;
export type Value = Scalar | YAMLSeq | YAMLMap;

const infinity = (text: string): number => (text.startsWith("-") ? -Infinity : Infinity);

function dateOf(text: string): Date | string {
  const date = new Date(text);
  return Number.isNaN(date.getTime()) ? text : date;
}

/** YAML's core schema, with the booleans and the timestamps that Minecraft's plugins also read. */
const MEANINGS: readonly (readonly [RegExp, (text: string) => Simple])[] = [
  [/^(|~|null|Null|NULL)$/, () => null],
  [/^(true|yes|on)$/i, () => true],
  [/^(false|no|off)$/i, () => false],
  [/^([-+]?\d+|0x[\da-fA-F]+|0o[0-7]+)$/, (text) => fromBigInt(BigInt(text))],
  [/^[-+]?(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?$/i, Number],
  [/^[-+]?\.inf$/i, infinity],
  [/^\.nan$/i, () => Number.NaN],
  [/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[-+]\d\d:\d\d)$/, dateOf],
];

function meaningOf(text: string): Simple {
  const meaning = MEANINGS.find(([form]) => form.test(text));
  return meaning ? meaning[1](text) : text;
}

/** A scalar as it is spelt, without its quotes. */
export const textOf = (scalar: Scalar): string => String(scalar.value ?? scalar.source ?? "");

export function readScalar(scalar: Scalar): Simple {
  if (scalar.value === null) return null;
  const isText = scalar.type !== Scalar.PLAIN || scalar.tag === "tag:yaml.org,2002:str";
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
  // Older parsers take more for numbers and dates than we do, such as `1_000` and `12:30`.
  const needsQuotes = meaningOf(data) !== data || /^[-+.\d][-+.:_\d]*$|[\r\n]/.test(data);
  return Object.assign(new Scalar(data), { type: needsQuotes ? Scalar.QUOTE_DOUBLE : undefined });
}

/** A key is quoted where other programs would take it for a boolean, a number or a merge. */
export function createPair(key: string, value: Value): Pair {
  const scalar = createNode(key) as Scalar;
  if (key === "<<") scalar.type = Scalar.QUOTE_DOUBLE;
  return new Pair(scalar, value);
}
