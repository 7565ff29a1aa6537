import { allSpecies } from "../data/entities.js";
import { isMaterial, materialOf } from "../data/game.js";
import { poolOf } from "../data/loot.js";
import { lootEvent } from "../events/machines.js";
import { burning } from "../traits/entities.js";
import { Item } from "../values/item.js";
import type { LootTable } from "../values/loot-table.js";
import type { Inventory } from "../world/inventory.js";
import type { LootContext } from "../world/loot-context.js";

type Random = () => number;

const below = (limit: number, random: Random): number => Math.floor(random() * limit);

/** What a mob drops only for a player. */
const FOR_PLAYERS = /^(blaze_rod|breeze_rod|phantom_membrane|spider_eye)$/;

/** One of each, and up to one more for each level of looting on the looter's tool. A burning animal's meat is cooked. */
function mobLoot(drops: readonly string[], { looted, looter }: LootContext, random: Random): Item[] {
  const looting = looter?.hand.item.meta.enchantments?.looting ?? 0;
  const isCooked = (id: string): boolean =>
    looted !== undefined && burning.get(looted) > 0 && isMaterial(`cooked_${id}`);
  return drops
    .filter((id) => looter || !FOR_PLAYERS.test(id))
    .map((id) => Item.of(isCooked(id) ? `cooked_${id}` : id, 1 + below(looting + 1, random)));
}

/** By the game's weights, which each point of luck moves towards treasure. */
function catchOf({ luck = 0 }: LootContext, random: Random): string {
  const [junk, treasure, fish] = [10 - 2 * luck, 5 + 2 * luck, 85 - luck].map((weight) => Math.max(0, weight));
  const roll = random() * (junk + treasure + fish);
  return roll < junk ? "junk" : roll < junk + treasure ? "treasure" : "fish";
}

/** What a table gives this time. It is nothing for a table whose contents the simulation does not know. */
export function rollLoot({ path }: LootTable, context: LootContext, random: Random): Item[] | undefined {
  const [folder, name] = path.split("/");
  if (folder === "entities") return mobLoot(allSpecies().get(name)?.drops ?? [], context, random);
  if (folder === "blocks") return [materialOf(name).drop ?? []].flat().map(({ id, amount }) => Item.of(id, amount));
  const pool = poolOf(path === "gameplay/fishing" ? `${path}/${catchOf(context, random)}` : path);
  const rolls = folder === "chests" ? 3 + below(4, random) : 1;
  return pool && Array.from({ length: rolls }, () => Item.of(pool[below(pool.length, random)], 1));
}

/** Puts loot into an inventory, as scripts leave it in the event that this fires. */
export function fillWithLoot(inventory: Inventory, table: LootTable, context: LootContext, loot: Item[]): void {
  const data = { location: context.location, entity: context.looted, table, context, loot };
  if (inventory.owner.server.allows(lootEvent, data)) for (const item of data.loot) inventory.add(item.toStack());
}
