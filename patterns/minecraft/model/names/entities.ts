import { allSpecies } from "../data/entities.js";
import { lazy } from "../data/lazy.js";
import { asName, singularsOf, spaced, withoutArticle } from "../data/spellings.js";
import { EntityData, type EntityState, EntityType } from "../values/entity-data.js";
import { adjectives, DYES, entityNames } from "./entity-names.js";
import { respelt } from "./entity-spellings.js";
import { type AliasLookup, readItem } from "./items.js";

const firstWords = lazy(() => new Set(adjectives().map(({ words }) => words.split(" ")[0])));

const plainData = lazy(() => {
  const plain = [...entityNames().values()].filter(({ states }) => Object.keys(states).length === 0);
  return new Map(plain.reverse().map((data) => [data.kind, data]));
});

/** Reads `a zombie`, `baby zombies`, `falling sand`, `minecraft:cow`. */
export function readEntityData(text: string, aliases?: AliasLookup): EntityData | undefined {
  const name = asName(text);
  if (name === undefined) return undefined;
  if (name.startsWith("minecraft:"))
    return allSpecies().has(name.slice(10)) ? dataOfSpecies(name.slice(10)) : undefined;
  const bare = withoutArticle(name);
  const read = (words: string | undefined): EntityData | undefined =>
    words === undefined
      ? undefined
      : (described(words, aliases) ?? (words.startsWith("any ") ? described(words.slice(4), aliases) : undefined));
  return read(bare) ?? read(respelt(bare));
}

/** Reads `3 zombies` or `3 of any salmon`. */
export function readEntityType(text: string, aliases?: AliasLookup): EntityType | undefined {
  const amount = /^(\d{1,9}) (?:of )?/.exec(text);
  const data = readEntityData(amount ? text.slice(amount[0].length) : text, aliases);
  return data && new EntityType(data, amount ? Number(amount[1]) : 1);
}

/** The plain description of a species. */
export function dataOfSpecies(id: string): EntityData {
  return plainData().get(id) ?? new EntityData(id, spaced(id));
}

function described(name: string, aliases?: AliasLookup): EntityData | undefined {
  for (const form of singularsOf(name)) {
    const data = entityNames().get(form);
    if (data) return form === name ? data : new EntityData(data.kind, data.name, data.states, true);
  }
  const space = name.indexOf(" ");
  if (space < 0) return undefined;
  return (
    (firstWords().has(name.slice(0, space)) ? withAdjective(name) : undefined) ??
    withContents(name, aliases) ??
    withSuffix(name) ??
    withPair(name)
  );
}

function withAdjective(name: string): EntityData | undefined {
  const rests = new Map<string, EntityData | undefined>();
  for (const { words, kinds, state, value } of adjectives()) {
    if (!name.startsWith(`${words} `)) continue;
    if (!rests.has(words)) rests.set(words, described(name.slice(words.length + 1)));
    const data = rests.get(words);
    if (!data || state in data.states) continue;
    if (!data.species.some((species) => kinds.some((kind) => species.kinds.has(kind)))) continue;
    return new EntityData(data.kind, `${words} ${data.name}`, { ...data.states, [state]: value }, data.isPlural);
  }
  return undefined;
}

/** `bee with nectar`, `wolf with collar colored red` */
function withSuffix(name: string): EntityData | undefined {
  const suffix = / with(out)? nectar$| (?:with collar )?colou?r(?:ed)? ([a-z ]+)$/.exec(name);
  if (!suffix) return undefined;
  const [, without, collar] = suffix;
  if (collar && !DYES.split("|").includes(collar)) return undefined;
  const data = described(name.slice(0, suffix.index));
  if (!data || !(collar ? ["wolf", "cat"] : ["bee"]).includes(data.kind)) return undefined;
  return new EntityData(
    data.kind,
    name,
    { ...data.states, ...(collar ? { color: collar } : { nectar: !without }) },
    data.isPlural,
  );
}

/** `lazy-playful panda` has a main and a hidden gene, and `red-white kob` a body's and a pattern's colour. */
function withPair(name: string): EntityData | undefined {
  const [, first, second, rest] = /^([a-z ]+)-((?:light )?[a-z]+) (.+)$/.exec(name) ?? [];
  const [data, other] = rest ? [first, second].map((word) => described(`${word} ${rest}`)) : [];
  if (!data || !other || !/^(panda|tropical_fish)$/.test(data.kind)) return undefined;
  const state = data.kind === "panda" ? "hidden gene" : "pattern color";
  return new EntityData(data.kind, name, { ...data.states, [state]: second }, data.isPlural);
}

/** Entities that show or carry an item or a block. */
function withContents(name: string, aliases?: AliasLookup): EntityData | undefined {
  const [, form, contents] =
    /^(dropped|falling|thrown|(?:block|item) displays? (?:of|with)|enderm[ae]n (?:holding|carrying)) (.+)/.exec(name) ??
    [];
  const item = contents === undefined ? undefined : readItem(contents, aliases);
  if (!item) return undefined;
  const of = (kind: string, trait: string, state: EntityState | undefined): EntityData | undefined =>
    state ? new EntityData(kind, name, { [trait]: state }) : undefined;
  if (form === "dropped") return of("item", "item", item);
  if (form === "falling") return of("falling_block", "block", item.toBlockData());
  if (form.startsWith("item")) return of("item_display", "item", item);
  if (form !== "thrown")
    return of(form.startsWith("block") ? "block_display" : "enderman", "block", item.toBlockData());
  if (!item.id.endsWith("potion")) return undefined;
  return of(item.id === "lingering_potion" ? item.id : "splash_potion", "item", item);
}
