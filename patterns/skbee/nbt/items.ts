import { Item, isMaterial } from "skriptkit/minecraft";
import { wordsOf } from "../builders/enums.js";
import { modifiersOf, vanillaNameOf } from "../vanilla.js";
import {
  bare,
  type Codec,
  type Codecs,
  jsonTextTag,
  namespaced,
  readAll,
  textIn,
  textTag,
  writeAll,
} from "./codecs.js";
import { parseTag, writeTag } from "./snbt.js";
import {
  compoundTag,
  type Fields,
  fieldsFrom,
  fieldsIn,
  flagTag,
  itemsIn,
  listTag,
  NO_FIELDS,
  numberIn,
  numberTag,
  stringIn,
  stringTag,
  type Tag,
} from "./tags.js";

// An item's NBT is its meta in other words. What the simulation has no meta for is kept there as SNBT, under the
// component's id.

/** The data components of Minecraft 1.21 that an item can have, beside those that a codec below stands for. */
const COMPONENTS = new Set(
  wordsOf(`attack_range attribute_modifiers banner_patterns base_color bees block_entity_data block_state blocks_attacks
  break_sound bucket_entity_data bundle_contents can_break can_place_on charged_projectiles consumable container
  container_loot custom_data damage_resistant damage_type death_protection debug_stick_state dyed_color enchantable
  entity_data equippable fire_resistant firework_explosion fireworks food glider hide_additional_tooltip hide_tooltip
  instrument intangible_projectile item_model jukebox_playable kinetic_weapon lock lodestone_tracker map_color
  map_decorations map_id minimum_attack_charge note_block_sound ominous_bottle_amplifier piercing_weapon pot_decorations
  potion_contents potion_duration_scale profile provides_banner_patterns provides_trim_material rarity recipes repair_cost
  repairable stored_enchantments suspicious_stew_effects swing_animation tool tooltip_display tooltip_style trim
  use_cooldown use_effects use_remainder weapon writable_book_content written_book_content`).map(namespaced),
);
export const CUSTOM_DATA = "minecraft:custom_data";

/** A tag for one key of an item's meta. */
function meta<T>(key: string, toTag: (value: T) => Tag, fromTag: (tag: Tag) => T | undefined): Codec<Item> {
  return {
    read: (item) => (item.meta[key] === undefined ? undefined : toTag(item.meta[key] as T)),
    write: (item, tag) => item.update({ [key]: (tag && fromTag(tag)) as Item["meta"][string] }),
  };
}

const int = (value: number): Tag => numberTag("int", value);
const integer = (key: string): Codec<Item> => meta(key, int, numberIn);
const lore = (toTag: (packed: string) => Tag): Codec<Item> =>
  meta<readonly string[]>(
    "lore",
    (lines) => listTag(lines.map(toTag)),
    (tag) => itemsIn(tag).map(textIn),
  );

type Levels = Readonly<Record<string, number>>;
const levelsFrom = (pairs: readonly (readonly [string | undefined, Tag | undefined])[]): Levels =>
  Object.fromEntries(pairs.flatMap(([id, level]) => (id && numberIn(level) ? [[bare(id), numberIn(level) ?? 1]] : [])));

const MODERN: Codecs<Item> = {
  "minecraft:custom_name": meta("name", textTag, textIn),
  "minecraft:item_name": meta("itemName", textTag, textIn),
  "minecraft:lore": lore(textTag),
  "minecraft:damage": integer("damage"),
  "minecraft:max_damage": integer("maxDamage"),
  "minecraft:max_stack_size": integer("maxStackSize"),
  "minecraft:unbreakable": meta(
    "unbreakable",
    () => compoundTag({}),
    () => true,
  ),
  "minecraft:enchantment_glint_override": meta("glint", flagTag, (tag) => numberIn(tag) !== 0),
  "minecraft:custom_model_data": meta<number>(
    "modelData",
    (number) => compoundTag({ floats: listTag([numberTag("float", number)]) }),
    (tag) => numberIn(itemsIn(fieldsIn(tag).get("floats"))[0] ?? tag),
  ),
  "minecraft:enchantments": meta<Levels>(
    "enchantments",
    (levels) => compoundTag(new Map(Object.entries(levels).map(([id, level]) => [namespaced(id), int(level || 1)]))),
    (tag) => levelsFrom([...fieldsIn(fieldsIn(tag).get("levels") ?? tag)]),
  ),
};

/** The flag for each bit of `HideFlags`, lowest first. */
const FLAGS = wordsOf("enchants attributes unbreakable destroys placed_on additional_tooltip dye armor_trim").map(
  (name) => `hide_${name}`,
);
const DISPLAY: Codecs<Item> = { Name: meta("name", jsonTextTag, textIn), Lore: lore(jsonTextTag) };

const LEGACY: Codecs<Item> = {
  Damage: integer("damage"),
  CustomModelData: integer("modelData"),
  Unbreakable: meta("unbreakable", flagTag, (tag) => numberIn(tag) !== 0 || undefined),
  HideFlags: meta<readonly string[]>(
    "flags",
    (ids) => int(FLAGS.reduce((bits, id, bit) => bits + (ids.includes(id) ? 2 ** bit : 0), 0)),
    (tag) => FLAGS.filter((_, bit) => (numberIn(tag) ?? 0) & (2 ** bit)).sort(),
  ),
  Enchantments: meta<Levels>(
    "enchantments",
    (levels) =>
      listTag(
        Object.entries(levels).map(([id, level]) =>
          compoundTag({ id: stringTag(namespaced(id)), lvl: numberTag("short", level || 1) }),
        ),
      ),
    (tag) => levelsFrom(itemsIn(tag).map((each) => [stringIn(fieldsIn(each).get("id")), fieldsIn(each).get("lvl")])),
  ),
};

/** Each is a key of its own in the meta, so that an item is like another that names only some of them. */
const keptOf = (item: Item): Fields =>
  new Map(Object.entries(item.meta).flatMap(([id, snbt]) => (id.includes(":") ? [[id, parseTag(String(snbt))]] : [])));

function keep(item: Item, fields: Fields): void {
  const kept = [...fields].filter(([id, tag]) => id !== CUSTOM_DATA || fieldsIn(tag).size > 0);
  const gone = Object.keys(item.meta).flatMap((id) => (id.includes(":") ? [[id, undefined]] : []));
  item.update(Object.fromEntries([...gone, ...kept.map(([id, tag]) => [id, writeTag(tag)])]));
}

/** What sets an item apart from a plain one, as data components. */
export const componentsOf = (item: Item): Fields => new Map([...keptOf(item), ...readAll(MODERN, item)]);

/** @returns the names that are no components, which the game drops */
export function setComponents(item: Item, fields: Fields): string[] {
  const rest = [...writeAll(MODERN, item, new Map([...fields].map(([name, tag]) => [namespaced(name), tag])))];
  const isKnown = ([name]: [string, Tag]): boolean =>
    COMPONENTS.has(name.replace(/^(minecraft:)?!(minecraft:)?/, "minecraft:"));
  keep(item, new Map(rest.filter(isKnown)));
  return rest.filter((entry) => !isKnown(entry)).map(([name]) => bare(name));
}

/** An item's tags as they were before Minecraft 1.20.5. What was free-form then is its custom data now. */
export function legacyTagsOf(item: Item): Fields {
  const free = fieldsIn(keptOf(item).get(CUSTOM_DATA));
  const display = new Map([...fieldsIn(free.get("display")), ...readAll(DISPLAY, item)]);
  return new Map([
    ...free,
    ...readAll(LEGACY, item),
    ...(display.size > 0 ? fieldsFrom({ display: compoundTag(display) }) : []),
  ]);
}

export function setLegacyTags(item: Item, fields: Fields): void {
  const free = new Map(writeAll(LEGACY, item, fields));
  const display = writeAll(DISPLAY, item, fieldsIn(fields.get("display")));
  if (display.size > 0) free.set("display", compoundTag(display));
  else free.delete("display");
  keep(item, new Map(keptOf(item)).set(CUSTOM_DATA, compoundTag(free)));
}

/** The components that every item of a kind has, as far as the simulation knows them. */
export function vanillaComponentsOf(item: Item): Fields {
  const { stackSize, durability, foodPoints } = item.material;
  const modifiers = modifiersOf(item).map(({ attribute, amount }) =>
    compoundTag({
      type: stringTag(namespaced(attribute)),
      amount: numberTag("double", amount),
      operation: stringTag("add_value"),
      slot: stringTag("mainhand"),
    }),
  );
  const own: Record<string, Tag | undefined> = {
    attribute_modifiers: listTag(modifiers),
    damage: durability > 0 ? int(0) : undefined,
    enchantments: compoundTag({}),
    food: foodPoints === undefined ? undefined : compoundTag({ nutrition: int(foodPoints) }),
    item_model: stringTag(namespaced(item.id)),
    item_name: compoundTag({ translate: stringTag(vanillaNameOf(item).runs[0].placeholder?.keys[0] ?? "") }),
    lore: listTag([]),
    max_damage: durability > 0 ? int(durability) : undefined,
    max_stack_size: int(stackSize),
    repair_cost: int(0),
  };
  return new Map([...fieldsFrom(own)].map(([name, tag]) => [namespaced(name), tag]));
}

/** All of a stack: its id, its count and its components. */
export function stackFields(item: Item, components = componentsOf(item)): Fields {
  if (item.isEmpty) return NO_FIELDS;
  return fieldsFrom({
    id: stringTag(namespaced(item.id)),
    count: int(item.amount),
    components: components.size > 0 ? compoundTag(components) : undefined,
  });
}

/** Reads a stack, in today's layout or in that with `Count` and `tag`. */
export function stackFrom(fields: Fields): Item | undefined {
  const id = bare(stringIn(fields.get("id")) ?? "");
  if (!isMaterial(id)) return undefined;
  const item = Item.of(id, numberIn(fields.get("count") ?? fields.get("Count")) ?? 1);
  if (fields.has("tag")) setLegacyTags(item, fieldsIn(fields.get("tag")));
  else setComponents(item, fieldsIn(fields.get("components")));
  return item;
}
