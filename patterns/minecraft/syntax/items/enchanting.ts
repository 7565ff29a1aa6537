import { type ChangeMode, Condition, type Context, Effect, type Expression, SimpleExpression } from "skriptkit";
import type { Constant } from "../../model/data/constant-set.js";
import { enchantmentRows } from "../../model/data/game.js";
import { enchantments } from "../../model/data/registries.js";
import { EnchantmentLevel } from "../../model/values/amounts.js";
import type { Item } from "../../model/values/item.js";
import { numberEditor } from "../builders/editors.js";
import { holderEffect, listProperty } from "../builders/properties.js";

const levelsOf = ({ meta }: Item): EnchantmentLevel[] =>
  Object.entries(meta.enchantments ?? {}).map(([id, level]) => new EnchantmentLevel(enchantments.get(id), level || 1));

function setLevels(item: Item, levels: readonly EnchantmentLevel[] = []): void {
  const all = new Map(levels.map(({ enchantment, level = 1 }) => [enchantment.id, Math.min(255, level)]));
  item.update({ enchantments: Object.fromEntries([...all].filter(([, level]) => level > 0)) });
}

/**
 * The enchantments of an item, each with its level.
 * @example
 * remove sharpness from the enchantments of {_sword}
 */
export class ExprEnchantments extends listProperty(
  "enchantmenttypes",
  "enchantments of %itemtypes%",
  { get: levelsOf, set: setLevels },
  false,
) {}

/**
 * The level of an enchantment on an item. It is 0 if the item lacks it.
 * @example
 * add 1 to the level of sharpness of {_sword}
 */
export class ExprEnchantmentLevel extends SimpleExpression.of("integer", [
  "[the] [enchant[ment]] level[s] of %enchantments% (on|of) %itemtypes%",
  "[the] %enchantments% [enchant[ment]] level[s] (on|of) %itemtypes%",
  "%itemtypes%'[s] %enchantments% [enchant[ment]] level[s]",
  "%itemtypes%'[s] [enchant[ment]] level[s] of %enchantments%",
]) {
  override readonly changes = { set: "number", add: "number", remove: "number" };
  private readonly kinds = this.slots[this.patternIndex < 2 ? 0 : 1] as Expression<Constant>;
  private readonly items = this.slots[this.patternIndex < 2 ? 1 : 0] as Expression<Item>;

  protected get(context: Context): number[] {
    const kinds = this.kinds.getArray(context);
    return this.items.getArray(context).flatMap((item) => kinds.map((kind) => levelOf(item, kind)));
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const editor = numberEditor({ isWhole: true });
    const kinds = this.kinds.getArray(context);
    this.items.changeInPlace(context, (item) => {
      const changed = kinds.map(
        (kind) => new EnchantmentLevel(kind, editor.apply(levelOf(item, kind), delta, mode, context)),
      );
      setLevels(item, [...levelsOf(item), ...changed]);
    });
  }
}

const levelOf = (item: Item, kind: Constant): number =>
  levelsOf(item).find(({ enchantment }) => enchantment === kind)?.level ?? 0;

/**
 * Puts enchantments on items, whether or not the game would allow them there.
 * @example
 * enchant {_player}'s tool with efficiency 5 and unbreaking
 */
export class EffEnchant extends Effect.of("enchant %~itemtypes% with %enchantmenttypes%") {
  execute(context: Context): void {
    const added = this.slots[1].getArray(context);
    this.slots[0].changeInPlace(context, (item) => setLevels(item, [...levelsOf(item), ...added]));
  }
}

/**
 * Takes all enchantments off items.
 * @example
 * disenchant {_player}'s tool
 */
export class EffDisenchant extends holderEffect("disenchant %~itemtypes%", (item) => setLevels(item)) {}

/**
 * Whether items have any enchantment, or have certain ones at exactly, at least or at most a level.
 * @example
 * {_player}'s tool is enchanted with fortune 2 or better
 */
export class CondIsEnchanted extends Condition.of(
  "%itemtypes% (is|are)[not:(n't| not)] enchanted [with %-enchantmenttypes% [or (1:(better|greater|higher|above)|-1:(worse|lesser|lower|below))]]",
) {
  check(context: Context): boolean {
    const [items, wanted] = this.slots;
    const has = (item: Item, { enchantment, level }: EnchantmentLevel): boolean => {
      const own = levelOf(item, enchantment);
      return own > 0 && (level === undefined || own === level || Math.sign(own - level) === this.mark);
    };
    return items.check(
      context,
      (item) => wanted?.check(context, (one) => has(item, one)) ?? levelsOf(item).length > 0,
      this.hasTag("not"),
    );
  }
}

/** What an enchanting table can put on each kind of item, beside unbreaking and the treasures for all. */
const SUITED: readonly (readonly [items: RegExp, enchantments: RegExp])[] = [
  [/_(sword|spear)$/, /^(sharpness|smite|bane_of_arthropods|knockback|fire_aspect|looting)$/],
  [/_(pickaxe|axe|shovel|hoe)$/, /^(efficiency|fortune|silk_touch)$/],
  [/_(helmet|chestplate|leggings|boots)$/, /protection$/],
  [/^bow$/, /^(power|punch|flame|infinity)$/],
  [/^crossbow$/, /^(multishot|piercing|quick_charge)$/],
  [/^trident$/, /^(loyalty|impaling|riptide|channeling)$/],
  [/^fishing_rod$/, /^(luck_of_the_sea|lure)$/],
  [/^mace$/, /^(density|breach|smite|fire_aspect)$/],
  [/^book$/, /^(?!.*(curse|mending|frost|soul|swift|wind))/],
];

/**
 * Gives items one enchantment that suits them, at random. It is the stronger the nearer the level is to 30. A book
 * becomes an enchanted book.
 * @example
 * enchant {_sword} at level 30
 */
export class EffEnchantAtLevel extends Effect.of(
  "[naturally|randomly] enchant %~itemtypes% at level %number%[treasure:[,] allowing treasure enchant[ment]s]",
) {
  execute(context: Context): void {
    const strength = Math.min(1, (this.slots[1].getSingle(context) ?? 0) / 30);
    if (!(strength > 0)) return;
    const forAll = this.hasTag("treasure") ? /^(unbreaking|mending|vanishing_curse)$/ : /^unbreaking$/;
    this.slots[0].changeInPlace(context, (item) => {
      const suited = SUITED.find(([items]) => items.test(item.id))?.[1];
      if (!suited) return;
      const options = enchantments.all.filter(({ id }) => suited.test(id) || forAll.test(id));
      const pick = options[Math.floor(context.engine.random() * options.length)];
      const level = Math.ceil(strength * Number(enchantmentRows().get(pick.id)?.[0]));
      if (item.id === "book") item.kinds = [{ id: "enchanted_book", meta: item.meta }];
      setLevels(item, [...levelsOf(item), new EnchantmentLevel(pick, level)]);
    });
  }
}
