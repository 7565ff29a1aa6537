import { isMaterial, materialIds, materialOf } from "../data/game.js";
import { familyNames, familyOf } from "../data/groups.js";
import { asName, singularsOf, spaced, toId, withoutArticle } from "../data/spellings.js";
import { BlockData } from "../values/block-data.js";
import { Item, type ItemKind } from "../values/item.js";
import { readEnchantmentLevel } from "./enchantments.js";
import { specialItem } from "./special-items.js";

/** Finds what a name stands for among aliases that scripts have declared. */
export type AliasLookup = (name: string) => readonly ItemKind[] | undefined;

/** Families whose bare names are expressions, as in `player's boots`. They need `any`. */
const NEEDS_ANY = /^(tool|weapon|armor|helmet|chestplate|leggings|boots|head|skull|seeds|fish)$/;

const kindsOf = (ids: readonly string[]): ItemKind[] => ids.map((id) => ({ id, meta: {} }));

/** Reads `[amount [of]] [all] name [of enchantments]`. */
export function readItem(text: string, aliases?: AliasLookup): Item | undefined {
  const name = asName(text);
  if (name === undefined) return undefined;
  const [prefix, amount, all] = /^(?:(\d{1,9}) (?:of )?)?(?:(all|every) )?/.exec(name) ?? [""];
  const rest = name.slice(prefix.length);
  const options = { ...(amount ? { count: Number(amount) } : {}), ...(all ? { isAll: true } : {}) };
  const kinds = readKinds(rest, aliases);
  if (kinds) return new Item(kinds, options);
  for (let at = rest.indexOf(" of "); at >= 0; at = rest.indexOf(" of ", at + 1)) {
    const enchantments = readEnchantments(rest.slice(at + 4));
    const base = enchantments && readKinds(rest.slice(0, at), aliases);
    if (base) return new Item(base, options).update({ enchantments });
  }
  // An alias may itself start with a number.
  const whole = amount ? aliases?.(name) : undefined;
  return whole && new Item(whole);
}

function readEnchantments(text: string): Record<string, number> | undefined {
  const levels: Record<string, number> = {};
  for (const part of text.split(/ ?, ?(?:and )?| and /)) {
    const found = readEnchantmentLevel(part);
    if (!found) return undefined;
    levels[found.enchantment.id] = found.level ?? 0;
  }
  return levels;
}

/** The kinds that a name stands for, which may have an article, be plural, or end in `block` or `item`. */
export function readKinds(name: string, aliases?: AliasLookup): readonly ItemKind[] | undefined {
  if (name.endsWith("]")) {
    const data = BlockData.parse(withoutArticle(name));
    if (data) return [{ id: data.id, meta: {}, states: data.states }];
    const [, base, states] = /^([^[]+?) *(\[.*)$/.exec(withoutArticle(name)) ?? [];
    const fitting = (base ? named(base, false, aliases) : undefined)?.flatMap((kind) => {
      const own = BlockData.parse(kind.id + states);
      return own ? { ...kind, states: { ...kind.states, ...own.states } } : [];
    });
    return fitting?.length ? fitting : undefined;
  }
  const isAny = name.startsWith("any ");
  const bare = isAny ? name.slice(4) : withoutArticle(name);
  const found = (isAny ? aliases?.(name) : undefined) ?? named(bare, isAny, aliases);
  if (found) return found;
  const suffix = / (block|item)s?$/.exec(bare);
  const kinds = suffix ? named(bare.slice(0, suffix.index), isAny, aliases) : undefined;
  const fitting = kinds?.filter(({ id }) => (suffix?.[1] === "block" ? materialOf(id).isBlock : materialOf(id).isItem));
  return fitting?.length ? fitting : undefined;
}

function named(name: string, isAny: boolean, aliases?: AliasLookup): readonly ItemKind[] | undefined {
  if (name.startsWith("minecraft:")) return isMaterial(name.slice(10)) ? kindsOf([name.slice(10)]) : undefined;
  for (const form of singularsOf(name)) {
    const id = toId(form);
    const found = aliases?.(form) ?? specialItem(form, isAny);
    if (found) return found;
    const family = isAny || (!isMaterial(id) && !NEEDS_ANY.test(id)) ? familyOf(id) : undefined;
    if (family) return kindsOf(family);
    if (isMaterial(id)) return kindsOf([id]);
  }
  return undefined;
}

export function itemSpellings(): string[] {
  return [...materialIds(), ...familyNames()].map(spaced);
}
