import { Condition, type Context, Effect, type Expression } from "skriptkit";
import { slotFor } from "../../model/mechanics/equipping.js";
import { Item } from "../../model/values/item.js";
import type { Entity } from "../../model/world/entity.js";
import type { Slot } from "../../model/world/inventory.js";

const NOT = "not:(doesn't|does not|do not|don't)";

const wornBy = (entity: Entity): Slot[] =>
  ["head", "chest", "legs", "feet", "body", "saddle"].flatMap((id) => entity.equipment(id) ?? []);

/**
 * Whether entities wear items.
 * @example
 * {_player} is wearing any helmet
 */
export class CondIsWearing extends Condition.of(
  `%livingentities% ((is|are)[not:(n't| not)] wearing %-itemtypes%|(has|have|${NOT} have) [a] saddle[s])`,
) {
  check(context: Context): boolean {
    const [wearers, items] = this.slots;
    const wears = (wearer: Entity, wanted: Item): boolean => wornBy(wearer).some(({ item }) => item.isLike(wanted));
    // For a player, having a saddle is having one in the inventory.
    const hasSaddle = (wearer: Entity): boolean =>
      wears(wearer, Item.of("saddle")) ||
      (wearer.is("player") && wearer.inventory?.contains(Item.of("saddle")) === true);
    return wearers.check(
      context,
      (wearer) => items?.check(context, (item) => wears(wearer, item)) ?? hasSaddle(wearer),
      this.hasTag("not"),
    );
  }
}

/**
 * Puts items on entities, each where it is worn. What is no armour goes on the head.
 * @example
 * equip {_zombie} with an iron helmet and iron boots
 */
export class EffEquip extends Effect.of([
  "equip [%livingentities%] with %itemtypes%",
  "make %livingentities% wear %itemtypes%",
]) {
  execute(context: Context): void {
    for (const wearer of this.slots[0].getArray(context)) {
      for (const item of this.slots[1].getArray(context)) {
        const stack = item.toStack(context.engine.random());
        const slot = wearer.equipment(slotFor(stack));
        if (slot) slot.item = stack;
      }
    }
  }
}

/**
 * Takes some items off entities, or all that they wear.
 * @example
 * unequip {_zombie}'s armour
 */
export class EffUnequip extends Effect.of([
  "unequip %livingentities%'[s] (armo[u]r|equipment)",
  "unequip %itemtypes% [from %livingentities%]",
]) {
  execute(context: Context): void {
    const items = this.patternIndex === 1 ? (this.slots[0].getAll(context) as Item[]) : undefined;
    for (const slot of (this.slots[this.patternIndex] as Expression<Entity>).getArray(context).flatMap(wornBy)) {
      if (items?.some((item) => slot.item.isLike(item)) ?? true) slot.item = undefined;
    }
  }
}
