import type { Json } from "skriptkit";

export type NumberType = "byte" | "short" | "int" | "float" | "double";
export type ListType = "list" | "byte array" | "int array" | "long array";

/** A value of the game's Named Binary Tag format. It never changes. */
export type Tag =
  | { readonly type: NumberType; readonly value: number }
  | { readonly type: "long"; readonly value: bigint }
  | { readonly type: "string"; readonly value: string }
  | { readonly type: ListType; readonly value: readonly Tag[] }
  | { readonly type: "compound"; readonly value: Fields };

/** The tags of a compound, by their names. */
export type Fields = ReadonlyMap<string, Tag>;

export const NO_FIELDS: Fields = new Map();

const BITS = { byte: 8, short: 16, int: 32, long: 64 } as const;

/** A number as a tag. One that does not fit wraps round, as it does in Java. */
export function numberTag(type: NumberType | "long", value: number | bigint): Tag {
  if (type === "float" || type === "double")
    return { type, value: type === "float" ? Math.fround(Number(value)) : Number(value) };
  const whole = typeof value === "bigint" ? value : BigInt(Number.isFinite(value) ? Math.trunc(value) : 0);
  const wrapped = BigInt.asIntN(BITS[type], whole);
  return type === "long" ? { type, value: wrapped } : { type, value: Number(wrapped) };
}

export const flagTag = (isOn: boolean): Tag => ({ type: "byte", value: Number(isOn) });
export const stringTag = (value: string): Tag => ({ type: "string", value });
export const listTag = (value: readonly Tag[]): Tag => ({ type: "list", value });

/** Tags that are `undefined` are left out. */
export const fieldsFrom = (tags: Readonly<Record<string, Tag | undefined>>): Fields =>
  new Map(Object.entries(tags).filter((entry): entry is [string, Tag] => entry[1] !== undefined));

export const compoundTag = (value: Fields | Readonly<Record<string, Tag | undefined>>): Tag => ({
  type: "compound",
  value: value instanceof Map ? value : fieldsFrom(value as Record<string, Tag | undefined>),
});

export const fieldsIn = (tag: Tag | undefined): Fields => (tag?.type === "compound" ? tag.value : NO_FIELDS);
export const itemsIn = (tag: Tag | undefined): readonly Tag[] => (Array.isArray(tag?.value) ? tag.value : []);
export const stringIn = (tag: Tag | undefined): string | undefined => (tag?.type === "string" ? tag.value : undefined);

export function numberIn(tag: Tag | undefined): number | undefined {
  if (tag?.type === "float") return shortestFloat(tag.value);
  return typeof tag?.value === "number" || typeof tag?.value === "bigint" ? Number(tag.value) : undefined;
}

/** The number with the fewest digits that is this float, so that 0.1 does not come back as 0.10000000149. */
function shortestFloat(value: number): number {
  for (let digits = 1; digits < 10; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

export function isSameTag(a: Tag | undefined, b: Tag | undefined): boolean {
  if (a === b || !a || !b || a.type !== b.type) return a === b;
  if (a.type === "compound") {
    const others = fieldsIn(b);
    return a.value.size === others.size && [...a.value].every(([name, tag]) => isSameTag(tag, others.get(name)));
  }
  if (!Array.isArray(a.value)) return a.value === b.value;
  const others = itemsIn(b);
  return a.value.length === others.length && a.value.every((tag, index) => isSameTag(tag, others[index]));
}

/** `added` laid over `fields`. Two compounds of one name are merged in turn. */
export function merge(fields: Fields, added: Fields): Fields {
  const merged = new Map(fields);
  for (const [name, tag] of added)
    merged.set(name, tag.type === "compound" ? compoundTag(merge(fieldsIn(fields.get(name)), tag.value)) : tag);
  return merged;
}

/** The tag at the end of a path of names. A name can end in an index, as `Pos[1]` does. */
export function tagAt(fields: Fields, path: readonly string[]): Tag | undefined {
  let tag: Tag | undefined = compoundTag(fields);
  for (const step of path) {
    const [, name, index] = /^(.*)\[(\d+)\]$/s.exec(step) ?? [];
    const within = fieldsIn(tag);
    tag = within.get(step) ?? (index === undefined ? undefined : itemsIn(within.get(name))[Number(index)]);
  }
  return tag;
}

/** A copy with another tag at a path, or none. The compounds on the way are made as needed. */
export function withTag(fields: Fields, [step, ...rest]: readonly string[], tag: Tag | undefined): Fields {
  if (tag === undefined && !tagAt(fields, [step, ...rest])) return fields;
  const old = tagAt(fields, [step]);
  const inner = rest.length === 0 ? tag : compoundTag(withTag(fieldsIn(old), rest, tag));
  const [, name, index] = (old && !fields.has(step) && /^(.*)\[(\d+)\]$/s.exec(step)) || [];
  const copy = new Map(fields);
  const list = fields.get(name ?? step);
  if (name !== undefined && list)
    copy.set(name, { ...list, value: itemsIn(list).toSpliced(Number(index), 1, ...(inner ? [inner] : [])) } as Tag);
  else if (inner) copy.set(step, inner);
  else copy.delete(step);
  return copy;
}

/** The game keeps a text component as the tags that its JSON would have. */
export function tagOfJson(json: Json): Tag {
  if (typeof json === "string") return stringTag(json);
  if (typeof json === "boolean") return flagTag(json);
  if (typeof json === "number") return numberTag(Number.isInteger(json) ? "int" : "double", json);
  if (Array.isArray(json)) return listTag(json.map(tagOfJson));
  return compoundTag(new Map(Object.entries(json ?? {}).map(([name, value]) => [name, tagOfJson(value)])));
}

export function jsonOfTag(tag: Tag): Json {
  if (tag.type === "compound") return Object.fromEntries([...tag.value].map(([name, each]) => [name, jsonOfTag(each)]));
  return Array.isArray(tag.value) ? tag.value.map(jsonOfTag) : (stringIn(tag) ?? numberIn(tag) ?? null);
}

/** A uuid as the game keeps it: four integers. */
export function uuidTag(uuid: string): Tag {
  const parts = uuid.replaceAll("-", "").match(/.{8}/g) ?? [];
  return { type: "int array", value: parts.map((digits) => numberTag("int", Number.parseInt(digits, 16))) };
}

export function uuidIn(tag: Tag | undefined): string | undefined {
  if (tag?.type !== "int array" || tag.value.length !== 4) return undefined;
  const digits = tag.value.map((part) => ((numberIn(part) ?? 0) >>> 0).toString(16).padStart(8, "0")).join("");
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
