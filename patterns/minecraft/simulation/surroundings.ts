import type { EventType } from "skriptkit";
import { equipmentSlots, inventoryTypes, teleportCauses } from "../model/data/constants.js";
import {
  bedEnterEvent,
  bedLeaveEvent,
  bellRingEvent,
  bucketEmptyEvent,
  bucketFillEvent,
  burnEvent,
  decayEvent,
  flowEvent,
  growEvent,
  harvestEvent,
  igniteEvent,
  pressurePlateEvent,
  redstoneEvent,
  tripwireEvent,
} from "../model/events/blocks.js";
import { portalEnterEvent, portalEvent } from "../model/events/entities.js";
import { itemDamageEvent, toolBreakEvent } from "../model/events/items.js";
import { dropItem } from "../model/mechanics/drops.js";
import { fillWithLoot, rollLoot } from "../model/mechanics/loot.js";
import { lootTable } from "../model/traits/blocks.js";
import { burning } from "../model/traits/entities.js";
import { activities } from "../model/traits/mobs.js";
import { bed, sleepsIn } from "../model/traits/players.js";
import { spawnPoint } from "../model/traits/worlds.js";
import { BlockData } from "../model/values/block-data.js";
import { Item } from "../model/values/item.js";
import { Direction, FACES } from "../model/world/direction.js";
import type { Player } from "../model/world/entity.js";
import { Inventory } from "../model/world/inventory.js";
import { LootContext } from "../model/world/loot-context.js";
import type { Block } from "../model/world/world.js";
import { combust } from "./combat.js";
import type { Simulation } from "./simulation.js";

/** Takes one use off what a player holds, which may break it. */
export function wearTool(server: Simulation, player: Player): void {
  const { item } = player.hand;
  if (player.isCreative) return;
  const wear = { player, item, uses: 1 };
  if (item.maxDurability === 0 || item.meta.unbreakable || !server.allows(itemDamageEvent, wear)) return;
  if (wear.uses > 0) item.update({ damage: (item.meta.damage ?? 0) + wear.uses });
  if ((item.meta.damage ?? 0) < item.maxDurability) return;
  server.allows(toolBreakEvent, { player, item: item.copy() });
  player.hand.item = undefined;
}

/** What a right click does with a container, a bed, a door, a lever, a bell or a bush. It says whether the block is one of those. */
export function operate(server: Simulation, player: Player, block: Block): boolean {
  const { id, data } = block;
  const contents = id === "ender_chest" ? new Inventory(player, inventoryTypes.get(id)) : block.inventory;
  const switched = id === "lever" ? "powered" : /^(?!iron_).*(door|_gate)$/.test(id) ? "open" : undefined;
  if (id === "lever") server.allows(redstoneEvent, { block });
  if (contents) {
    unpackLoot(server, player, block, contents);
    server.open(player, contents);
  } else if (switched) block.data = data.with(switched, String(data.state(switched) !== "true"));
  else if (id === "bell")
    server.allows(bellRingEvent, { block, entity: player, direction: new Direction(FACES.north) });
  else if (id === "sweet_berry_bush") return harvest(server, player, block);
  else if (!id.endsWith("_bed")) return false;
  else if (server.allows(bedEnterEvent, { player, block })) {
    bed.set(player, block.location);
    sleepsIn.set(player, block);
    activities.sleeping.set(player, true);
  }
  return true;
}

/** A container's loot table is used up when it is first opened. */
function unpackLoot(server: Simulation, player: Player, block: Block, contents: Inventory): void {
  const [table, { location }] = [lootTable.get(block), block];
  if (!table) return;
  lootTable.set(block, undefined);
  const context = Object.assign(new LootContext(location), { looted: player });
  fillWithLoot(contents, table, context, rollLoot(table, context, () => server.random()) ?? []);
}

/** It says whether the bush had berries. */
function harvest(server: Simulation, player: Player, block: Block): boolean {
  const berries = Number(block.data.state("age")) - 1;
  if (berries < 1) return false;
  const data = { player, block, hand: equipmentSlots.get("hand"), drops: [Item.of("sweet_berries", berries)] };
  if (!server.allows(harvestEvent, data)) return true;
  block.data = block.data.with("age", "1");
  for (const item of data.drops) dropItem(server, item.toStack(), block.location);
  return true;
}

/** It says whether the player lay in a bed. */
export function getUp(player: Player): boolean {
  const block = sleepsIn.get(player);
  if (block && player.server.allows(bedLeaveEvent, { player, block })) {
    sleepsIn.set(player, undefined);
    activities.sleeping.set(player, false);
  }
  return block !== undefined;
}

/** What a right click on a block does with a bucket, or with flint and steel. */
export function useOn(server: Simulation, player: Player, clicked: Block): void {
  const { item } = player.hand;
  if (item.id === "flint_and_steel") {
    const block = clicked.plus(FACES.up);
    if (!block.data.isAir || !server.allows(igniteEvent, { block, player })) return;
    block.data = new BlockData("fire");
    wearTool(server, player);
    return;
  }
  const poured = /^(water|lava)_bucket$/.exec(item.id)?.[1];
  const isScooping = item.id === "bucket" && /^(water|lava)$/.test(clicked.id);
  const block = poured ? clicked.plus(FACES.up) : clicked;
  const data = { player, block, item: item.copy(), next: new BlockData(poured ?? "air") };
  if (!(poured ? server.allows(bucketEmptyEvent, data) : isScooping && server.allows(bucketFillEvent, data))) return;
  item.setAmount(item.amount - 1);
  const result = Item.of(poured ? "bucket" : `${block.id}_bucket`, 1);
  if (player.hand.add(result) === 0) player.inventory.add(result);
  block.data = data.next;
}

/** What happens to a player who has just stepped into a block. A portal leads to the spawn of the other world. */
export function stepInto(server: Simulation, player: Player, block: Block): void {
  if (block.id.endsWith("_pressure_plate")) server.allows(pressurePlateEvent, { player, block });
  if (block.id === "tripwire") server.allows(tripwireEvent, { player, block });
  if (/^(lava|(soul_)?fire)$/.test(block.id)) combust(player, block.id === "lava" ? 15 : 8);
  if (block.id === "water") burning.set(player, undefined);
  if (!block.id.endsWith("_portal")) return;
  const [main] = server.worlds();
  const far =
    block.world === main ? server.world(`${main.name}_${block.id === "end_portal" ? "the_end" : "nether"}`) : main;
  const data = {
    player,
    block,
    from: player.location,
    to: spawnPoint.get(far).copy(),
    cause: teleportCauses.get(block.id),
  };
  server.allows(portalEnterEvent, { entity: player });
  if (server.allows(portalEvent, data)) server.teleport(player, data.to, data.cause);
}

/** Lets a block do what it would do by itself, given time. It says whether this block can. */
export function evolve(server: Simulation, block: Block, how: "decaying" | "burning" | "growing"): boolean {
  const { data } = block;
  const next = how === "growing" ? data.with("age", String(Number(data.state("age")) + 1)) : new BlockData("air");
  if (next === data || data.isAir || (how === "decaying" && !block.id.endsWith("_leaves"))) return false;
  const event: EventType<{ block: Block; next: BlockData }> = {
    decaying: decayEvent,
    burning: burnEvent,
    growing: growEvent,
  }[how];
  if (server.allows(event, { block, next })) block.data = next;
  return true;
}

/** Lets a liquid spread. It says whether it could. */
export function flow(server: Simulation, block: Block, to: Block): boolean {
  if (!/^(water|lava)$/.test(block.id) || !to.data.isAir) return false;
  if (server.allows(flowEvent, { block, to })) to.data = new BlockData(block.id);
  return true;
}
