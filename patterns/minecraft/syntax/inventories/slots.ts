import { type Context, type Expression, PropertyExpression, SimpleExpression } from "skriptkit";
import type { Constant } from "../../model/data/constant-set.js";
import { toolChangeEvent } from "../../model/events/items.js";
import { itemSlotOf } from "../../model/mechanics/drops.js";
import type { Item } from "../../model/values/item.js";
import { type Entity, heldSlot, type Player } from "../../model/world/entity.js";
import { type Inventory, Slot } from "../../model/world/inventory.js";
import { numberProperty, valueProperty } from "../builders/properties.js";
import { changedBy } from "../builders/time-states.js";

/**
 * Slots of an inventory, which count from 0. A player's hotbar is 0 to 8.
 * @example
 * set slot 4 of {_menu} to bread named "Loaf"
 */
export class ExprInventorySlot extends SimpleExpression.of("slot", [
  "[the] slot[s] %numbers% of %inventory%",
  "%inventory%'[s] slot[s] %numbers%",
]) {
  protected get(context: Context): Slot[] {
    const inventory = (this.slots[1 - this.patternIndex] as Expression<Inventory>).getSingle(context);
    const indices = (this.slots[this.patternIndex] as Expression<number>).getArray(context).map(Math.trunc);
    return indices.flatMap((index) => (inventory && index >= 0 && index < inventory.size ? inventory.slot(index) : []));
  }
}

/**
 * A slot's number in its inventory or, with `raw`, among all slots of the open window.
 * @example
 * on inventory click:
 *   send "Slot %index of event-slot%"
 */
export class ExprSlotIndex extends numberProperty("[raw:(raw|unique)] index of %slots%", (element) => ({
  get: (slot) => (element.hasTag("raw") ? slot.rawIndex : slot.index),
})) {}

/**
 * The item in an entity's main hand or off hand.
 * @example
 * set the tool of {_player} to an iron pickaxe
 */
export class ExprTool extends changedBy(
  toolChangeEvent,
  ({ from }) => from,
  valueProperty(
    "slot",
    ["(tool|held item|weapon) [of %livingentities%]", "off:off[ ]hand (tool|item) [of %livingentities%]"],
    (element) => ({ get: (entity) => entity.equipment(element.patternIndex > 1 ? "off_hand" : "hand") }),
  ),
) {}

/**
 * What an entity wears in some equipment slots, or in all four for armour.
 * @example
 * set the helmet of {_zombie} to an iron helmet
 * clear the armour of {_zombie}
 */
export class ExprArmorSlot extends SimpleExpression.of(
  "slot",
  [
    "[the] (%-*equipmentslots%|armo[u]r[s]) [item[s]] of %livingentities%",
    "%livingentities%'[s] (%-*equipmentslots%|[the] armo[u]r[s]) [item[s]]",
  ],
  { priority: "property" },
) {
  private readonly places = this.slots[this.patternIndex] as Expression<Constant> | undefined;
  private readonly wearers = this.slots[1 - this.patternIndex] as Expression<Entity>;

  protected get(context: Context): (Slot | undefined)[] {
    const ids = this.places?.getArray(context).map(({ id }) => id) ?? ["head", "chest", "legs", "feet"];
    return this.wearers.getArray(context).flatMap((wearer) => ids.map((id) => wearer.equipment(id)));
  }

  override get isSingle(): boolean {
    return this.places?.isSingle === true && this.wearers.isSingle;
  }
}

/**
 * The selected slot of a player's hotbar. Set it to another slot, or to a number from 0 to 8.
 * @example
 * set the hotbar slot of {_player} to 0
 */
export class ExprHotbarSlot extends changedBy(
  toolChangeEvent,
  ({ from }) => from,
  PropertyExpression.of("slot", "[[currently] selected|current] hotbar slot[s] [of %players%]"),
) {
  override readonly changes = { set: "number/slot" };

  protected read(player: Player): Slot {
    return player.hand;
  }

  override change(context: Context, [wanted]: readonly unknown[]): void {
    const index = Math.trunc(Number(wanted instanceof Slot ? wanted.index : wanted));
    if (index >= 0 && index < 9) for (const player of this.holders.getArray(context)) heldSlot.set(player, index);
  }
}

/**
 * The item that a player is moving with the mouse.
 * @example
 * clear the cursor slot of {_player}
 */
export class ExprCursorSlot extends valueProperty("slot", "cursor slot of %players%", {
  get: (player) => player.cursor,
}) {}

/**
 * The item of a dropped item, an item frame, an item display or a thrown potion.
 * @example
 * set the item of the last dropped item to 10 stone
 */
export class ExprItemOfEntity extends valueProperty("slot", "item [inside] of %entities%", {
  get: (entity) => (entity.is("item", "item_frame", "item_display", "projectile") ? itemSlotOf(entity) : undefined),
}) {}

/**
 * The first slot of an inventory with nothing in it.
 * @example
 * set the first empty slot of {_menu} to a barrier
 */
export class ExprFirstEmptySlot extends SimpleExpression.of(
  "slot",
  ["[the] first empty slot[s] (of|in) %inventories%", "%inventories%'[s] first empty slot[s]"],
  { priority: "property" },
) {
  protected get(context: Context): (Slot | undefined)[] {
    return this.slots[0].getArray(context).map(({ storage }) => storage.find(({ item }) => item.isEmpty));
  }
}

/**
 * The slots of inventories that hold something, or that hold certain items.
 * @example
 * loop all items in {_player}'s inventory:
 *   add 1 to {_stacks}
 */
export class ExprItemsIn extends SimpleExpression.of(
  "slots",
  "([all [[of] the]] items|all [[of] the] (:blocks|%-itemtypes%)) ([with]in|of|contained in|out of) [inventor(y|ies)] %inventories%",
  { priority: "property", order: 2 },
) {
  protected get(context: Context): Slot[] {
    const wanted = this.slots[0]?.getAll(context);
    const fits = (item: Item): boolean =>
      !item.isEmpty && (wanted?.some((kind) => item.isLike(kind)) ?? (!this.hasTag("blocks") || item.material.isBlock));
    return this.slots[1].getArray(context).flatMap(({ slots }) => slots.filter(({ item }) => fits(item)));
  }

  override isLoopOf(name: string): boolean {
    return name === "item" || name === "item stack";
  }
}

/**
 * How many of some items there are in inventories.
 * @example
 * set {_gold} to the amount of gold ingots in {_player}'s inventory
 */
export class ExprAmountOfItems extends SimpleExpression.of(
  "integer",
  "[the] (amount|number) of %itemtypes% (in|of) %inventories%",
  { isSingle: true },
) {
  protected get(context: Context): number[] {
    const wanted = this.slots[0].getAll(context);
    const stacks = this.slots[1].getArray(context).flatMap(({ slots }) => slots.map(({ item }) => item));
    return [stacks.reduce((total, item) => total + (wanted.some((kind) => item.isLike(kind)) ? item.amount : 0), 0)];
  }
}
