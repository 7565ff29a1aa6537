import { hungerEvent } from "../model/events/players.js";
import { type Dose, effectsOfDoses, effectsOfItem } from "../model/mechanics/brews.js";
import { applyEffect, changeEffects } from "../model/mechanics/effects.js";
import { foodLevel } from "../model/traits/players.js";
import type { Item } from "../model/values/item.js";
import type { Entity, Player } from "../model/world/entity.js";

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

export function giveDoses(entity: Entity, doses: readonly Dose[], cause: string): void {
  for (const effect of effectsOfDoses(doses)) applyEffect(entity, effect, cause);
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
export function digest(player: Player, item: Item): void {
  const { id, material } = item;
  changeFoodLevel(player, (material.foodPoints ?? 0) / 2);
  if (id === "milk_bucket") changeEffects(player, [], "delete", "drinking_milk");
  giveDoses(player, FOODS[id] ?? [], "food");
  for (const effect of effectsOfItem(item)) applyEffect(player, effect, id === "potion" ? "drinking_potion" : "food");
}

/** The id of what food or a drink came in. */
export function vesselOf({ id }: Item): string | undefined {
  if (id === "milk_bucket") return "bucket";
  return /^(potion|honey_bottle)$/.test(id) ? "glass_bottle" : /_(stew|soup)$/.test(id) ? "bowl" : undefined;
}
