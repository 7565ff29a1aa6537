import { enchantments } from "../data/registries.js";
import { asName } from "../data/spellings.js";
import { EnchantmentLevel, Experience } from "../values/amounts.js";

/** Reads `sharpness` or `sharpness 5`. */
export function readEnchantmentLevel(text: string): EnchantmentLevel | undefined {
  const name = asName(text);
  if (name === undefined) return undefined;
  const level = / \d{1,9}$/.exec(name);
  const enchantment = enchantments.parse(level ? name.slice(0, level.index) : text);
  return enchantment && new EnchantmentLevel(enchantment, level ? Number(level[0]) : undefined);
}

/** Reads `xp` or `10 experience points`. */
export function readExperience(text: string): Experience | undefined {
  const found = /^(?:(\d{1,9}) )?(?:e?xp|experience(?: points?)?)$/i.exec(text);
  return found ? new Experience(Number(found[1] ?? 1)) : undefined;
}
