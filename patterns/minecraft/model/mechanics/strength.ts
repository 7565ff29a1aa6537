import { lastBlow } from "../traits/entities.js";
import type { Entity } from "../world/entity.js";
import { tierOf } from "./effects.js";

/** In half hearts, for a sword of each material. An axe has its own table. */
const SWORDS: Readonly<Record<string, number>> = {
  wooden: 4,
  golden: 4,
  stone: 5,
  copper: 5,
  iron: 6,
  diamond: 7,
  netherite: 8,
};
const AXES: Readonly<Record<string, number>> = {
  wooden: 7,
  golden: 7,
  stone: 9,
  copper: 9,
  iron: 9,
  diamond: 9,
  netherite: 10,
};

/** The hearts that one fully charged blow takes, before armour. */
export function strengthOf(attacker: Entity): number {
  const weapon = attacker.equipment("hand")?.item;
  const [material, tool] = weapon?.id.split("_") ?? [];
  const bonus = ((tool === "sword" ? SWORDS[material] : tool === "axe" ? AXES[material] : undefined) ?? 1) - 1;
  const sharpness = weapon?.meta.enchantments?.sharpness;
  const potions = 3 * tierOf(attacker, "strength") - 4 * tierOf(attacker, "weakness");
  return (
    (Math.max(0, attacker.attribute("attack_damage") + bonus + potions) + (sharpness ? 0.5 + sharpness / 2 : 0)) / 2
  );
}

/** How many blows a second each kind of tool allows, whatever it is made of. */
const SPEEDS: Readonly<Record<string, number>> = {
  sword: 1.6,
  pickaxe: 1.2,
  trident: 1.1,
  axe: 1,
  shovel: 1,
  mace: 0.6,
};

/** From 0 just after a blow, to 1 when the next is fully charged. */
export function chargeOf(attacker: Entity): number {
  const speed = SPEEDS[attacker.equipment("hand")?.item.id.split("_").at(-1) ?? ""] ?? 4;
  return Math.min(1, ((attacker.server.now() - lastBlow.get(attacker)) / 1000) * speed);
}
