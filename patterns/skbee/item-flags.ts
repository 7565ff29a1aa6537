import { type Context, Effect, type Expression, SimpleExpression, type SyntaxElement } from "skriptkit";
import type { Constant, Item } from "skriptkit/minecraft";

// Skript has had item flags of its own since 2.10. These are the spellings that scripts used before.

const FLAG =
  "(:all|hide_enchants:enchant[ment][s]|hide_attributes:attribute[s]|hide_unbreakable:unbreakable|hide_destroys:destroy[s]|hide_placed_on:placed on|hide_additional_tooltip:potion[ ]effect[s]|hide_dye:dye|hide_armor_trim:armo[u]r trim)";

/** The flags that an element names, by its tag or in a slot. */
function flagsOf(element: SyntaxElement, context: Context, slot?: Expression<Constant>): string[] {
  const all = context.types.get("itemflag").definition.values?.(context.types.environment) as Constant[];
  return (element.hasTag("all") ? all : slot?.getArray(context))?.map(({ id }) => id) ?? [...element.tags];
}

const hide = (item: Item, ids: readonly string[]): Item =>
  item.update({ flags: [...new Set([...((item.meta.flags as string[] | undefined) ?? []), ...ids])].sort() });

/**
 * Items with more parts of their tooltip hidden.
 * @example
 * set {_icon} to a diamond sword with all flags hidden
 * set {_boots} to unbreakable leather boots with hidden unbreakable flag
 */
export class ExprHiddenFlags extends SimpleExpression.of("itemtype", [
  `%itemtypes% with ${FLAG} [item] flag[s] hidden`,
  `%itemtypes% with hidden ${FLAG} [[item] flag[s]]`,
  "%itemtypes% with (:all) [item]flags",
  "%itemtypes% with (itemflag[s] %-itemflags%|%-itemflags% itemflag[s])",
] as readonly string[]) {
  protected get(context: Context): Item[] {
    const [items, before, after] = this.slots as [Expression<Item>, Expression<Constant>?, Expression<Constant>?];
    return items.getArray(context).map((item) => hide(item.copy(), flagsOf(this, context, before ?? after)));
  }

  override get isSingle(): boolean {
    return this.slots[0]?.isSingle === true;
  }
}

/**
 * Hides more parts of the tooltip of items.
 * @example
 * hide all flags of {_icon}
 */
export class EffHideFlags extends Effect.of(`hide ${FLAG} [item] flag[s] (of|for|on) %itemtypes%`, { order: -1 }) {
  execute(context: Context): void {
    this.slots[0].changeInPlace(context, (item) => hide(item, flagsOf(this, context)));
  }
}

/**
 * Items that shimmer as if enchanted, as skRayFall and SkQuery write it.
 * @example
 * set {_star} to a shiny nether star
 */
export class ExprShiny extends SimpleExpression.of("itemtype", "[a] (shiny|glowing) %itemtypes%") {
  protected get(context: Context): Item[] {
    return this.slots[0].getArray(context).map((item) => item.with({ glint: true }));
  }
}
