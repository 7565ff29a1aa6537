import {
  type ChangeMode,
  Condition,
  type Context,
  type Expression,
  PropertyExpression,
  SimpleExpression,
  type Type,
} from "skriptkit";
import { Timespan } from "skriptkit/standard";
import { materialIds, materialOf } from "../../model/data/game.js";
import { dataOfSpecies } from "../../model/names/entities.js";
import { itemCooldowns } from "../../model/traits/players.js";
import { EnchantmentLevel } from "../../model/values/amounts.js";
import { BlockData } from "../../model/values/block-data.js";
import type { EntityData } from "../../model/values/entity-data.js";
import { Item } from "../../model/values/item.js";
import { PotionEffect } from "../../model/values/potion-effect.js";
import { Entity, type Player } from "../../model/world/entity.js";
import { Inventory } from "../../model/world/inventory.js";
import { Block, isPreferredTool } from "../../model/world/world.js";
import { numberEditor } from "../builders/editors.js";

const KINDS: Readonly<Record<string, string>> = {
  itemtype: "itemtype",
  slot: "itemtype",
  block: "itemtype",
  blockdata: "itemtype",
  entity: "entitydata",
  entitydata: "entitydata",
  inventory: "inventorytype",
  potioneffect: "potioneffecttype",
  enchantmenttype: "enchantment",
};

/**
 * What kind of thing something is: an item without its amount and meta, an entity's species, an inventory's type.
 * @example
 * the type of {_block} is the type of {_player}'s tool
 */
export class ExprTypeOf extends PropertyExpression.of(
  "object",
  "type of %blocks/entities/entitydatas/itemtypes/inventories/potioneffects/blockdatas/enchantmenttypes%",
) {
  protected read(value: unknown): unknown {
    if (value instanceof Item)
      return new Item(value.kinds.map(({ id, meta: { potion } }) => ({ id, meta: potion ? { potion } : {} })));
    if (value instanceof Block || value instanceof BlockData) return Item.of(value.id);
    if (value instanceof Entity) return dataOfSpecies(value.species.id);
    if (value instanceof Inventory || value instanceof PotionEffect) return value.type;
    return value instanceof EnchantmentLevel ? value.enchantment : value;
  }

  override get possibleTypes(): readonly Type[] {
    const own = this.holders.source.returnType.lineage.flatMap(({ name }) => KINDS[name] ?? []);
    return (own.length > 0 ? own.slice(0, 1) : [...new Set(Object.values(KINDS))]).map((name) => this.types.get(name));
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return mode === "set" && this.holders.source.returnType.name === "block"
      ? this.holders.source.acceptChange(mode)
      : undefined;
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    this.holders.source.change(context, delta, mode);
  }
}

/**
 * Whether items or entities are of a kind, in whatever amount.
 * @example
 * {_player}'s tool is of type any sword
 */
export class CondIsOfType extends Condition.of(
  "%itemtypes/entities% (is|are)[not:(n't| not)] of type[s] %itemtypes/entitydatas%",
) {
  check(context: Context): boolean {
    const [things, kinds] = this.slots;
    const isOf = (thing: Item | Entity, kind: Item | EntityData): boolean =>
      thing instanceof Item && kind instanceof Item ? thing.isLike(kind) : context.types.compare(thing, kind) === 0;
    return things.check(context, (thing) => kinds.check(context, (kind) => isOf(thing, kind)), this.hasTag("not"));
  }
}

/**
 * Every kind of block, or each kind that some items stand for.
 * @example
 * set {_log} to a random element of all blocks of type any log
 */
export class ExprItems extends SimpleExpression.of("itemtypes", [
  "((all [[of] the]|the) block[[ ]type]s|block[ ]types|every block[[ ]type])",
  "[all [[of] the]|the|every] (:block|item)[s] of type[s] %itemtypes%",
]) {
  override isLoopOf(name: string): boolean {
    return name === "item" || (name === "block" && (this.patternIndex === 0 || this.hasTag("block")));
  }

  protected get(context: Context): Item[] {
    const kinds =
      this.slots[0]?.getAll(context).flatMap((item) => item.kinds) ?? materialIds().map((id) => ({ id, meta: {} }));
    const wantsBlocks = this.patternIndex === 0 || this.hasTag("block");
    return kinds.filter(({ id }) => !wantsBlocks || materialOf(id).isBlock).map((kind) => new Item([kind]));
  }
}

/**
 * One of the kinds that some items stand for, at random.
 * @example
 * give a random item out of any sword to {_player}
 */
export class ExprRandomItem extends SimpleExpression.of(
  "itemtype",
  "[a] random item[[ ]type|[ ]stack] [out] of %objects%",
  { isSingle: true, order: -1 },
) {
  protected get(context: Context): Item[] {
    const items = this.slots[0]
      .getAll(context)
      .map((value) => context.types.convert(value, "itemtype"))
      .filter((value) => value instanceof Item);
    const stacks = items.flatMap(({ kinds, options }) =>
      kinds.map((kind) => new Item([kind], { count: options.count })),
    );
    return [stacks[Math.floor(context.engine.random() * stacks.length)]];
  }
}

/**
 * Whether a tool gets the drops out of a block.
 * @example
 * {_player}'s tool is the preferred tool for {_block}
 */
export class CondIsPreferredTool extends Condition.of([
  "%itemtypes% (is|are)[not:(n't| not)] [the|a] preferred tool[s] (for|of) %blocks/blockdatas%",
  "%itemtypes% (is|are)[not:(n't| not)] %blocks/blockdatas%'s preferred tool[s]",
]) {
  check(context: Context): boolean {
    const [tools, blocks] = this.slots;
    const suits = (tool: Item): boolean =>
      blocks.check(context, (block) => isPreferredTool(tool, block instanceof Block ? block.data : block));
    return tools.check(context, suits, this.hasTag("not"));
  }
}

const cooldownOf = (player: Player, { id }: Item): number =>
  Math.max(0, (itemCooldowns.at(player, id) ?? 0) - player.server.now());

/**
 * How long a player must wait before using a kind of item again.
 * @example
 * set the item cooldown of ender pearl for {_player} to 10 seconds
 */
export class ExprItemCooldown extends SimpleExpression.of("timespan", [
  "[the] [item] cooldown of %itemtypes% for %players%",
  "%players%'[s] [item] cooldown for %itemtypes%",
]) {
  override readonly changes = {
    set: "timespan",
    add: "timespan",
    remove: "timespan",
    delete: "object",
    reset: "object",
  };

  protected get(context: Context): Timespan[] {
    return this.pairs(context).map(([player, item]) => new Timespan(cooldownOf(player, item)));
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    for (const [player, item] of this.pairs(context)) {
      itemCooldowns.put(
        player,
        item.id,
        player.server.now() + (numberEditor().apply(cooldownOf(player, item), delta, mode, context) ?? 0),
      );
    }
  }

  private pairs(context: Context): [Player, Item][] {
    const items = (this.slots[this.patternIndex] as Expression<Item>).getArray(context);
    return (this.slots[1 - this.patternIndex] as Expression<Player>)
      .getArray(context)
      .flatMap((player) => items.map((item): [Player, Item] => [player, item]));
  }
}

/**
 * Whether players must wait before using a kind of item again.
 * @example
 * {_player} has a cooldown on ender pearl
 */
export class CondHasItemCooldown extends Condition.of(
  "%players% (has|have|not:(doesn't|does not|do not|don't) have) ([[an] item|a] cooldown (on|for) %-itemtypes%|%-itemtypes% on [item|a] cooldown)",
) {
  check(context: Context): boolean {
    const [players, first, second] = this.slots;
    return players.check(
      context,
      (player) => (first ?? second)?.check(context, (item) => cooldownOf(player, item) > 0) === true,
      this.hasTag("not"),
    );
  }
}
