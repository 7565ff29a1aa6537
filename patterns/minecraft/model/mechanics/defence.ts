import { slotWornIn } from "../data/groups.js";
import { isBlocking } from "../traits/entities.js";
import type { Entity } from "../world/entity.js";
import type { Harm } from "../world/server.js";
import { tierOf } from "./effects.js";

const PIECES = ["head", "chest", "legs", "feet"];

/** The armour points of a helmet, a chestplate, leggings and boots, and then the toughness of each. */
const ARMOUR: Readonly<Record<string, readonly number[]>> = {
  leather: [1, 3, 2, 1, 0],
  copper: [2, 4, 3, 1, 0],
  golden: [2, 5, 3, 1, 0],
  chainmail: [2, 5, 4, 1, 0],
  iron: [2, 6, 5, 2, 0],
  turtle: [2, 0, 0, 0, 0],
  diamond: [3, 8, 6, 3, 2],
  netherite: [3, 8, 6, 3, 3],
};

export const BY_FIRE = /^(fire|fire_tick|lava|hot_floor|campfire)$/;
/** Nothing saves from these. */
export const CERTAIN = /^(void|kill|suicide)$/;
const AT_SHIELD = /attack$|explosion$|^projectile$/;
const AT_ARMOUR =
  /attack$|explosion$|^(projectile|contact|fire|lava|hot_floor|campfire|lightning|falling_block|thorns)$/;

/** Each protecting enchantment, with the causes that it counts against and the points of one level. */
const PROTECTIONS: readonly (readonly [string, RegExp, number])[] = [
  ["protection", /^(?!sonic_boom)/, 1],
  ["fire_protection", BY_FIRE, 2],
  ["blast_protection", /explosion$/, 2],
  ["projectile_protection", /^projectile$/, 2],
  ["feather_falling", /^fall$/, 3],
];

/** The hearts that a victim loses, after a shield, armour, resistance and protection have had their share. */
export function finalDamageOf(victim: Entity, { hearts, cause: { id: cause } }: Harm): number {
  if (CERTAIN.test(cause) || cause === "starvation") return hearts;
  if (isBlocking.get(victim) && AT_SHIELD.test(cause)) return 0;
  let [points, toughness, protection] = [victim.attribute("armor"), victim.attribute("armor_toughness"), 0];
  for (const [index, piece] of PIECES.entries()) {
    const item = victim.equipment(piece)?.item;
    const armour = item && slotWornIn(item.id) === piece ? ARMOUR[item.id.split("_")[0]] : undefined;
    points += armour?.[index] ?? 0;
    toughness += armour?.[4] ?? 0;
    for (const [id, causes, share] of PROTECTIONS)
      if (causes.test(cause)) protection += share * (item?.meta.enchantments?.[id] ?? 0);
  }
  // A hard blow goes partly through, the more so without toughness.
  const held = AT_ARMOUR.test(cause) ? Math.max(points / 5, points - (2 * hearts) / (2 + toughness / 4)) : 0;
  const past = (defence: number): number => 1 - Math.min(20, defence) / 25;
  return hearts * past(held) * Math.max(0, 1 - tierOf(victim, "resistance") / 5) * past(protection);
}
