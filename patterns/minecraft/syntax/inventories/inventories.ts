import {
  Condition,
  type Context,
  defineProperty,
  Effect,
  type Expression,
  PropertyExpression,
  SimpleExpression,
} from "skriptkit";
import type { Constant } from "../../model/data/constant-set.js";
import { inventoryTypes } from "../../model/data/constants.js";
import { toId } from "../../model/data/spellings.js";
import { inventoryOfItem } from "../../model/mechanics/block-items.js";
import type { TextComponent } from "../../model/text/component.js";
import { packText } from "../../model/text/packing.js";
import { maxRepairCost, repairCost } from "../../model/traits/blocks.js";
import { Item } from "../../model/values/item.js";
import { serverOf } from "../../model/world/current.js";
import { Entity, openInventory } from "../../model/world/entity.js";
import { Holder } from "../../model/world/holder.js";
import { Inventory, type Slot } from "../../model/world/inventory.js";
import { Block } from "../../model/world/world.js";
import { MAX_INTEGER } from "../builders/editors.js";
import { when } from "../builders/fields.js";
import {
  HAS,
  holderEffect,
  listProperty,
  numberProperty,
  pairCondition,
  share,
  valueProperty,
} from "../builders/properties.js";

/** An inventory that belongs to nothing, as a menu does. */
export function createInventory(context: Context, type: Constant, title?: string, size?: number): Inventory {
  return Object.assign(new Inventory(new Holder(serverOf(context)), type, size), { title });
}

/**
 * The inventory of a player, of an entity that carries a chest, or of a container, whether that is a block or an item.
 * @example
 * clear the inventory of {_player}
 */
export class ExprInventory extends PropertyExpression.of(
  "inventory",
  "inventor(y|ies) of %entities/blocks/itemtypes%",
) {
  protected read(holder: Entity | Block | Item, context: Context): Inventory | undefined {
    return holder instanceof Item ? inventoryOfItem(holder, serverOf(context)) : holder.inventory;
  }
}

/**
 * A player's ender chest.
 * @example
 * open {_player}'s ender chest to {_player}
 */
export class ExprEnderChest extends valueProperty("inventory", "ender[ ]chest[s] of %players%", {
  get: (player) => new Inventory(player, inventoryTypes.get("ender_chest")),
}) {}

/**
 * The inventory that a player has open. With none, it is their crafting grid.
 * @example
 * set slot 0 of {_player}'s current inventory to stone
 */
export class ExprOpenedInventory extends valueProperty("inventory", "(current|open|top) inventory [of %players%]", {
  get: (player) => openInventory.get(player) ?? new Inventory(player, inventoryTypes.get("crafting")),
}) {}

const [NAMED, ROWS] = ["(named|with name) %-textcomponent%", "with %-number% row[s]"];

/**
 * Makes a menu: a chest's inventory with 1 to 6 rows that belongs to no block.
 * @example
 * set {_menu} to a new chest inventory with 3 rows named "Shop"
 */
export class ExprChestInventory extends SimpleExpression.of("inventory", [
  `[a] [new] chest inventory ${ROWS} [${NAMED}]`,
  `[a] [new] chest inventory ${NAMED} [${ROWS}]`,
]) {
  protected get(context: Context): Inventory[] {
    const rows = (this.slots[this.patternIndex] as Expression<number> | undefined)?.getSingle(context) ?? 3;
    const title = (this.slots[1 - this.patternIndex] as Expression<TextComponent> | undefined)?.getSingle(context);
    return [
      createInventory(
        context,
        inventoryTypes.get("chest"),
        title && packText(title),
        Math.max(1, Math.min(6, Math.trunc(rows) || 1)) * 9,
      ),
    ];
  }
}

/**
 * How many rows or slots an inventory has.
 * @example
 * loop rows of {_menu} times:
 *   set slot loop-number * 9 - 1 of {_menu} to a barrier
 */
export class ExprInventorySize extends numberProperty("[amount of] (:rows|slots) of %inventories%", (element) => ({
  get: ({ size }) => (element.hasTag("rows") ? Math.max(1, Math.floor(size / 9)) : size),
})) {}

/**
 * The entity or block that an inventory belongs to.
 * @example
 * the holder of {_inventory} is a chest
 */
export class ExprInventoryHolder extends valueProperty("entity/block", "holder[s] of %inventories%", {
  get: ({ owner }) => (owner instanceof Entity || owner instanceof Block ? owner : undefined),
}) {}

/**
 * The players who have an inventory open. Players always view their own.
 * @example
 * close the inventory of viewers of {_menu}
 */
export class ExprViewers extends listProperty("players", "viewers of %inventories%", {
  get: (inventory) =>
    inventory.owner.server
      .players()
      .filter((player) => openInventory.get(player)?.isSameAs(inventory) || player.inventory.isSameAs(inventory)),
}) {}

/**
 * How many levels the repair in an anvil costs, or the most that it may cost, which is 40 at first.
 * @example
 * set the max repair cost of {_anvil} to 100
 */
export class ExprAnvilRepairCost extends numberProperty(
  "[anvil] [item] [max:max[imum]] repair cost [of %inventories%]",
  (element) => {
    const cost = element.hasTag("max") ? maxRepairCost : repairCost;
    return when(({ type }) => type.id === "anvil", {
      get: ({ owner }) => cost.get(owner),
      set: ({ owner }, levels) => cost.set(owner, levels),
    });
  },
  { isWhole: true, max: MAX_INTEGER },
) {}

/**
 * Shows players an inventory, or a new one of some type.
 * @example
 * open {_menu} to {_player}
 * open a crafting table for {_player}
 */
export class EffOpenInventory extends Effect.of(
  "open ([a[n]] (workbench:(crafting table|workbench)|:chest|:anvil|:hopper|:dropper|:dispenser)|%-inventory/inventorytype%) (to|for) %players%",
) {
  execute(context: Context): void {
    const given = this.slots[0] ? this.slots[0].getSingle(context) : inventoryTypes.get(toId(this.tags[0]));
    for (const player of given ? this.slots[1].getArray(context) : []) {
      player.server.open(player, given instanceof Inventory ? given : createInventory(context, given as Constant));
    }
  }
}

/**
 * Closes the inventory that players have open.
 * @example
 * close {_player}'s inventory
 */
export class EffClose extends holderEffect(
  ["close %players%'[s] inventory [view]", "close [the] inventory [view] (to|of|for) %players%"],
  (player) => player.server.open(player, undefined),
) {}

const NOT = "not:(doesn't|does not|do not|don't)";

/**
 * Whether inventories have items, in at least that amount.
 * @example
 * {_player} has 2 apples
 */
export class CondHasItems extends pairCondition(
  `%inventories% ${HAS} %itemtypes% [in [the[ir]|his|her|its] inventory]`,
  (inventory, item) => inventory.contains(item),
  { order: 3 },
) {}

/**
 * Whether items would fit into inventories.
 * @example
 * {_player} has space for 64 cobblestone
 */
export class CondCanHold extends Condition.of(
  `%inventories% (can[not:(not|'t| not)] hold|(ha(s|ve)[not:(n't| not)]|${NOT} have) [enough] space (for|to hold)) %itemtypes%`,
) {
  check(context: Context): boolean {
    const [inventories, items] = this.slots;
    const fits = (inventory: Inventory): boolean =>
      items.isAnd
        ? inventory.canHold(items.getAll(context))
        : items.check(context, (item) => inventory.canHold([item]));
    return inventories.check(context, fits, this.hasTag("not"));
  }
}

/**
 * Whether entities hold an item, in the main hand or the off hand.
 * @example
 * {_player} is holding a stick
 */
export class CondItemInHand extends Condition.of([
  "[%livingentities%] (is|are)[not:(n't| not)] holding %itemtypes% [in ([main] hand|off:off[-| ]hand)]",
  `[%livingentities%] (ha(s|ve)[not: not]|${NOT} have) %itemtypes% in ([main] hand|off:off[-| ]hand)`,
]) {
  check(context: Context): boolean {
    const [holders, items] = this.slots;
    const held = (holder: Entity): Slot | undefined => holder.equipment(this.hasTag("off") ? "off_hand" : "hand");
    return holders.check(
      context,
      (holder) => items.check(context, (item) => held(holder)?.item.matches(item) === true),
      this.hasTag("not"),
    );
  }
}

/**
 * Swaps items in inventories for another item, keeping each stack's amount.
 * @example
 * replace all dirt in {_player}'s inventory with gold blocks
 */
export class EffReplaceItems extends Effect.of(
  [
    "replace [all|every] %itemtypes% in %inventories% with %itemtype%",
    "replace [all|every] %itemtypes% with %itemtype% in %inventories%",
  ],
  { order: 2 },
) {
  execute(context: Context): void {
    const unwanted = this.slots[0].getAll(context);
    const substitute = (this.slots[2 - this.patternIndex] as Expression<Item>).getSingle(context);
    for (const slot of (this.slots[1 + this.patternIndex] as Expression<Inventory>)
      .getArray(context)
      .flatMap(({ slots }) => slots)) {
      if (substitute && unwanted.some((item) => slot.item.isLike(item)))
        slot.item = substitute.copy({ count: slot.item.amount || substitute.amount });
    }
  }
}

export const inventoryProperties = [
  share("empty", "inventory", "boolean", { get: ({ slots }) => slots.every(({ item }) => item.isEmpty) }),
  defineProperty({
    property: "contents",
    of: "inventory",
    returns: "itemtypes",
    get:
      (inventory, { types }) =>
      (value: unknown) => {
        const item = types.convert(value, "itemtype");
        return item instanceof Item && inventory.contains(item);
      },
  }),
];
