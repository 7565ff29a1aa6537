// Each type of variables.csv that has a counterpart here. They meet at the stored form, the JSON of a type's serialiser,
// which never changes. So no engine is needed, and a value is translated even while it cannot be restored.
import { fromBigInt, type Json } from "skriptkit";
import { readItemStack, readItemType, writeItemStack, writeItemType } from "./items.js";
import {
  fieldOf,
  type JavaObject,
  type JavaValue,
  numberIn,
  object,
  type PrimitiveKind,
  primitive,
  primitiveIn,
  textIn,
} from "./java.js";
import type { Reader } from "./reader.js";

export interface Translation {
  /** The name of the type here, and the value's stored form. Nothing comes of a sound value that has none. */
  read(reader: Reader): readonly [type: string, value: Json] | undefined;
  /** Nothing comes of a value that is another row type's to write. */
  write?(type: string, value: Json): Exclude<JavaValue, null> | undefined;
}

/** An object, whose type has the same name here. */
function record<T>(
  type: string,
  read: (content: JavaObject) => T | undefined,
  write: (value: T) => JavaObject["fields"] | undefined,
  subtypes: readonly string[] = [],
): [string, Translation] {
  return [
    type,
    {
      read(reader) {
        const value = read(reader.whole(reader.object()));
        return value === undefined ? undefined : [type, value as Json];
      },
      write(own, value) {
        const fields = own === type || subtypes.includes(own) ? write(value as T) : undefined;
        return fields && object(type, fields);
      },
    },
  ];
}

/** JSON has no NaN and no infinity. */
const storedNumber = (value: number): Json => (Number.isFinite(value) ? value : String(value));

const number = (kind: PrimitiveKind, write?: Translation["write"]): Translation => ({
  read(reader) {
    const { value } = reader.whole(reader.primitive(kind));
    const exact = typeof value === "bigint" ? fromBigInt(value) : Number(value);
    return typeof exact === "bigint" ? ["long", String(exact)] : ["number", storedNumber(exact)];
  },
  write,
});

const numbers = (kind: PrimitiveKind, values: Readonly<Record<string, Json>>): JavaObject["fields"] =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, primitive(kind, Number(value))]));
const numbersIn = (content: JavaObject, ...names: string[]): Json[] =>
  names.map((name) => storedNumber(numberIn(content, name)));

const worldIn = (content: JavaObject): string => textIn(fieldOf(content, "world"), "name");
const world = (name: Json): JavaValue => (name === null ? null : object("world", { name: String(name) }));

function uuidIn(content: JavaValue | undefined): string {
  const half = (name: string): string =>
    BigInt.asUintN(64, BigInt(primitiveIn(content, name)))
      .toString(16)
      .padStart(16, "0");
  return (half("mostSigBits") + half("leastSigBits")).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

function uuidFields(uuid: string): JavaObject["fields"] {
  const bits = BigInt(`0x${uuid.replaceAll("-", "")}`);
  return { leastSigBits: primitive("long", bits), mostSigBits: primitive("long", bits >> 64n) };
}

const FOREVER = 2n ** 63n - 1n;
const withoutNamespace = (key: string): string => key.replace(/^minecraft:/, "");

/** The sets of constants that are enums on a server, and those that are registries. */
const ENUMS = `gamemode weathertype difficulty damagecause inventorytype clicktype inventoryaction inventoryclosereason
  environment equipmentslot itemflag teleportcause spawnreason respawnreason quitreason healreason transformreason
  unleashreason resourcepackstate soundcategory moonphase fireworktype billboard textalignment itemdisplaytransform
  fishingstate inputkey gene potioneffecttypecategory`;
const REGISTRIES = `biome enchantment attributetype damagetype potioneffecttype villagerprofession villagertype
  bannerpatterntype cattype wolfvariant chickenvariant cowvariant frogvariant pigvariant zombienautilusvariant`;

/** Older servers have an enum where newer ones have a registry, so either is read. */
const constant = (type: string, write: (id: string) => Exclude<JavaValue, null>): [string, Translation] => [
  type,
  {
    read(reader) {
      if (!reader.hasFields) return [type, reader.whole(reader.name()).toLowerCase()];
      const name = fieldOf(reader.whole(reader.object()), "name");
      return typeof name === "string" ? [type, withoutNamespace(name).toLowerCase()] : undefined;
    },
    write: (own, id) => (own === type ? write(String(id)) : undefined),
  },
];

/** By the row's type. A value is written by the first that takes it. */
export const TRANSLATIONS: ReadonlyMap<string, Translation> = new Map<string, Translation>([
  [
    "long",
    number("long", (type, value) => {
      const isWhole = type === "long" || (type === "number" && Number.isSafeInteger(value) && !Object.is(value, -0));
      return isWhole ? primitive("long", BigInt(String(value))) : undefined;
    }),
  ],
  ["double", number("double", (type, value) => (type === "number" ? primitive("double", Number(value)) : undefined))],
  ["float", number("float")],
  ["integer", number("int")],
  ["short", number("short")],
  ["byte", number("byte")],
  [
    "boolean",
    {
      read: (reader) => ["boolean", Boolean(reader.whole(reader.primitive("boolean")).value)],
      write: (type, value) => (type === "boolean" ? primitive("boolean", Boolean(value)) : undefined),
    },
  ],
  [
    "string",
    {
      read: (reader) => ["string", reader.whole(reader.text())],
      write: (type, value) => (type === "string" ? String(value) : undefined),
    },
  ],
  record(
    "offlineplayer",
    (content): Record<string, string> =>
      fieldOf(content, "uuid") ? { uuid: uuidIn(fieldOf(content, "uuid")) } : { name: textIn(content, "name") },
    ({ uuid, name }): JavaObject["fields"] => (uuid ? { uuid: object("UUID", uuidFields(uuid)) } : { name }),
    ["player"],
  ),
  record(
    "timespan",
    (content) => (primitiveIn(content, "millis") === FOREVER ? "Infinity" : String(numberIn(content, "millis"))),
    (millis) => ({ millis: primitive("long", Number(millis) < FOREVER ? Math.round(Number(millis)) : FOREVER) }),
  ),
  record(
    "time",
    (content) => numberIn(content, "time"),
    (time) => numbers("int", { time: Math.floor(time) }),
  ),
  record(
    "date",
    (content) => numberIn(content, fieldOf(content, "time") ? "time" : "timestamp"),
    (timestamp) => numbers("long", { timestamp }),
  ),
  record("uuid", uuidIn, uuidFields),
  record(
    "vector",
    (content) => numbersIn(content, "x", "y", "z"),
    ([x, y, z]) => numbers("double", { x, y, z }),
  ),
  record(
    "world",
    (content) => textIn(content, "name"),
    (name) => ({ name }),
  ),
  record(
    "location",
    (content) => [
      fieldOf(content, "world") ? worldIn(content) : null,
      ...numbersIn(content, "x", "y", "z", "yaw", "pitch"),
    ],
    ([name, x, y, z, yaw, pitch]) => ({
      world: world(name),
      ...numbers("double", { x, y, z }),
      ...numbers("float", { pitch, yaw }),
    }),
  ),
  record(
    "block",
    (content) => [worldIn(content), ...numbersIn(content, "x", "y", "z")],
    ([name, x, y, z]) => ({ world: world(name), ...numbers("int", { x, y, z }) }),
  ),
  record(
    "blockdata",
    (content) => withoutNamespace(textIn(content, "blockdata")).replace(/\w$/, "$&[]"),
    (text) => ({ blockdata: `minecraft:${text.replace("[]", "")}` }),
  ),
  record(
    "textcomponent",
    (content): Json => JSON.parse(textIn(content, "json")),
    (json) => ({ json: JSON.stringify(json) }),
  ),
  record("itemstack", readItemStack, writeItemStack),
  record("itemtype", readItemType, writeItemType, ["itemstack"]),
  ...ENUMS.split(/\s+/).map((type) => constant(type, (id) => ({ kind: "name", name: id.toUpperCase() }))),
  ...REGISTRIES.split(/\s+/).map((type) =>
    constant(type, (id) => object(type, { name: id.includes(":") ? id : `minecraft:${id}` })),
  ),
]);
