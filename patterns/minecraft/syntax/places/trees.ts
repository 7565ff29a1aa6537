import { type Context, Effect } from "skriptkit";
import { ruleTable } from "../../model/data/rule-table.js";
import { BlockData } from "../../model/values/block-data.js";
import { blocksInRadius } from "../../model/world/shapes.js";
import type { Block } from "../../model/world/world.js";
import { placesOf } from "./locations.js";

const woodOf =
  ruleTable(`spruce: redwood spruce; birch: birch; jungle: jungle cocoa; acacia: acacia; dark_oak: dark_oak;
  pale_oak: pale_oak; cherry: cherry; mangrove: mangrove`);
const SOIL = /dirt$|^(grass_block|podzol|mycelium|farmland|moss_block|mud)$/;

/** A straight trunk under a ball of leaves. It needs soil, and room for the trunk. */
export function growTree(foot: Block, kind: string): void {
  const height = /bush/.test(kind) ? 1 : /big|tall|mega/.test(kind) ? 9 : 5;
  const trunk = Array.from({ length: height }, (_, y) => foot.plus({ x: 0, y, z: 0 }));
  const isFree = ({ data }: Block): boolean => !data.material.isSolid || data.id.endsWith("_leaves");
  if (!SOIL.test(foot.plus({ x: 0, y: -1, z: 0 }).id) || !trunk.every(isFree)) return;
  const wood = woodOf(kind) ?? "oak";
  const [stem, crown] = /mushroom/.test(kind)
    ? ["mushroom_stem", /brown/.test(kind) ? "brown_mushroom_block" : "red_mushroom_block"]
    : [`${wood}_log`, `${/azalea/.test(kind) ? "azalea" : wood}_leaves`];
  for (const block of blocksInRadius(trunk[height - 1].location, 2.5))
    if (block.data.isAir) block.data = new BlockData(crown);
  for (const block of trunk) block.data = new BlockData(stem);
}

/**
 * Grows trees or huge mushrooms, where they have soil and room. Each is a straight trunk under a ball of leaves.
 * @example
 * grow a birch tree above {_grass}
 */
export class EffTree extends Effect.of(
  "(grow|create|generate) (tree [of type %-structuretype%]|[a[n]] %-structuretype%) %directions% %locations%",
) {
  execute(context: Context): void {
    const [ofType, named, directions, locations] = this.slots;
    const given = ofType ?? named;
    const kind = given ? given.getSingle(context)?.id : "tree";
    if (kind) for (const { block } of placesOf(context, directions, locations)) if (block) growTree(block, kind);
  }
}
