import type { Entity } from "./entity.js";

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

/** The hearts that one fully charged blow takes, before armour, which the simulation leaves out. */
export function strengthOf(attacker: Entity): number {
  const weapon = attacker.equipment("hand")?.item;
  const [material, tool] = weapon?.id.split("_") ?? [];
  const bonus = ((tool === "sword" ? SWORDS[material] : tool === "axe" ? AXES[material] : undefined) ?? 1) - 1;
  const sharpness = weapon?.meta.enchantments?.sharpness;
  return (attacker.attribute("attack_damage") + bonus + (sharpness ? 0.5 + sharpness / 2 : 0)) / 2;
}
