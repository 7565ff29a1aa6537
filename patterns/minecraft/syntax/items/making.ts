import {
  type Context,
  type Expression,
  SimpleExpression,
  type SlotsOf,
  type SyntaxElement,
  type Type,
} from "skriptkit";
import { itemFlags } from "../../model/data/constants.js";
import { exactItemOf } from "../../model/mechanics/block-items.js";
import { packText } from "../../model/text/packing.js";
import { EntityType } from "../../model/values/entity-data.js";
import { Item, type ItemMeta } from "../../model/values/item.js";
import type { Inventory } from "../../model/world/inventory.js";
import type { Particle } from "../../model/world/particle.js";
import { type Complete, valueProperty } from "../builders/properties.js";
import { createInventory } from "../inventories/inventories.js";
import { flagIds, isFireResistant, tooltipField } from "./meta.js";
import { loreLines } from "./writing.js";

/**
 * The base class of an expression that gives copies of the items in its first slot, with other meta.
 * @param changes gives that meta, or changes the copy itself
 */
function variant<const P extends string | readonly string[]>(
  patterns: P,
  changes: (slots: SlotsOf<P>, context: Context, element: SyntaxElement, copy: Item) => ItemMeta | void,
): Complete<Expression> {
  return class extends SimpleExpression.of("itemtype", patterns as string) {
    protected get(context: Context): Item[] {
      return (this.slots[0] as Expression<Item>).getArray(context).map((item) => {
        const copy = item.copy();
        return copy.update(changes(this.slots as SlotsOf<P>, context, this, copy) ?? {});
      });
    }

    override get isSingle(): boolean {
      return this.slots[0]?.isSingle === true;
    }
  };
}

/**
 * An item with a name, or a new inventory of some type with a title.
 * @example
 * give {_player} a stick named "<gold>Wand"
 * open a hopper inventory named "Pick one" to {_player}
 */
export class ExprNamed extends SimpleExpression.of(
  "itemtype/inventory",
  "%itemtype/inventorytype% (named|with name[s]) %textcomponent%",
) {
  protected get(context: Context): (Item | Inventory | undefined)[] {
    const [thing, text] = [this.slots[0].getSingle(context), this.slots[1].getSingle(context)];
    const name = text && packText(text);
    return [thing instanceof Item ? thing.with({ name }) : thing && createInventory(context, thing, name)];
  }

  override get possibleTypes(): readonly Type[] {
    return [this.types.get(this.slots[0].source.returnType.name === "inventorytype" ? "inventory" : "itemtype")];
  }
}

/**
 * An item with lines of text under its name.
 * @example
 * set {_key} to a tripwire hook with lore "Opens a crate" and "Use it at the spawn"
 */
export class ExprWithLore extends variant(
  "%itemtype% with [a|the] lore %textcomponents/strings%",
  ([, lore], context) => ({
    lore: loreLines(lore.getArray(context)).map(packText),
  }),
) {}

/**
 * An item that is partly worn out.
 * @example
 * set {_old} to an iron sword with damage 200
 */
export class ExprDamagedItem extends variant(
  "%itemtype% (with (damage|data) [value]|damaged by) %number%",
  ([, damage], context) => ({ damage: Math.max(0, Math.trunc(damage.getSingle(context) ?? 0)) }),
) {}

/**
 * Items that never wear out, or that do again.
 * @example
 * give {_player} an unbreakable diamond pickaxe
 */
export class ExprUnbreakable extends variant("[a[n]] (un:unbreakable|breakable) %itemtypes%", (_, __, element) => ({
  unbreakable: element.hasTag("un") || undefined,
})) {}

/**
 * An item that fire does not destroy, or that it does.
 * @example
 * set {_paper} to paper with fire resistance
 */
export class ExprWithFireResistance extends variant(
  ["%itemtype% with[:out] fire[ ]resistance", "fire resistant %itemtype%"],
  (_, __, element, item) => void isFireResistant.set?.(item, !element.hasTag("out")),
) {}

/**
 * Items that shimmer as if enchanted, or that do not even if they are.
 * @example
 * set {_star} to a nether star without glint
 */
export class ExprItemWithEnchantmentGlint extends variant(
  "%itemtypes% with[:out] [enchant[ment]] glint",
  (_, __, element) => ({
    glint: !element.hasTag("out"),
  }),
) {}

/**
 * Items whose tooltip is shown or hidden.
 * @example
 * set {_filler} to a gray stained glass pane without tooltip
 */
export class ExprItemWithTooltip extends variant(
  "%itemtypes% with[:out] [entire|:additional] tool[ ]tip[s]",
  (_, __, element, item) => void tooltipField(element).set?.(item, !element.hasTag("out")),
) {}

/**
 * Items with parts of their tooltip hidden.
 * @example
 * set {_icon} to a diamond sword with the item flag hide attributes
 */
export class ExprWithItemFlags extends variant(
  [
    "%itemtypes% with all [the] item flags",
    "%itemtypes% with [the] item flag[s] %itemflags%",
    "%itemtypes% with [the] %itemflags% item flag[s]",
  ],
  ([, flags], context, _, item) => {
    const added = (flags?.getArray(context) ?? itemFlags.all).map(({ id }) => id);
    flagIds.set(item, [...(flagIds.get(item) ?? []), ...added]);
  },
) {}

/**
 * An item that matches only those with no name, lore or other meta.
 * @example
 * remove 4 plain diamonds from {_player}
 */
export class ExprPlain extends SimpleExpression.of("itemtype", "[a[n]|%-*number% [of]] (plain|unmodified) %itemtype%") {
  protected get(context: Context): Item[] {
    const count = this.slots[0]?.getSingle(context);
    return this.slots[1].getArray(context).map(
      ({ kinds, options }) =>
        new Item(
          kinds.map(({ id }) => ({ id, meta: {} })),
          { count: count ?? options.count, isPlain: true },
        ),
    );
  }
}

/**
 * Items, entities or particles in an amount that is worked out.
 * @example
 * give {_count} of diamond to {_player}
 */
export class ExprXOf extends SimpleExpression.of(
  "itemtype/entitytype/particle",
  "%number% of %itemtypes/entitytypes/particles%",
  { priority: "matches-everything" },
) {
  protected get(context: Context): (Item | EntityType | Particle)[] {
    const count = Math.trunc(this.slots[0].getSingle(context) ?? Number.NaN);
    return (Number.isNaN(count) ? [] : this.slots[1].getArray(context)).map((thing) => {
      if (thing instanceof Item) return thing.copy({ count });
      return thing instanceof EntityType ? new EntityType(thing.data, count) : Object.assign(thing.copy(), { count });
    });
  }

  override get possibleTypes(): readonly Type[] {
    return this.slots[1].possibleTypes;
  }
}

/**
 * A head that looks like a player.
 * @example
 * set slot 0 of {_menu} to the skull of {_player}
 */
export class ExprSkull extends valueProperty("itemtype", "skull of %offlineplayers%", {
  get: ({ uuid }) => Item.of("player_head", undefined, { owner: uuid }),
}) {}

/**
 * A block as an item that keeps its name, its contents, its patterns or its owner.
 * @example
 * give the exact item of {_chest} to {_player}
 */
export class ExprExactItem extends valueProperty("itemstack", "exact item[s] of %blocks%", { get: exactItemOf }) {}
