import { type Context, SimpleExpression } from "skriptkit";
import { type Item, TextComponent, unpackText } from "skriptkit/minecraft";
import { property } from "../builders/properties.js";
import { namespaced } from "../nbt/codecs.js";
import { componentsOf, vanillaComponentsOf } from "../nbt/items.js";
import { modifiersOf, translated, vanillaNameOf } from "../vanilla.js";
import { RichText } from "./values.js";

const [GRAY, DARK_GRAY, BLUE, RED, PURPLE] = [0xaaaaaa, 0x555555, 0x5555ff, 0xff5555, 0xaa00aa];
const NUMERALS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"];
/** The enchantments that have one level, which is not shown. */
const UNRANKED = /^(aqua_affinity|\w+_curse|channeling|flame|infinity|mending|multishot|silk_touch)$/;

const line = (text: string, color: number): TextComponent => new TextComponent(text, { color });

/** The name that an item has whatever an anvil calls it. */
export const itemNameOf = (item: Item): TextComponent =>
  typeof item.meta.itemName === "string" ? unpackText(item.meta.itemName) : vanillaNameOf(item);

export const effectiveNameOf = (item: Item): TextComponent =>
  item.meta.name === undefined ? itemNameOf(item) : unpackText(item.meta.name);

function enchantmentLine([id, level]: [string, number]): TextComponent {
  const rank = level <= 1 && UNRANKED.test(id) ? "" : ` ${NUMERALS[Math.max(level, 1) - 1] ?? level}`;
  return translated("enchantment", id).append(new TextComponent(rank)).styled({ color: GRAY });
}

function attributeLines(item: Item): TextComponent[] {
  const lines = modifiersOf(item)
    .filter(({ amount }) => amount !== 0)
    .map(({ attribute, amount }) => {
      const name = attribute === "attack_damage" ? "Attack Damage" : "Attack Speed";
      return amount > 0 ? line(`+${amount} ${name}`, BLUE) : line(`${amount} ${name}`, RED);
    });
  return lines.length > 0 ? [TextComponent.empty, line("When in Main Hand:", GRAY), ...lines] : [];
}

function advancedLines(item: Item): TextComponent[] {
  const { maxDurability, meta, id } = item;
  const { size } = new Map([...vanillaComponentsOf(item), ...componentsOf(item)]);
  const worn = meta.damage ? [new TextComponent(`Durability: ${maxDurability - meta.damage} / ${maxDurability}`)] : [];
  return [...worn, line(namespaced(id), DARK_GRAY), line(`${size} component(s)`, DARK_GRAY)];
}

function tooltipOf(item: Item, isAdvanced: boolean): TextComponent[] {
  const { enchantments = {}, lore = [], unbreakable, flags, hidesTooltip } = item.meta;
  const unless = (flag: string, lines: TextComponent[]): TextComponent[] =>
    Array.isArray(flags) && flags.includes(flag) ? [] : lines;
  if (hidesTooltip) return [];
  return [
    effectiveNameOf(item),
    ...unless("hide_enchants", Object.entries(enchantments).map(enchantmentLine)),
    ...lore.map((packed) => new TextComponent("", { color: PURPLE, italic: true }, [unpackText(packed)])),
    ...unless("hide_attributes", attributeLines(item)),
    ...unless("hide_unbreakable", unbreakable ? [line("Unbreakable", BLUE)] : []),
    ...(isAdvanced ? advancedLines(item) : []),
  ];
}

/**
 * What a player sees with the mouse on an item: its name, enchantments, lore, what it does as a weapon, and whether it is
 * unbreakable, but for what its flags hide. `advanced` adds what F3+H shows. All players see the same, in any game mode.
 * @example
 * set {_lines::*} to the tooltip lines of {_sword}
 */
export class ExprTooltipLines extends SimpleExpression.of(
  "textcomps",
  "[the] [:advanced] [[and] creative] [computed] tool[ ]tip lines of %itemtype% [for %-player%]",
) {
  protected get(context: Context): RichText[] {
    const item = this.slots[0].getSingle(context);
    return item ? tooltipOf(item, this.hasTag("advanced")).map((each) => new RichText(each)) : [];
  }
}

/**
 * The name that is shown for an item: its custom name, or else its own.
 * @example
 * send effective name of {_player}'s tool to {_player}
 */
export class ExprEffectiveName extends property("textcomp", "[component] effective name of %itemtypes%", {
  get: (item) => new RichText(effectiveNameOf(item)),
}) {}
