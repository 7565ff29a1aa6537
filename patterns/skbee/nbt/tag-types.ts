import { type ChangeMode, fromBigInt } from "skriptkit";
import { Uuid } from "skriptkit/standard";
import { defineEnum, type Named } from "../builders/enums.js";
import { Nbt } from "./compound.js";
import {
  compoundTag,
  fieldsIn,
  flagTag,
  isSameTag,
  itemsIn,
  merge,
  type NumberType,
  numberIn,
  numberTag,
  stringTag,
  type Tag,
  uuidIn,
  uuidTag,
} from "./tags.js";

declare module "skriptkit" {
  interface Types {
    nbttype: Named;
  }
}

const SINGLE = ["byte", "short", "int", "long", "float", "double", "string", "compound", "boolean", "uuid"] as const;
const LISTED = ["int", "long", "float", "double", "string", "compound"] as const;

/** What scripts call a tag's type, without the word `tag`. */
export type TagType = (typeof SINGLE)[number] | `${(typeof LISTED)[number]} list` | `${"byte" | "int" | "long"} array`;

export const TAG_TYPES: readonly TagType[] = [
  ...SINGLE,
  ...LISTED.map((type) => `${type} list` as const),
  ...(["byte array", "int array", "long array"] as const),
];

const idOf = (type: string): string => `${type.replace(" ", "_")}_tag`;

/**
 * The type of a tag, such as `int tag`, `string list tag` or `uuid tag`.
 * @example
 * tag type of tag "Pos" of nbt of {_player} is double list tag
 */
export const nbtTypeType = defineEnum({ name: "nbttype", nouns: ["nbt type"] }, TAG_TYPES.map(idOf));

export const tagTypeOf = ({ id }: Named): TagType => id.replace("_tag", "").replace("_", " ") as TagType;
export const namedTagType = (type: TagType): Named => nbtTypeType.of(idOf(type));

export const isPlural = (type: TagType): boolean => type.includes(" ");
const elementOf = (type: TagType): (typeof SINGLE)[number] => type.split(" ")[0] as (typeof SINGLE)[number];

/** The type of the values that a script reads from such a tag, or gives to it. */
export function scriptTypeOf(type: TagType, isGiven = false): string {
  const element = elementOf(type);
  const names = {
    string: "string",
    compound: "nbtcompound",
    boolean: "boolean",
    uuid: isGiven ? "uuid/string/entity/offlineplayer" : "uuid",
    long: "long/number",
    byte: isGiven ? "number/boolean" : "number",
  }[element as string];
  return (names ?? "number").replace(/\w+/g, isPlural(type) ? "$&s" : "$&");
}

export function typeOfTag(tag: Tag): TagType {
  if (tag.type !== "list") return tag.type;
  const { type = "compound" } = tag.value[0] ?? {};
  return `${LISTED.find((listed) => listed === type) ?? "int"} list`;
}

/** A tag's value as a script sees it. As in the game, a number can be read as one of any other type. */
function scriptValueOf(tag: Tag, type: TagType, view: () => Nbt): unknown {
  if (type === "compound") return tag.type === "compound" ? view() : undefined;
  if (type === "string") return tag.type === "string" ? tag.value : undefined;
  if (type === "uuid") return Uuid.parse(uuidIn(tag) ?? (tag.type === "string" ? tag.value : ""));
  const number = numberIn(tag);
  if (number === undefined || type === "boolean") return number === undefined ? undefined : number !== 0;
  const cast = tag.type === type ? tag : numberTag(type as NumberType, tag.type === "long" ? tag.value : number);
  return cast.type === "long" ? fromBigInt(cast.value) : numberIn(cast);
}

/** The values of the tag at a path, if it has this type. A compound among them is a view. */
export function valuesAt(nbt: Nbt, path: readonly string[], type: TagType): unknown[] {
  const tag = nbt.get(path);
  // A thing always has room for a script's own tags.
  if (!tag) return type === "compound" && nbt.isView && String(path) === "custom" ? [nbt.child(path)] : [];
  if (!isPlural(type)) return [scriptValueOf(tag, type, () => nbt.child(path))];
  const pathTo = (index: number): string[] => path.with(-1, `${path.at(-1)}[${index}]`);
  return itemsIn(tag).map((each, index) => scriptValueOf(each, elementOf(type), () => nbt.child(pathTo(index))));
}

function tagOf(value: unknown, type: TagType): Tag | undefined {
  if (type === "compound") return value instanceof Nbt ? compoundTag(value.fields) : undefined;
  if (type === "string") return typeof value === "string" ? stringTag(value) : undefined;
  if (type === "uuid") {
    const uuid = Uuid.parse((value as { uuid?: string }).uuid ?? String(value));
    return uuid && uuidTag(uuid.text);
  }
  if (typeof value === "boolean") return flagTag(value);
  const isNumber = typeof value === "number" || typeof value === "bigint";
  return isNumber && type !== "boolean" ? numberTag(type as NumberType, value) : undefined;
}

/** The type that suits some values best, for a tag that is set without one. */
export function typeFor(values: readonly unknown[]): TagType {
  const [first] = values;
  const isInt = (value: unknown): boolean => typeof value === "number" && (value | 0) === value;
  const number = values.every(isInt)
    ? "int"
    : typeof first === "bigint" || values.every(Number.isInteger)
      ? "long"
      : "double";
  const type = first instanceof Nbt ? "compound" : typeof first === "string" ? "string" : number;
  return values.length > 1 ? `${type} list` : typeof first === "boolean" ? "boolean" : type;
}

/** A tag after a change. Numbers are added and subtracted, lists gain and lose values, and compounds are merged. */
export function changedTag(
  old: Tag | undefined,
  type: TagType,
  delta: readonly unknown[],
  mode: ChangeMode,
): Tag | undefined {
  if (mode === "delete" || mode === "reset") return undefined;
  const given = delta.flatMap((value) => tagOf(value, elementOf(type)) ?? []);
  if (given.length === 0) return old;
  if (isPlural(type)) {
    const value = mode === "set" ? [] : [...itemsIn(old)];
    for (const tag of given) {
      const index = mode === "remove" ? value.findIndex((each) => isSameTag(each, tag)) : -1;
      if (mode !== "remove") value.push(tag);
      else if (index >= 0) value.splice(index, 1);
    }
    return { type: type.endsWith("list") ? "list" : (type as "int array"), value };
  }
  const [tag] = given;
  if (mode === "set") return tag;
  if (tag.type === "compound") return mode === "add" ? compoundTag(merge(fieldsIn(old), tag.value)) : old;
  if (numberIn(tag) === undefined) return old;
  const sign = mode === "add" ? 1 : -1;
  if (tag.type === "long") return numberTag("long", (old?.type === "long" ? old.value : 0n) + BigInt(sign) * tag.value);
  return numberTag(tag.type as NumberType, (numberIn(old) ?? 0) + sign * (numberIn(tag) ?? 0));
}
