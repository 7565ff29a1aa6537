import { defineConverter, defineType, type TypeContributions } from "./definitions.js";
import { formatNumber, parseNumber } from "./numbers.js";
import { instanceOf } from "./recognition.js";
import { Type } from "./type.js";

/**
 * Any value at all.
 * @example
 * set {_is} to whether 5 is an object
 */
export const objectType = defineType({ name: "object", is: () => true });

/**
 * A piece of text, written between double quotes. `%…%` puts a value in it, `""` a quote and `%%` a percent sign.
 * @example
 * set {_greeting} to "One and one make %1 + 1%."
 */
export const stringType = defineType({
  name: "string",
  nouns: ["text", "string"],
  is: (value) => typeof value === "string",
  toText: (value) => value,
  serializer: { write: (value) => value, read: String },
});

const BOOLEANS = new Map(Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }));

/**
 * `true` or `false`, also written `yes` and `no`, or `on` and `off`.
 * @example
 * set {_ready} to true
 */
export const booleanType = defineType({
  name: "boolean",
  is: (value) => typeof value === "boolean",
  parse: (text) => (text.length > 5 ? undefined : BOOLEANS.get(text.toLowerCase())),
  spellings: () => BOOLEANS.keys(),
  toText: String,
  serializer: { write: (value) => value, read: Boolean },
});

/**
 * A whole or decimal number, such as `3`, `-0.5`, `1_000`, `2e3` or `50%`. It is shown with two decimals at most.
 * @example
 * set {_half} to 0.5
 */
export const numberType = defineType({
  name: "number",
  nouns: ["number", "num"],
  is: (value) => typeof value === "number",
  parse: (text) => {
    const value = parseNumber(text);
    return typeof value === "bigint" ? Number(value) : value;
  },
  literalOrder: -1,
  toText: (value) => formatNumber(value, 2),
  toKey: (value) => formatNumber(value, 8),
  default: "1",
  zero: 0,
  // JSON has no NaN and no infinity.
  serializer: { write: (value) => (Number.isFinite(value) ? value : String(value)), read: Number },
});

/**
 * A whole number.
 * @example
 * set {_lives} to 3
 */
export const integerType = defineType({
  name: "integer",
  nouns: ["integer", "int"],
  supertypes: ["number"],
  is: Number.isInteger,
  parse: (text) => (/^-?\d+(_\d+)*$/.test(text) ? Number(text.replaceAll("_", "")) : undefined),
  literalOrder: -2,
});

/**
 * A whole number too large for a decimal to hold exactly, up to 64 bits. It can be used wherever a number can.
 * @example
 * set {_id} to 9007199254740993
 */
export const longType = defineType({
  name: "long",
  is: (value) => typeof value === "bigint",
  parse: (text) => {
    const value = text.length < 16 ? undefined : parseNumber(text);
    return typeof value === "bigint" ? value : undefined;
  },
  literalOrder: -3,
  toText: String,
  zero: 0n,
  serializer: { write: String, read: (json) => BigInt(String(json)) },
});

/**
 * A type as a value, such as `text` or `a number`.
 * @example
 * set {_kind} to number
 */
export const classinfoType = defineType({
  name: "classinfo",
  nouns: ["type"],
  is: instanceOf(Type),
  parse: (text, { types }) => types.byNoun(text.replace(/^an? /i, ""))?.type,
  values: ({ types }): readonly Type[] => types.all,
  literalOrder: 100,
  spellings: ({ types }) => types.all.flatMap(({ definition }) => definition.nouns ?? [definition.name]),
  toText: (type) => type.noun,
  serializer: { write: (type) => type.name, read: (name, { types }) => types.byName(String(name))?.type },
});

/** The types that the parser itself makes values of, and so every language has. */
export const primitives: TypeContributions = {
  types: [objectType, stringType, booleanType, numberType, integerType, longType, classinfoType],
  converters: [
    defineConverter("long", "integer", Number),
    defineConverter("number", "integer", (value) => (Number.isNaN(value) ? 0 : Math.trunc(value)), { chains: false }),
  ],
};
