import { potionEffectTypes } from "../model/data/registries.js";
import { hungerEvent } from "../model/events/players.js";
import { applyEffect, changeEffects } from "../model/mechanics/effects.js";
import { foodLevel } from "../model/traits/players.js";
import type { Item } from "../model/values/item.js";
import { PotionEffect } from "../model/values/potion-effect.js";
import type { Entity, Player } from "../model/world/entity.js";

/** An effect, its tier and its seconds. */
export type Dose = readonly [id: string, tier: number, seconds: number];

/** The effects of food that are no matter of chance. */
const FOODS: Readonly<Record<string, readonly Dose[]>> = {
  golden_apple: [
    ["regeneration", 2, 5],
    ["absorption", 1, 120],
  ],
  enchanted_golden_apple: [
    ["regeneration", 2, 20],
    ["absorption", 4, 120],
    ["resistance", 1, 300],
    ["fire_resistance", 1, 300],
  ],
  spider_eye: [["poison", 1, 5]],
  pufferfish: [
    ["poison", 2, 60],
    ["hunger", 3, 15],
    ["nausea", 1, 15],
  ],
};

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
  const seconds = times[long ? 1 : strong ? 2 : 0] ?? times[0];
  if (id !== "turtle_master") return [[POTION_EFFECTS[id] ?? id, strong ? (id === "slowness" ? 4 : 2) : 1, seconds]];
  return [
    ["slowness", strong ? 6 : 4, seconds],
    ["resistance", strong ? 4 : 3, seconds],
  ];
}

export function giveDoses(entity: Entity, doses: readonly Dose[], cause: string): void {
  for (const [id, tier, seconds] of doses) {
    // Water and the like are potions with no effect.
    const type = potionEffectTypes.find(id);
    if (type) applyEffect(entity, new PotionEffect(type, { tier, milliseconds: seconds * 1000 }), cause);
  }
}

/** During the event the player has the new level, as Skript has it. */
export function changeFoodLevel(player: Player, change: number): void {
  const before = foodLevel.get(player);
  const level = Math.max(0, Math.min(10, before + change));
  if (level === before) return;
  foodLevel.set(player, level);
  if (!player.server.allows(hungerEvent, { player, before })) foodLevel.set(player, before);
}

/** Lets food or a drink work on the player who has taken it. */
export function digest(player: Player, { id, meta, material }: Item): void {
  changeFoodLevel(player, (material.foodPoints ?? 0) / 2);
  if (id === "milk_bucket") changeEffects(player, [], "delete", "drinking_milk");
  giveDoses(
    player,
    meta.potion ? dosesOfPotion(meta.potion) : (FOODS[id] ?? []),
    meta.potion ? "drinking_potion" : "food",
  );
}

/** The id of what food or a drink came in. */
export function vesselOf({ id }: Item): string | undefined {
  if (id === "milk_bucket") return "bucket";
  return /^(potion|honey_bottle)$/.test(id) ? "glass_bottle" : /_(stew|soup)$/.test(id) ? "bowl" : undefined;
}
