import { BlockData } from "../model/values/block-data.js";
import { type Block, BOTTOM, TOP } from "../model/world/world.js";

const LAYERS = ["bedrock", "dirt", "dirt", "grass_block"];

/** Flat worlds without an edge. Only the blocks that were changed take up memory. */
export class Terrain {
  private readonly changed = new Map<string | undefined, BlockData>();

  get(block: Block): BlockData {
    if (block.y < BOTTOM || block.y > TOP) return new BlockData("void_air");
    const data = this.changed.get(block.address);
    return data ? new BlockData(data.id, data.states) : new BlockData(LAYERS[block.y - BOTTOM] ?? "air");
  }

  set(block: Block, { id, states }: BlockData): void {
    if (block.y >= BOTTOM && block.y <= TOP) this.changed.set(block.address, new BlockData(id, states));
  }
}
