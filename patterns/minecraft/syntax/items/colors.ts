import {
  type Context,
  defineComparator,
  defineType,
  Effect,
  type Expression,
  instanceOf,
  type Json,
  type Parser,
  SimpleExpression,
  type Verdict,
} from "skriptkit";
import { Color } from "skriptkit/standard";
import { Constant } from "../../model/data/constant-set.js";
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
import { listEditor } from "../builders/editors.js";
import { type Field, mapped, metaField } from "../builders/fields.js";
import { editable, listProperty } from "../builders/properties.js";
import { FireworkEffect } from "../effects/fireworks.js";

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

const EFFECT_COLORS = `speed 33ebff slowness 8bafe0 haste d9c043 mining_fatigue 4a4217 strength ffc700 instant_health f82423
  instant_damage a9656a jump_boost fdff84 nausea 551d4a regeneration cd5cab resistance 9146f0 fire_resistance ff9900
  water_breathing 98dac0 invisibility f6f6f6 blindness 1f1f23 night_vision c2ff66 hunger 587653 weakness 484d48 poison 87a363
  wither 736156 health_boost f87d23 absorption 2552a5 saturation f82423 glowing 94a061 levitation ceffff luck 59c106
  unluck c0a44d slow_falling f3cfb9 conduit_power 1dc2d1 dolphins_grace 88a3be bad_omen 0b6138 hero_of_the_village 44ff44
  darkness 292721 trial_omen 16a6a6 raid_omen de4058 wind_charged bdc9ff weaving 78695a oozing 99ffa3 infested 8c9b8c`;

function colorOfEffect({ id }: Constant): Color | undefined {
  const hex = new RegExp(`\\b${id} (\\w+)`).exec(EFFECT_COLORS)?.[1];
  return hex === undefined ? undefined : Color.fromRgb(Number.parseInt(hex, 16), 255);
}

/**
 * The colour of wool and its like, of leather armour, of a sheep or a collar, behind a text display or of a kind of potion
 * effect. A firework effect has several.
 * @example
 * set the color of {_sheep} to pink
 */
export class ExprColorOf extends editable<Block | Item | Entity | FireworkEffect | Constant, readonly Color[]>(
  "color",
  "colo[u]r[s] of %blocks/itemtypes/entities/fireworkeffects/potioneffecttypes%",
  {
    get(holder) {
      if (holder instanceof FireworkEffect) return holder.colors;
      return [(holder instanceof Constant ? colorOfEffect(holder) : colors.get(holder)) ?? []].flat();
    },
    set(holder, all = []) {
      if (holder instanceof FireworkEffect) holder.colors = all;
      else if (!(holder instanceof Constant)) colors.set?.(holder, all.at(-1));
    },
  },
  listEditor("colors", false),
) {
  override get isSingle(): boolean {
    return super.isSingle && this.slots[0]?.source.returnType.name !== "fireworkeffect";
  }
}

/**
 * Dyes leather armour, potions, wool and the like.
 * @example
 * dye {_player}'s chestplate red
 */
export class EffColorItems extends Effect.of([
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
  is: instanceOf(BannerPattern),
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
export class ExprNewBannerPattern extends SimpleExpression.of(
  "bannerpattern",
  "[a] %bannerpatterntype% colo[u]red %color%",
) {
  protected get(context: Context): BannerPattern[] {
    const [type, dye] = [this.slots[0].getSingle(context), this.slots[1].getSingle(context)?.dye];
    return type && dye ? [new BannerPattern(type, dye)] : [];
  }
}

/** Far more than the game shows. It keeps a stray number from filling the memory. */
const MOST_LAYERS = 256;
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
 * One layer of a banner, from 1. Setting one past the end adds plain layers before it.
 * @example
 * set the 1st banner pattern of {_flag} to {_layer}
 */
export class ExprBannerLayer extends SimpleExpression.of("bannerpattern", [
  "[the] %integer%[st|nd|rd|th] [banner] pattern of %blocks/itemtypes%",
  "%blocks/itemtypes%'[s] %integer%[st|nd|rd|th] [banner] pattern",
]) {
  override readonly changes = { set: "bannerpattern", delete: "object" };
  private readonly position = this.slots[this.patternIndex] as Expression<number>;
  private readonly banners = this.slots[1 - this.patternIndex] as Expression<Block | Item>;

  protected get(context: Context): (BannerPattern | undefined)[] {
    const index = (this.position.getSingle(context) ?? 0) - 1;
    return this.banners.getArray(context).map((banner) => layers.get(banner)?.[index]);
  }

  override change(context: Context, delta: readonly unknown[]): void {
    const index = (this.position.getSingle(context) ?? 0) - 1;
    if (index < 0 || index >= MOST_LAYERS) return;
    const filler = new BannerPattern(bannerPatternTypes.get("base"), "gray");
    this.banners.changeInPlace(context, (banner) => {
      const all = [...(layers.get(banner) ?? [])];
      while (delta.length > 0 && all.length < index) all.push(filler);
      layers.set?.(banner, all.toSpliced(index, 1, ...(delta as BannerPattern[])));
    });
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
