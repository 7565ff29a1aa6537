import {
  type Context,
  defineComparator,
  defineType,
  Effect,
  EventValueExpression,
  type Expression,
  instanceOf,
  SimpleExpression,
  type SyntaxElement,
} from "skriptkit";
import { fillWithLoot, rollLoot } from "../../model/mechanics/loot.js";
import { lootSeed, lootTable } from "../../model/traits/blocks.js";
import type { Item } from "../../model/values/item.js";
import { LootTable } from "../../model/values/loot-table.js";
import { serverOf } from "../../model/world/current.js";
import { Entity } from "../../model/world/entity.js";
import { Location } from "../../model/world/location.js";
import { LootContext } from "../../model/world/loot-context.js";
import type { Block } from "../../model/world/world.js";
import { type Field, when } from "../builders/fields.js";
import { editable, flagCondition, numberProperty, valueProperty } from "../builders/properties.js";
import { maker } from "../builders/sections.js";
import { placesOf } from "../places/locations.js";

declare module "skriptkit" {
  interface Types {
    loottable: LootTable;
    lootcontext: LootContext;
  }
}

/**
 * One of the game's lists of what a mob drops or a chest holds.
 * @example
 * set {_table} to the loot table "minecraft:entities/cow"
 */
export const lootTableType = defineType({
  name: "loottable",
  nouns: ["loot table"],
  is: instanceOf(LootTable),
  parseInput: LootTable.parse,
  serializer: { write: String, read: (key) => new LootTable(String(key).replace(/^minecraft:/, "")) },
});

/**
 * Where, from what and for whom loot is made.
 * @example
 * set {_context} to a loot context at {_chest}
 */
export const lootContextType = defineType({
  name: "lootcontext",
  nouns: ["loot context"],
  is: instanceOf(LootContext),
  default: "event-loot context",
});

export const lootTypes = [lootTableType, lootContextType];
export const lootComparators = [defineComparator("loottable", "loottable", (a, b) => a.path === b.path)];

/**
 * The loot table with a key.
 * @example
 * set {_table} to the loot table "chests/simple_dungeon"
 */
export class ExprLootTableFromString extends SimpleExpression.of("loottable", "[the] loot[ ]table[s] %strings%") {
  protected get(context: Context): (LootTable | undefined)[] {
    return this.slots[0].getArray(context).map(LootTable.parse);
  }
}

const isLootable = (holder: Entity | Block): boolean =>
  holder instanceof Entity
    ? holder.is("mob") || (holder.inventory !== undefined && !holder.is("player"))
    : /(?<!ender_)chest$|shulker_box$|^(barrel|dispenser|dropper|hopper|crafter|decorated_pot|suspicious_\w+)$/.test(
        holder.id,
      );
const tableOf = when(isLootable, lootTable);

/**
 * The loot table of a mob or a container.
 * @example
 * set the loot table of {_chest} to the loot table "chests/simple_dungeon"
 */
export class ExprLootTable extends valueProperty("loottable", "loot[ ]table[s] of %entities/blocks%", tableOf) {}

/**
 * The number from which a mob's or a container's loot is worked out.
 * @example
 * set the loot seed of {_chest} to 42
 */
export class ExprLootTableSeed extends editable<Entity | Block, number>(
  "number",
  "loot[[ ]table] seed[s] of %entities/blocks%",
  when(isLootable, lootSeed),
  {
    accepts: (mode) => (mode === "set" ? "number" : undefined),
    // As Java makes a long of it.
    apply: (_, [seed]) => Math.max(-(2 ** 63), Math.min(2 ** 63, Math.trunc(Number(seed)) || 0)),
  },
) {}

/**
 * Whether entities or blocks have a loot table, or can have one.
 * @example
 * {_chest} has a loot table
 */
export class CondLoot extends flagCondition(
  ["%blocks/entities% have [a] loot[ ]table", "%blocks/entities% are lootable"],
  (holder, { patternIndex }) => (patternIndex < 2 ? tableOf.get(holder) !== undefined : isLootable(holder)),
) {}

/**
 * Makes a loot context. Lines under it can set it up.
 * @example
 * set {_context} to a loot context at {_chest}:
 *   set the loot luck to 2
 */
export class ExprSecCreateLootContext extends maker(
  "lootcontext",
  "[a] [new] loot context %direction% %location%",
  ([direction, location], context) => placesOf(context, direction, location).map((place) => new LootContext(place)),
) {}

/**
 * The loot context that is being set up.
 * @example
 * set {_context} to a loot context at {_chest}:
 *   add the loot context to {_all::*}
 */
export class ExprLootContext extends EventValueExpression.of("lootcontext", "[the] loot[ ]context") {}

const part = <Key extends keyof LootContext>(key: Key): Field<LootContext, NonNullable<LootContext[Key]>> => ({
  get: (context) => context[key] ?? undefined,
  set: (context, value) => Object.assign(context, { [key]: value }),
});

/**
 * Where loot is made.
 * @example
 * set {_where} to the loot location of {_context}
 */
export class ExprLootContextLocation extends valueProperty(
  "location",
  "loot[ing] [context] location [of %lootcontexts%]",
  part("location"),
) {}

/**
 * The entity that loot comes from.
 * @example
 * set {_context} to a loot context at {_cow}:
 *   set the looted entity to {_cow}
 */
export class ExprLootContextEntity extends valueProperty(
  "entity",
  "looted entity [of %lootcontexts%]",
  part("looted"),
) {}

/**
 * The player whom loot is for.
 * @example
 * set {_context} to a loot context at {_cow}:
 *   set the looter to {_player}
 */
export class ExprLootContextLooter extends valueProperty(
  "player",
  "(looter|looting player) [of %lootcontexts%]",
  part("looter"),
) {}

/**
 * How lucky the one is whom loot is for.
 * @example
 * set {_context} to a loot context at {_chest}:
 *   add 1 to the loot luck
 */
export class ExprLootContextLuck extends numberProperty(
  "loot[ing] [context] luck [value|factor] [of %lootcontexts%]",
  { ...part("luck"), get: ({ luck = 0 }) => luck },
  { min: Number.NEGATIVE_INFINITY },
) {}

/** Without a context, loot is made at the origin of the main world. */
const circumstances = (given: Expression<LootContext> | undefined, context: Context): LootContext | undefined =>
  given ? given.getSingle(context) : new LootContext(new Location(serverOf(context).worlds()[0], 0, 0, 0));

function lootOf(table: LootTable, where: LootContext, context: Context, element: SyntaxElement): Item[] {
  const loot = rollLoot(table, where, () => context.engine.random());
  if (!loot)
    context.error(element, { code: "not-simulated", message: `the simulation does not know what ${table} holds` });
  return loot ?? [];
}

/**
 * What loot tables give this time. The looter's looting adds to what a mob drops, a burning mob's meat is cooked, and luck
 * counts in fishing.
 * @example
 * give the loot of the loot table "entities/cow" to {_player}
 */
export class ExprLootItems extends SimpleExpression.of("itemtypes", [
  "[the] loot of %loottables% [(with|using) [[loot] context] %-lootcontext%]",
  "%loottables%'[s] loot [(with|using) [[loot] context] %-lootcontext%]",
]) {
  protected get(context: Context): Item[] {
    const where = circumstances(this.slots[1], context);
    return where ? this.slots[0].getArray(context).flatMap((table) => lootOf(table, where, context, this)) : [];
  }
}

/**
 * Puts what a loot table gives into inventories, rolled anew for each. It fires `on loot generate`.
 * @example
 * generate the loot of the loot table "entities/cow" in {_chest}
 */
export class EffGenerateLoot extends Effect.of(
  "generate [the] loot (of|using) %loottable% [(with|using) %-lootcontext%] in %inventories%",
) {
  execute(context: Context): void {
    const [table, where] = [this.slots[0].getSingle(context), circumstances(this.slots[1], context)];
    if (!table || !where) return;
    for (const inventory of this.slots[2].getArray(context))
      fillWithLoot(inventory, table, where, lootOf(table, where, context, this));
  }
}
