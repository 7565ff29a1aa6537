// Java's values, as Skript's serialiser Yggdrasil has them in a server's variables.csv.

/** The tag of each primitive type. Its boxed form has 0x10 more. */
export const PRIMITIVE_TAGS = {
  byte: 1,
  short: 2,
  int: 3,
  long: 4,
  float: 8,
  double: 9,
  char: 14,
  boolean: 15,
} as const;
export const TAGS = {
  null: 0,
  boxed: 0x10,
  string: 0x20,
  array: 0x30,
  enum: 0x40,
  class: 0x41,
  object: 0x80,
  reference: 0xff,
} as const;
/** A name with more bytes than this is written once in a row, and referred to by its number afterwards. */
export const LONGEST_UNSHARED_NAME = 4;

export type PrimitiveKind = keyof typeof PRIMITIVE_TAGS;

export interface Primitive {
  readonly kind: PrimitiveKind;
  readonly value: number | bigint | boolean;
}

export interface JavaObject {
  readonly kind: "object";
  readonly id: string;
  readonly fields: Readonly<Record<string, JavaValue>>;
}

/** An enum's constant, or a class as a value. */
export interface Named {
  readonly kind: "name";
  readonly name: string;
}

export type JavaValue =
  null | string | Primitive | JavaObject | Named | { readonly kind: "array"; readonly elements: readonly JavaValue[] };

export const primitive = (kind: PrimitiveKind, value: Primitive["value"]): Primitive => ({ kind, value });
export const object = (id: string, fields: JavaObject["fields"]): JavaObject => ({ kind: "object", id, fields });

/** A field, in whatever case: Skript 2.15 writes their names in lower case, and earlier versions as Java spells them. */
export function fieldOf(owner: JavaValue | undefined, name: string): JavaValue | undefined {
  if (typeof owner !== "object" || owner?.kind !== "object") return undefined;
  return owner.fields[name] ?? owner.fields[name.toLowerCase()];
}

function missing(name: string): never {
  throw new Error(`it lacks its \`${name}\``);
}

export function textIn(owner: JavaValue | undefined, name: string): string {
  const field = fieldOf(owner, name);
  return typeof field === "string" ? field : missing(name);
}

export function primitiveIn(owner: JavaValue | undefined, name: string): Primitive["value"] {
  const field = fieldOf(owner, name);
  return typeof field === "object" && field && "value" in field ? field.value : missing(name);
}

export const numberIn = (owner: JavaValue | undefined, name: string): number => Number(primitiveIn(owner, name));

/** How many values of one row are put into words. References can make a short row stand for very many. */
const MOST_DESCRIBED = 200;

/** A value in words, for one whose meaning is not known. */
export function describe(root: JavaValue): string {
  let left = MOST_DESCRIBED;
  const inWords = (value: JavaValue): string => {
    if (left-- <= 0) return "…";
    if (value === null || typeof value === "string") return JSON.stringify(value);
    if (value.kind === "name") return value.name;
    if (value.kind === "array") return `[${value.elements.map(inWords).join(", ")}]`;
    if (value.kind !== "object") return String(value.value);
    return `{${Object.entries(value.fields)
      .map(([name, field]) => `${name}: ${inWords(field)}`)
      .join(", ")}}`;
  };
  return inWords(root);
}
