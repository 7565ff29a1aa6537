// `/data merge entity`: NBT as a command spells it, and the tags of it that the simulation has a trait for.
import type { Json } from "skriptkit";
import { componentFromJson } from "../model/text/json.js";
import { parseLegacy } from "../model/text/legacy.js";
import { packText } from "../model/text/packing.js";
import {
  despawns,
  hasAi,
  hasGravity,
  isGlowing,
  isInvisible,
  isInvulnerable,
  isSilent,
  scoreboardTags,
  showsName,
} from "../model/traits/entities.js";
import { customName, type Entity, Player } from "../model/world/entity.js";
import { type Call, entitiesNamed } from "./command-words.js";

/** A quoted text, the start of a typed array, a bare word, or a sign. */
const TOKEN = /"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|(\[)[BIL];|([\w.+-]+)|\S/gs;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?[bslfd]?$/i;

const unescaped = (code: string): string =>
  code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : code === "n" ? "\n" : code;

/** NBT is JSON with looser quoting, so it is respelt as that. Numbers lose their sizes. */
export function parseNbt(text: string): Json | undefined {
  const json = text.replace(TOKEN, (token, double?: string, single?: string, array?: string, word?: string, at = 0) => {
    const quoted = double ?? single;
    if (quoted !== undefined)
      return JSON.stringify(quoted.replace(/\\(u[\da-f]{4}|.)/gis, (_, code) => unescaped(code)));
    if (word === undefined) return array ?? token;
    const isKey = text.slice(at + word.length).trimStart()[0] === ":";
    if (!isKey && NUMBER.test(word)) return String(Number.parseFloat(word));
    return !isKey && /^(true|false)$/.test(word) ? word : JSON.stringify(word);
  });
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Before 1.21.5, a name was the JSON of a component within a text. */
function packName(name: Json): string {
  if (typeof name !== "string") return packText(componentFromJson(name));
  try {
    return /^["[{]/.test(name) ? packText(componentFromJson(JSON.parse(name))) : packText(parseLegacy(name));
  } catch {
    return packText(parseLegacy(name));
  }
}

const TAGS = new Map<string, (entity: Entity, value: Json) => void>([
  ["CustomName", (entity, name) => customName.set(entity, name === "" ? undefined : packName(name))],
  ["CustomNameVisible", (entity, value) => showsName.set(entity, Boolean(value))],
  ["Glowing", (entity, value) => isGlowing.set(entity, Boolean(value))],
  ["Health", (entity, points) => typeof points === "number" && entity.server.setHealth(entity, points / 2)],
  ["Invisible", (entity, value) => isInvisible.set(entity, Boolean(value))],
  ["Invulnerable", (entity, value) => isInvulnerable.set(entity, Boolean(value))],
  ["NoAI", (entity, value) => hasAi.set(entity, !value)],
  ["NoGravity", (entity, value) => hasGravity.set(entity, !value)],
  ["PersistenceRequired", (entity, value) => despawns.set(entity, !value)],
  ["Silent", (entity, value) => isSilent.set(entity, Boolean(value))],
  ["Tags", (entity, tags) => Array.isArray(tags) && scoreboardTags.set(entity, [...new Set(tags.map(String))])],
]);

/** The other forms of `/data` are only recorded. As in the game, there must be one target, and no player. */
export function data(call: Call): boolean {
  const [verb, kind, target = "", ...words] = call.words;
  if (verb !== "merge" || kind !== "entity") return true;
  const [entity, ...others] = entitiesNamed(call, target);
  const tags = words[0]?.startsWith("{") ? parseNbt(words.join(" ")) : undefined;
  if (!entity || entity instanceof Player || others.length > 0 || !tags) return false;
  for (const [name, value] of Object.entries(tags)) TAGS.get(name)?.(entity, value);
  return true;
}
