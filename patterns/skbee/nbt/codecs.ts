import { componentFromJson, componentToJson, packText, unpackText } from "skriptkit/minecraft";
import { type Fields, fieldsFrom, isSameTag, jsonOfTag, stringIn, type Tag, tagOfJson } from "./tags.js";

/** How one tag stands for something that the simulation keeps in its own way. */
export interface Codec<Holder> {
  /** Nothing, if the holder has no such tag. */
  read(holder: Holder): Tag | undefined;
  /** Without it, the tag cannot be changed. */
  write?(holder: Holder, tag: Tag | undefined): void;
}

export type Codecs<Holder> = Readonly<Record<string, Codec<Holder>>>;

export const readAll = <Holder>(codecs: Codecs<Holder>, holder: Holder): Fields =>
  fieldsFrom(Object.fromEntries(Object.entries(codecs).map(([name, codec]) => [name, codec.read(holder)])));

/** Writes the tags that differ from what the holder has, and gives those that no codec knows. */
export function writeAll<Holder>(codecs: Codecs<Holder>, holder: Holder, fields: Fields): Fields {
  const before = readAll(codecs, holder);
  for (const [name, codec] of Object.entries(codecs))
    if (!isSameTag(before.get(name), fields.get(name))) codec.write?.(holder, fields.get(name));
  return new Map([...fields].filter(([name]) => !Object.hasOwn(codecs, name)));
}

/** A packed text as a tag. */
export const textTag = (packed: string): Tag => tagOfJson(componentToJson(unpackText(packed)));

/** A packed text as it was kept before Minecraft 1.21.5: JSON in a string. */
export const jsonTextTag = (packed: string): Tag => tagOfJson(JSON.stringify(componentToJson(unpackText(packed))));

/** Reads a text that is kept in either way, and packs it. */
export function textIn(tag: Tag): string {
  const text = stringIn(tag);
  try {
    return packText(componentFromJson(text && /^[[{"]/.test(text) ? JSON.parse(text) : jsonOfTag(tag)));
  } catch {
    return packText(componentFromJson(text));
  }
}

export const namespaced = (id: string): string => (id.includes(":") ? id : `minecraft:${id}`);
export const bare = (id: string): string => id.replace(/^minecraft:/, "");
