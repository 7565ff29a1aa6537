import { type Entity, type Item, TextComponent } from "skriptkit/minecraft";

// What the game itself says about things.

export const translated = (kind: string, id: string): TextComponent =>
  new TextComponent({ kind: "translate", keys: [`${kind}.minecraft.${id}`] });

export const vanillaNameOf = ({ id, material }: Item): TextComponent =>
  translated(material.isBlock ? "block" : "item", id);

export const speciesNameOf = ({ species }: Entity): TextComponent => translated("entity", species.id);

const TIERS = ["wooden golden", "stone copper", "iron", "diamond", "netherite"];

/** For each tier, what a tool adds to the damage of a blow, and to the blows a second. */
const TOOLS: Readonly<Record<string, readonly [damage: readonly number[], speed: readonly number[]]>> = {
  sword: [[3, 4, 5, 6, 7], [-2.4]],
  axe: [
    [6, 8, 8, 8, 9],
    [-3.2, -3.2, -3.1, -3],
  ],
  pickaxe: [[1, 2, 3, 4, 5], [-2.8]],
  shovel: [[1.5, 2.5, 3.5, 4.5, 5.5], [-3]],
  hoe: [[0], [-3, -2, -1, 0]],
  trident: [[8], [-2.9]],
  mace: [[5], [-3.4]],
};

/** What holding an item does to attributes. */
export function modifiersOf({ id }: Item): { readonly attribute: string; readonly amount: number }[] {
  const [tool, material] = id.split("_").reverse();
  const tier = Math.max(
    0,
    TIERS.findIndex((names) => names.split(" ").includes(material)),
  );
  return (Object.hasOwn(TOOLS, tool) ? TOOLS[tool] : []).map((amounts, index) => ({
    attribute: index === 0 ? "attack_damage" : "attack_speed",
    amount: amounts[Math.min(tier, amounts.length - 1)],
  }));
}
