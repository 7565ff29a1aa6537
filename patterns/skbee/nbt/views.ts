import {
  type Context,
  defineState,
  type Engine,
  type Located,
  listInWords,
  pluginsOf,
  quote,
  readSettings,
} from "skriptkit";
import { Block, Chunk, Entity, Item, Slot } from "skriptkit/minecraft";
import { fieldsOf, Nbt } from "./compound.js";
import { nbtOfHolder } from "./holders.js";
import {
  CUSTOM_DATA,
  componentsOf,
  legacyTagsOf,
  setComponents,
  setLegacyTags,
  stackFields,
  vanillaComponentsOf,
} from "./items.js";
import { compoundTag, type Fields, fieldsFrom, numberTag } from "./tags.js";

/** Whether items have free-form tags, as before Minecraft 1.20.5, which came with Skript 2.9. */
export function hasLegacyItems(engine: Engine): boolean {
  const { legacyItemNbt } = readSettings(engine, "skbee", { legacyItemNbt: "boolean" });
  return legacyItemNbt ?? pluginsOf(engine).isBefore("Skript", "2.9");
}

/** A view of an item. A slot is asked for its item each time, as it may hold another by then. */
export function nbtOfItem(holder: Item | Slot, context: Context, where: Located): Nbt {
  const item = (): Item => (holder instanceof Slot ? holder.item : holder);
  const legacy = new Nbt({ read: () => legacyTagsOf(item()), write: (fields) => setLegacyTags(item(), fields) });
  if (hasLegacyItems(context.engine)) return legacy;
  const write = (fields: Fields): void => {
    const dropped = setComponents(item(), fields);
    if (dropped.length === 0) return;
    context.warn(where, {
      code: "not-a-component",
      message: `an item has no component ${listInWords(dropped.map(quote), "or")}, so the game drops that`,
      hint: "your own tags go in `custom nbt`. For a server before Minecraft 1.20.5, set `legacyItemNbt` of `skbee`",
    });
  };
  return new Nbt({ read: () => componentsOf(item()), write }, legacy);
}

export interface ViewOptions {
  /** With an item's id and count. It is a copy. */
  readonly isFull?: boolean;
  /** With what every item of the kind has. It is a copy. */
  readonly isVanilla?: boolean;
  /** Only the part that is free for a script's own tags. */
  readonly isCustom?: boolean;
}

function viewOfItem(holder: Item | Slot, context: Context, where: Located, options: ViewOptions): Nbt {
  const nbt = nbtOfItem(holder, context, where);
  const item = holder instanceof Slot ? holder.item : holder;
  if (options.isCustom) return nbt.legacy ? nbt.child([CUSTOM_DATA]) : nbt;
  if (!options.isFull && !options.isVanilla) return nbt;
  const tags = options.isVanilla ? new Map([...vanillaComponentsOf(item), ...nbt.fields]) : nbt.fields;
  if (!options.isFull) return Nbt.of(tags);
  if (nbt.legacy) return Nbt.of(stackFields(item, tags));
  const tag = tags.size > 0 ? compoundTag(tags) : undefined;
  return Nbt.of(fieldsFrom({ id: stackFields(item).get("id"), Count: numberTag("byte", item.amount), tag }));
}

/** The NBT of any value that has some. */
export function viewOf(value: unknown, context: Context, where: Located, options: ViewOptions = {}): Nbt | undefined {
  if (value instanceof Item || value instanceof Slot) return viewOfItem(value, context, where, options);
  if (value instanceof Entity || value instanceof Block || value instanceof Chunk)
    return options.isCustom && !(value instanceof Chunk) ? nbtOfHolder(value).child(["custom"]) : nbtOfHolder(value);
  if (value instanceof Nbt) return value;
  const text = context.types.convert(value, "string");
  const fields = typeof text === "string" ? fieldsOf(text, context, where) : undefined;
  return fields && Nbt.of(fields);
}

/** NBT files by their paths, as they were last saved. They are kept in memory, and never on a disk. */
export const savedFiles = defineState(() => new Map<string, Fields>());

/** The compounds that were read from files, each with its path. */
export const pathsOfFiles = defineState(() => new WeakMap<Nbt, string>());

export const fileKey = (path: string): string => path.replaceAll("\\", "/").replace(/(?<!\.nbt|\.dat)$/, ".nbt");
