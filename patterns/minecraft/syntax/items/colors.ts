import {
  type Context,
  defineComparator,
  defineType,
  Effect,
  type Json,
  type Parser,
  SimpleExpression,
  type Verdict,
} from "skriptkit";
import { Color } from "skriptkit/standard";
import type { Constant } from "../../model/data/constant-set.js";
import { isMaterial } from "../../model/data/game.js";
import { bannerPatternTypes } from "../../model/data/registries.js";
import { spaced, toId } from "../../model/data/spellings.js";
import { bannerLayers, type Layers } from "../../model/traits/blocks.js";
import { textBackground } from "../../model/traits/displays.js";
import { dyeColor } from "../../model/traits/mobs.js";
import { BlockData } from "../../model/values/block-data.js";
import { Item } from "../../model/values/item.js";
import { Entity } from "../../model/world/entity.js";
import { Block } from "../../model/world/world.js";
import { colorFromJson, colorToJson } from "../builders/conversions.js";
import { type Field, mapped, metaField } from "../builders/fields.js";
import { listProperty, valueProperty } from "../builders/properties.js";

declare module "skriptkit" {
  interface Types {
    bannerpattern: BannerPattern;
  }
}

const DYED = /^((?:light_)?[a-z]+)_/;
const dyeOf = (id: string): Color | undefined =>
  isMaterial(id.replace(DYED, "lime_")) ? Color.ofDye(DYED.exec(id)?.[1] ?? "") : undefined;
const dyed = (id: string, color: Color | undefined): string =>
  dyeOf(id) && color?.dye ? id.replace(DYED, `${color.dye}_`) : id;

const tint = mapped(metaField<Json>("color"), colorFromJson, colorToJson);

function paint(item: Item, color: Color | undefined): void {
  if (/^leather_|potion$|^(tipped_arrow|filled_map|wolf_armor)$/.test(item.id)) tint.set?.(item, color);
  else item.kinds = item.kinds.map((kind) => ({ ...kind, id: dyed(kind.id, color) }));
  item.update({});
}

const colors: Field<Block | Item | Entity, Color> = {
  get(holder) {
    if (!(holder instanceof Entity)) return (holder instanceof Item ? tint.get(holder) : undefined) ?? dyeOf(holder.id);
    return holder.is("sheep", "wolf", "cat", "shulker")
      ? Color.ofDye(toId(dyeColor.get(holder)))
      : textBackground.get(holder);
  },
  set(holder, color) {
    if (holder instanceof Item) paint(holder, color);
    else if (holder instanceof Block) holder.data = new BlockData(dyed(holder.id, color), holder.data.states);
    else if (holder.is("text_display")) textBackground.set(holder, color ?? new Color(0, 0, 0, 64));
    else dyeColor.set(holder, color?.dye && spaced(color.dye));
  },
};

/**
 * The colour of wool and its like, of leather armour, of a sheep or a collar, or behind a text display.
 * @example
 * set the color of {_sheep} to pink
 */
export class ExprColor extends valueProperty("color", "colo[u]r[s] of %blocks/itemtypes/entities%", colors) {}

/**
 * Dyes leather armour, potions, wool and the like.
 * @example
 * dye {_player}'s chestplate red
 */
export class EffDye extends Effect.of([
  "(dye|colo[u]r|paint) %itemtypes% %color%",
  "(dye|colo[u]r|paint) %itemtypes% \\(%number%, %number%, %number%\\)",
]) {
  execute(context: Context): void {
    const [first, ...rest] = this.slots.slice(1).map((slot) => slot.getSingle(context));
    const [red, green, blue] = [first, ...rest].map((part) => Math.max(0, Math.min(255, Math.trunc(Number(part)))));
    const color =
      first instanceof Color ? first : Number.isNaN(red + green + blue) ? undefined : new Color(red, green, blue);
    if (color) this.slots[0].changeInPlace(context, (item) => paint(item, color));
  }
}

/** One layer of a banner. */
class BannerPattern {
  constructor(
    readonly type: Constant,
    readonly dye: string,
  ) {}

  toString(): string {
    return `${this.type} banner pattern colored ${spaced(this.dye)}`;
  }
}

/**
 * One layer of a banner: a shape in a dye's colour.
 * @example
 * set {_layer} to a creeper banner pattern colored red
 */
export const bannerPatternType = defineType({
  name: "bannerpattern",
  nouns: ["banner pattern"],
  is: (value) => value instanceof BannerPattern,
});

export const bannerTypes = [bannerPatternType];
export const bannerComparators = [
  defineComparator("bannerpattern", "bannerpattern", (a, b) => String(a) === String(b)),
];

/**
 * Makes a layer for a banner. The colour must be a dye's.
 * @example
 * add a border banner pattern colored black to the banner patterns of {_flag}
 */
export class ExprBannerPattern extends SimpleExpression.of(
  "bannerpattern",
  "[a] %bannerpatterntype% colo[u]red %color%",
) {
  protected get(context: Context): BannerPattern[] {
    const [type, dye] = [this.slots[0].getSingle(context), this.slots[1].getSingle(context)?.dye];
    return type && dye ? [new BannerPattern(type, dye)] : [];
  }
}
const [onBlock, onItem] = [bannerLayers, metaField<Layers>("patterns")];

const layers: Field<Block | Item, readonly BannerPattern[]> = {
  get: (banner) =>
    (banner instanceof Block ? onBlock.get(banner) : onItem.get(banner))?.map(
      ([id, dye]) => new BannerPattern(bannerPatternTypes.get(id), dye),
    ),
  set(banner, patterns = []) {
    const stored: Layers = /_banner$|^shield$/.test(banner.id) ? patterns.map(({ type, dye }) => [type.id, dye]) : [];
    if (banner instanceof Block) onBlock.set(banner, stored);
    else onItem.set?.(banner, stored);
  },
};

/**
 * The layers of a banner, from the bottom.
 * @example
 * clear the banner patterns of {_flag}
 */
export class ExprBannerPatterns extends listProperty(
  "bannerpatterns",
  "[all [[of] the]] banner pattern[s] of %blocks/itemtypes%",
  layers,
  false,
) {}

/**
 * One layer of a banner, from 1.
 * @example
 * set the 1st banner pattern of {_flag} to {_layer}
 */
export class ExprBannerLayer extends SimpleExpression.of(
  "bannerpattern",
  "[the] %integer%(st|nd|rd|th) [banner] pattern of %blocks/itemtypes%",
) {
  override readonly changes = { set: "bannerpattern", delete: "object" };

  protected get(context: Context): (BannerPattern | undefined)[] {
    return this.slots[1]
      .getArray(context)
      .map((banner) => layers.get(banner)?.[(this.slots[0].getSingle(context) ?? 0) - 1]);
  }

  override change(context: Context, delta: readonly unknown[]): void {
    const index = (this.slots[0].getSingle(context) ?? 0) - 1;
    if (index >= 0)
      this.slots[1].changeInPlace(context, (banner) =>
        layers.set?.(banner, (layers.get(banner) ?? []).toSpliced(index, 1, ...(delta as BannerPattern[]))),
      );
  }
}

/**
 * The item that a loom needs for a shape, if there is one.
 * @example
 * give a creeper banner pattern item to {_player}
 */
export class ExprBannerItem extends SimpleExpression.of("itemtype", "[a[n]] %*bannerpatterntypes% item[s]") {
  override init(parser: Parser): Verdict {
    return (
      /banner pattern/i.test(String(this)) &&
      (this.get(parser.createContext()).length > 0 || "no item gives this banner pattern")
    );
  }

  protected get(context: Context): Item[] {
    const ids = this.slots[0]
      .getAll(context)
      .map(({ id }) => `${{ bricks: "field_masoned", curly_border: "bordure_indented" }[id] ?? id}_banner_pattern`);
    return ids.filter(isMaterial).map((id) => Item.of(id));
  }
}
