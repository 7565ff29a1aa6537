import { spawnReasons } from "../model/data/constants.js";
import { fadeEvent, formEvent, igniteEvent, pistonEvent, spreadEvent } from "../model/events/blocks.js";
import { despawnEvent, mergeEvent } from "../model/events/items.js";
import { type Smelting, smeltEvent, startSmeltEvent } from "../model/events/machines.js";
import { breedEvent } from "../model/events/mobs.js";
import { dropExperience, itemSlotOf } from "../model/mechanics/drops.js";
import { isBaby } from "../model/traits/mobs.js";
import { BlockData } from "../model/values/block-data.js";
import type { Item } from "../model/values/item.js";
import { FACES } from "../model/world/direction.js";
import type { Entity, Player } from "../model/world/entity.js";
import { scaled } from "../model/world/location.js";
import type { Block } from "../model/world/world.js";
import type { Simulation } from "./simulation.js";

// What blocks, items and animals do by themselves in the game, and here when a test says so. Each function says whether
// that was possible, whatever the scripts then made of it.

const FADED: readonly (readonly [RegExp, string])[] = [
  [/^(frosted_)?ice$/, "water"],
  [/^(snow|(soul_)?fire)$/, "air"],
  [/^(farmland|grass_block|mycelium)$/, "dirt"],
  [/^(?!dead_)\w+_coral(_block|_fan)?$/, "dead_$&"],
];

export function fade(block: Block): boolean {
  const rule = FADED.find(([ids]) => ids.test(block.id));
  const next = rule && new BlockData(block.id.replace(...rule));
  if (next && block.server.allows(fadeEvent, { block, next })) block.data = next;
  return next !== undefined;
}

export function form(block: Block, next: BlockData): void {
  if (block.server.allows(formEvent, { block, next })) block.data = next;
}

export function spread(source: Block, block: Block): void {
  const { server, data: next } = source;
  if (next.id === "fire" && !server.allows(igniteEvent, { block })) return;
  if (server.allows(spreadEvent, { block, next, source })) block.data = next;
}

const IMMOVABLE = /obsidian$|^(respawn_anchor|reinforced_deepslate|spawner|enchanting_table|ender_chest|piston_head)$/;
const isMovable = (block: Block): boolean =>
  block.data.material.hardness >= 0 && !IMMOVABLE.test(block.id) && !block.inventory;
const MOST_PUSHED = 12;

/** A piston pushes the row of blocks before it, and a sticky one pulls one back. */
export function movePiston(block: Block, isExtending: boolean): boolean {
  const { server, data } = block;
  const facing = data.state("facing") ?? "";
  if (data.state("extended") !== String(!isExtending)) return false;
  const at = (steps: number): Block => block.plus(scaled(FACES[facing], steps));
  const moved: Block[] = [];
  if (isExtending)
    while (moved.length <= MOST_PUSHED && !at(moved.length + 1).data.isAir) moved.push(at(moved.length + 1));
  else if (data.id === "sticky_piston" && !at(2).data.isAir && isMovable(at(2))) moved.push(at(2));
  if (moved.length > MOST_PUSHED || !moved.every(isMovable)) return true;
  if (!server.allows(pistonEvent, { block, moved, isExtending })) return true;
  const states = moved.map((each) => each.data);
  for (const left of [at(1), ...moved]) left.data = new BlockData("air");
  for (const [index, state] of states.entries()) at(isExtending ? index + 2 : 1).data = state;
  if (isExtending) at(1).data = new BlockData("piston_head", { facing });
  block.data = data.with("extended", String(isExtending));
  return true;
}

export function despawn(entity: Entity): boolean {
  if (!entity.is("item")) return false;
  if (entity.server.allows(despawnEvent, { entity, item: itemSlotOf(entity).item })) entity.server.remove(entity);
  return true;
}

export function merge(entity: Entity, target: Entity): boolean {
  const [{ item }, slot] = [itemSlotOf(entity), itemSlotOf(target)];
  if (entity === target || !entity.is("item") || !target.is("item") || slot.roomFor(item) < item.amount) return false;
  if (!entity.server.allows(mergeEvent, { entity, item, target })) return true;
  slot.add(item);
  entity.server.remove(entity);
  return true;
}

/** Turns one of the items in a furnace into the result. */
export function smelt(block: Block, result: Item): boolean {
  const { inventory } = block;
  if (!inventory || !/furnace$|^smoker$/.test(block.id)) return false;
  const [input, output] = [inventory.slot(0), inventory.slot(2)];
  if (input.item.isEmpty || output.roomFor(result) < result.amount) return false;
  const data: Smelting = { block, source: input.item.copy({ count: 1 }), result };
  block.server.allows(startSmeltEvent, { block, source: data.source });
  if (!block.server.allows(smeltEvent, data)) return true;
  input.take(data.source, 1);
  output.add(data.result.toStack());
  return true;
}

export function breed(server: Simulation, breeder: Player, mother: Entity, father: Entity): boolean {
  if (mother === father || mother.species !== father.species || !mother.is("breedable")) return false;
  const prepare = (entity: Entity): void => {
    isBaby.set(entity, true);
    const data = { entity, mother, father, breeder, experience: 1 };
    if (server.allows(breedEvent, data)) dropExperience(server, data.experience, mother.location);
    else server.remove(entity);
  };
  server.spawn(mother.species.id, mother.location, prepare, spawnReasons.get("breeding"));
  return true;
}
