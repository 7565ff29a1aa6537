import { Condition, type Context, PropertyExpression } from "skriptkit";
import type { Constant } from "../../model/data/constant-set.js";
import { itemFlags } from "../../model/data/constants.js";
import { skullOwner } from "../../model/traits/blocks.js";
import { Item } from "../../model/values/item.js";
import { serverOf } from "../../model/world/current.js";
import type { Player } from "../../model/world/entity.js";
import type { Block } from "../../model/world/world.js";
import { MAX_INTEGER, numberEditor } from "../builders/editors.js";
import { type Field, mapped, metaField } from "../builders/fields.js";
import {
  flagCondition,
  flagEffect,
  holderEffect,
  listProperty,
  numberProperty,
  share,
} from "../builders/properties.js";

const damage = metaField<number>("damage", 0);
export const isFireResistant = metaField<boolean>("fireResistant", ({ id }) => /^netherite_|ancient_debris/.test(id));
const glint = metaField<boolean>("glint");

const DETAILS = "hide_additional_tooltip";

export const flagIds: Required<Field<Item, readonly string[]>> = {
  get: ({ meta }) => meta.flags as string[] | undefined,
  set: (item, ids) => item.update({ flags: [...new Set(ids)].sort() }),
};

const showsDetails: Required<Field<Item, boolean>> = {
  get: (item) => !flagIds.get(item)?.includes(DETAILS),
  set(item, shows) {
    const others = flagIds.get(item)?.filter((id) => id !== DETAILS) ?? [];
    flagIds.set(item, shows ? others : [...others, DETAILS]);
  },
};

export const tooltipField = (element: { hasTag(tag: string): boolean }): Field<Item, boolean> =>
  element.hasTag("additional")
    ? showsDetails
    : mapped(
        metaField<boolean>("hidesTooltip", false),
        (hides) => !hides,
        (shows) => !shows,
      );

export const itemAmount: Field<Item, number> = {
  get: (item) => (item.id === "air" ? 0 : item.amount),
  set: (item, count = 1) => item.setAmount(count),
};

/**
 * How many there are in a stack.
 * @example
 * remove 1 from the item amount of {_player}'s tool
 */
export class ExprItemAmount extends numberProperty("item[[ ]stack] (amount|size|number) of %itemtypes%", itemAmount, {
  isWhole: true,
  max: MAX_INTEGER,
}) {}

/**
 * How many uses an item has lost.
 * @example
 * set the damage of {_sword} to 0
 */
export class ExprItemDamage extends numberProperty("damage[s] [value[s]] of %itemtypes%", damage, { isWhole: true }) {}

/**
 * How many uses an item has left.
 * @example
 * the durability of {_sword} is less than 10
 */
export class ExprDurability extends numberProperty(
  "durabilit(y|ies) of %itemtypes%",
  {
    get: (item) => item.maxDurability - (item.meta.damage ?? 0),
    set: (item, left = item.maxDurability) => item.update({ damage: Math.max(0, item.maxDurability - left) }),
  },
  { isWhole: true, deleted: 0 },
) {}

/**
 * How many uses a new item has.
 * @example
 * set the max durability of {_sword} to 5000
 */
export class ExprMaxDurability extends numberProperty(
  "max[imum] (durabilit(y|ies)|damage) of %itemtypes%",
  metaField<number>("maxDamage", (item) => item.material.durability),
  { isWhole: true },
) {}

const stackSize = metaField<number>("maxStackSize", (item) => item.material.stackSize);

/**
 * How many of an item go into one slot, or how many of any item an inventory's slots take.
 * @example
 * set the max stack size of {_pearl} to 64
 */
export class ExprMaxStack extends numberProperty(
  "max[imum] stack[[ ]size] of %itemtypes/inventories%",
  {
    get: (holder) => holder.maxStackSize,
    set: (holder, maxStackSize) =>
      holder instanceof Item ? stackSize.set?.(holder, maxStackSize) : Object.assign(holder, { maxStackSize }),
  },
  { isWhole: true, min: 1, max: 99 },
) {}

/**
 * The parts of an item's tooltip that are hidden.
 * @example
 * add hide enchants to the item flags of {_icon}
 */
export class ExprItemFlags extends listProperty(
  "itemflags",
  "item flags of %itemtypes%",
  mapped(
    flagIds,
    (ids): readonly Constant[] => itemFlags.all.filter(({ id }) => ids.includes(id)),
    (flags) => flags.map(({ id }) => id),
  ),
) {}

/**
 * The player whom a head looks like, as an item or as a block.
 * @example
 * set the skull owner of {_head} to {_player}
 */
export class ExprSkullOwner extends PropertyExpression.of("offlineplayer", "(head|skull) owner of %blocks/itemtypes%") {
  override readonly changes = { set: "offlineplayer" };

  protected read(head: Block | Item, context: Context): Player | undefined {
    const uuid = head instanceof Item ? head.meta.owner : skullOwner.get(head);
    return typeof uuid === "string" ? serverOf(context).player({ uuid }) : undefined;
  }

  override change(context: Context, [owner]: readonly unknown[]): void {
    const { uuid } = owner as Player;
    this.changeHolders(context, (head) => {
      if (!/^player_(wall_)?head$/.test(head.id)) return;
      if (head instanceof Item) head.update({ owner: uuid });
      else skullOwner.set(head, uuid);
    });
  }
}

/**
 * Whether items never wear out, or do.
 * @example
 * {_sword} is unbreakable
 */
export class CondIsUnbreakable extends flagCondition(
  "%itemtypes% are (unbreakable|not:breakable)",
  ({ meta }) => meta.unbreakable === true,
) {}

/**
 * Whether fire leaves items whole.
 * @example
 * {_sword} is fire resistant
 */
export class CondIsFireResistant extends flagCondition(
  "%itemtypes% are (fire resistant|resistant to fire)",
  isFireResistant,
) {}

/**
 * Makes fire leave items whole, or destroy them.
 * @example
 * make {_sword} fire resistant
 */
export class EffFireResistant extends flagEffect(
  "make %itemtypes% [:not] (fire resistant|resistant to fire)",
  isFireResistant,
) {}

/**
 * Makes items shimmer as if enchanted, or never do so.
 * @example
 * make {_icon} glint
 */
export class EffForceEnchantmentGlint extends flagEffect(
  "(force|make) %itemtypes% [to] [start|not:(not|stop)] glint[ing]",
  glint,
) {}

/**
 * Lets items shimmer only if they are enchanted, as they do by default.
 * @example
 * clear the enchantment glint override of {_icon}
 */
export class EffClearGlint extends holderEffect(
  [
    "(clear|delete|reset) [the] enchantment glint override of %itemtypes%",
    "(clear|delete|reset) %itemtypes%'s enchantment glint override",
  ],
  (item) => item.update({ glint: undefined }),
) {}

/**
 * Whether items have been made to shimmer, or not to.
 * @example
 * {_icon} is forced to glint
 */
export class CondGlint extends flagCondition(
  ["%itemtypes% are forced to [never:not] glint", "%itemtypes% have any:enchantment glint overrid(den|e)"],
  (item, element) =>
    element.patternIndex > 1 ? glint.get(item) !== undefined : glint.get(item) === !element.hasTag("never"),
) {}

/**
 * Shows or hides the tooltip of items, or just its details.
 * @example
 * hide the tooltip of {_filler}
 */
export class EffTooltip extends flagEffect(
  [
    "(show|reveal|not:hide) %itemtypes%'[s] [entire|:additional] tool[ ]tip",
    "(show|reveal|not:hide) [the] [entire|:additional] tool[ ]tip of %itemtypes%",
  ],
  tooltipField,
) {}

/**
 * Whether the tooltip of items is shown.
 * @example
 * the tooltip of {_filler} is hidden
 */
export class CondTooltip extends Condition.of([
  "[the] [entire|:additional] tool[ ]tip[s] of %itemtypes% (is|are)[not:(n't| not)] (shown|:hidden)",
  "%itemtypes%'[s] [entire|:additional] tool[ ]tip[s] (is|are)[not:(n't| not)] (shown|:hidden)",
]) {
  check(context: Context): boolean {
    return this.slots[0].check(
      context,
      (item) => tooltipField(this).get(item) !== this.hasTag("hidden"),
      this.hasTag("not"),
    );
  }
}

export const itemProperties = [
  share("amount", "itemtype", "integer", itemAmount, numberEditor({ isWhole: true, max: MAX_INTEGER })),
  share("empty", "itemtype", "boolean", { get: ({ isEmpty }) => isEmpty }),
];
