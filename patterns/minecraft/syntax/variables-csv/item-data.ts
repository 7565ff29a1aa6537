// What sets an item apart, as Bukkit writes it. What has no counterpart here stays with the item as its `unread` data,
// so the item stacks with no plain one, and has that data again when it is written, whatever a script has done with it.
import type { Json } from "skriptkit";
import { componentFromJson, componentToJson } from "../../model/text/json.js";
import { packText, unpackText } from "../../model/text/packing.js";
import type { ItemMeta } from "../../model/values/item.js";
import { parseSnbt } from "./snbt.js";

export type Fields = { readonly [key: string]: Json | undefined };

/** A part of an item's meta: its name here, and how it is read and written. `read` may throw if it is not as expected. */
type Part = readonly [name: string, read: (field: Json) => Json, write: (value: Json) => Json];

/** The parts that one of Bukkit's forms has, by their keys there. */
type Form = ReadonlyMap<string, Part>;

type Unread = { readonly hasComponents: boolean; readonly version?: number; readonly fields: Fields };

function expect<T extends Json>(field: Json, isRight: boolean): T {
  if (!isRight) throw new TypeError();
  return field as T;
}

const same = (value: Json): Json => value;
const integer = (field: Json): number => expect(field, Number.isInteger(field));
const each =
  (convert: (value: Json) => Json) =>
  (list: Json): Json =>
    expect<Json[]>(list, Array.isArray(list)).map(convert);
const idOf = (key: Json): string =>
  String(key)
    .toLowerCase()
    .replace(/^minecraft:/, "");
const keyOf = (id: Json): string => (String(id).includes(":") ? String(id) : `minecraft:${id}`);

/** Before 1.16 a name has `§` codes, and after it is JSON. */
const readText = (text: Json): Json =>
  typeof text === "string" && !/^[[{"]/.test(text)
    ? text
    : packText(componentFromJson(typeof text === "string" ? JSON.parse(text) : text));
const textJson = (packed: Json): Json => componentToJson(unpackText(String(packed)));
const writeText = (packed: Json): Json => JSON.stringify(textJson(packed));

/** Bukkit's own names for enchantments, which it wrote until 1.20.4. */
const OLD_ENCHANTMENTS = new Map(
  `protection_environmental:protection protection_fire:fire_protection protection_fall:feather_falling
  protection_explosions:blast_protection protection_projectile:projectile_protection oxygen:respiration
  water_worker:aqua_affinity damage_all:sharpness damage_undead:smite damage_arthropods:bane_of_arthropods
  loot_bonus_mobs:looting dig_speed:efficiency durability:unbreaking loot_bonus_blocks:fortune arrow_damage:power
  arrow_knockback:punch arrow_fire:flame arrow_infinite:infinity luck:luck_of_the_sea`
    .split(/\s+/)
    .map((pair) => pair.split(":") as [string, string]),
);

const readLevels = (field: Json): Json =>
  Object.fromEntries(
    Object.entries(Object(field) as Record<string, Json>).map(([key, level]) => [
      OLD_ENCHANTMENTS.get(idOf(key)) ?? idOf(key),
      integer(level),
    ]),
  );
const writeLevels = (levels: Json): Json =>
  Object.fromEntries(Object.entries(levels as Record<string, number>).map(([id, level]) => [keyOf(id), level || 1]));

export const META: Form = new Map<string, Part>([
  ["display-name", ["name", readText, writeText]],
  ["lore", ["lore", each(readText), each(writeText)]],
  ["enchants", ["enchantments", readLevels, writeLevels]],
  ["Damage", ["damage", integer, same]],
  ["max-damage", ["maxDamage", integer, same]],
  ["max-stack-size", ["maxStackSize", integer, same]],
  ["Unbreakable", ["unbreakable", Boolean, same]],
  ["custom-model-data", ["modelData", integer, same]],
  ["enchantment-glint-override", ["glint", Boolean, same]],
  ["ItemFlags", ["flags", (flags) => (each(idOf)(flags) as string[]).sort(), each((id) => String(id).toUpperCase())]],
  ["potion-type", ["potion", idOf, keyOf]],
]);

/** A component's value is SNBT, of which JSON is a part. */
const component = (key: string, ...[name, read, write]: Part): [string, Part] => [
  `minecraft:${key}`,
  [name, (field) => read(parseSnbt(String(field))), (value) => JSON.stringify(write(value))],
];

export const COMPONENTS: Form = new Map([
  component("custom_name", "name", readText, textJson),
  component("lore", "lore", each(readText), each(textJson)),
  component("enchantments", "enchantments", (field) => readLevels((field as Fields).levels ?? field), writeLevels),
  component("damage", "damage", integer, same),
  component("max_damage", "maxDamage", integer, same),
  component("max_stack_size", "maxStackSize", integer, same),
  component(
    "unbreakable",
    "unbreakable",
    () => true,
    () => ({}),
  ),
  component("enchantment_glint_override", "glint", Boolean, same),
]);

/** @param version the data version of the game that wrote the fields */
export function readData(form: Form, fields: Json | Fields | undefined, version: Json | undefined): ItemMeta {
  const { "==": _, "meta-type": metaType, ...given } = Object(fields) as Record<string, Json>;
  const [meta, rest]: Record<string, Json>[] = [{}, {}];
  for (const [key, field] of Object.entries(given)) {
    const part = form.get(key);
    try {
      if (part) meta[part[0]] = part[1](field);
      else rest[key] = field;
    } catch {
      rest[key] = field;
    }
  }
  if (Object.keys(rest).length === 0) return meta;
  const unread = {
    hasComponents: form === COMPONENTS,
    ...(version && { version }),
    fields: metaType ? { "meta-type": metaType, ...rest } : rest,
  };
  return { ...meta, unread };
}

/** @throws if a part of the meta has no form in the file */
export function writeData({ unread, ...meta }: ItemMeta): { form: Form; version?: number; fields?: Fields } {
  const { hasComponents, version, fields: rest } = (unread ?? {}) as Partial<Unread>;
  const form = hasComponents ? COMPONENTS : META;
  const fields = { ...(meta.potion && { "meta-type": "POTION" }), ...rest } as Record<string, Json>;
  for (const [name, value] of Object.entries(meta)) {
    if (value === undefined || (name === "unbreakable" && !value)) continue;
    const [key, part] = [...form].find(([, [own]]) => own === name) ?? [];
    if (!key || !part) throw new Error(`its item has data that cannot be written for a server (${name})`);
    fields[key] = part[2](value);
  }
  return { form, version, fields: Object.keys(fields).length > 0 ? fields : undefined };
}
