import { toId } from "../data/spellings.js";
import type { ItemMeta } from "../values/item.js";
import type { Draft } from "./alias-table.js";

/** One entry on the right of an alias's `=`: `minecraft:anvil[facing=north] {Damage:1}`. */
export interface Entry extends Draft {
  /** Whether `id` is the name of another alias, rather than an id. */
  readonly isReference: boolean;
}

/** @throws SyntaxError */
export function readEntries(text: string): Entry[] {
  return splitOutsideBrackets(text).map(readEntry);
}

function splitOutsideBrackets(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:[^"\\]|\\.)*"|./g)) {
    if (token === "[" || token === "{") depth++;
    if ((token === "]" || token === "}") && --depth < 0) throw new SyntaxError(`\`${token}\` closes nothing`);
    if (token === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += token;
  }
  if (depth > 0) throw new SyntaxError("a bracket is never closed");
  return parts.map((part) => part.trim());
}

function readEntry(text: string): Entry {
  const [, words, early, tags, list = early] =
    /^([^[{]+)(?:\[([^\]]*)\])?\s*(\{.*\})?\s*(?:\[([^\]]*)\])?$/.exec(text) ?? [];
  if (words === undefined) throw new SyntaxError(`\`${text}\` is not an item: write \`id[state=value] {tags}\``);
  const pairs = (list?.trim() ? list.split(/[,;]/) : []).map((pair) => pair.split("=").map((part) => part.trim()));
  if (pairs.some((pair) => pair.length !== 2)) throw new SyntaxError("a block state is written `name=value`");
  // Neither of these is a block state. The second is a hint for how Skript stores items.
  const { relatedEntity: entity, deduplicate: _, ...states } = Object.fromEntries(pairs);
  const name = words.trim().toLowerCase();
  const isReference = !/^minecraft:|^-|-$/.test(name);
  const id = isReference ? name : toId(name.replace(/^minecraft:/, ""));
  return { id, isReference, states, meta: tags ? readTags(tags) : {}, ...(entity ? { entity } : {}) };
}

/** Tags that the simulation acts on become meta. Any others are kept as text, which tells such items apart. */
function readTags(tags: string): ItemMeta {
  const potion = /potion"?\s*:\s*"(?:minecraft:)?(\w+)"/i.exec(tags);
  if (potion) return { potion: potion[1] };
  const damage = /^\{\s*"?(?:minecraft:)?damage"?\s*[:=]\s*(\d+)\s*\}$/i.exec(tags);
  if (damage) return Number(damage[1]) > 0 ? { damage: Number(damage[1]) } : {};
  return { [`tags ${/[\w:]*\w/.exec(tags)?.[0] ?? ""}`]: tags.replace(/("(?:[^"\\]|\\.)*")|\s+/g, "$1") };
}
