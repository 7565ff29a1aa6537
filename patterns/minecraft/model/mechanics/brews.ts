import type { Json } from "skriptkit";
import { potionEffectTypes } from "../data/registries.js";
import type { Item } from "../values/item.js";
import { effectFromJson, effectToJson, PotionEffect } from "../values/potion-effect.js";

// The effects that items hold: those of a potion's kind, which never change, and those that were added to it.

/** An effect, its tier and its seconds. */
export type Dose = readonly [id: string, tier: number, seconds: number];

/** The potions whose effect has another name. */
const POTION_EFFECTS: Readonly<Record<string, string>> = {
  leaping: "jump_boost",
  swiftness: "speed",
  healing: "instant_health",
  harming: "instant_damage",
};
/** How long the plain, the long and the strong form last, where that is not 180, 480 and 90 seconds. */
const POTION_SECONDS: Readonly<Record<string, readonly number[]>> = {
  slowness: [90, 240, 20],
  weakness: [90, 240],
  slow_falling: [90, 240],
  poison: [45, 90, 21.6],
  regeneration: [45, 90, 22.5],
  luck: [300],
  turtle_master: [20, 40, 20],
};

function dosesOfPotion(potion: string): Dose[] {
  const [, long, strong, id] = /^(long_)?(strong_)?(.*)$/.exec(potion) ?? [];
  const times = POTION_SECONDS[id] ?? [180, 480, 90];
  const seconds = /^(healing|harming)$/.test(id) ? 0.05 : (times[long ? 1 : strong ? 2 : 0] ?? times[0]);
  if (id !== "turtle_master") return [[POTION_EFFECTS[id] ?? id, strong ? (id === "slowness" ? 4 : 2) : 1, seconds]];
  return [
    ["slowness", strong ? 6 : 4, seconds],
    ["resistance", strong ? 4 : 3, seconds],
  ];
}

/** A dose of water, or of any other potion that names no effect, gives none. */
export const effectsOfDoses = (doses: readonly Dose[]): PotionEffect[] =>
  doses.flatMap(([id, tier, seconds]) => {
    const type = potionEffectTypes.find(id);
    return type ? new PotionEffect(type, { tier, milliseconds: seconds * 1000 }) : [];
  });

/** Changes to them reach the item. */
export function addedEffectsOf(item: Item): PotionEffect[] {
  const effects = ((item.meta.potionEffects ?? []) as readonly Json[]).flatMap((json) => effectFromJson(json) ?? []);
  for (const effect of effects) effect.onChange = () => setAddedEffects(item, effects);
  return effects;
}

/** Only potions, tipped arrows and suspicious stew take any. Of two of one type, the later counts. */
export function setAddedEffects(item: Item, effects: readonly PotionEffect[]): void {
  if (!/potion$|^(tipped_arrow|suspicious_stew)$/.test(item.id)) return;
  const byType = new Map(effects.map(({ type, settings }) => [type, effectToJson(new PotionEffect(type, settings))]));
  item.update({ potionEffects: byType.size > 0 ? [...byType.values()] : undefined });
}

export const effectsOfItem = (item: Item): PotionEffect[] => [
  ...addedEffectsOf(item),
  ...effectsOfDoses(item.meta.potion ? dosesOfPotion(item.meta.potion) : []),
];
