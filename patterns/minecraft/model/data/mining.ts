import { materialOf } from "./game.js";
import { ruleTable } from "./rule-table.js";

const quickestTool =
  ruleTable(`hoe: _leaves$ wart_block$ sponge$ ^sculk moss_ ^(hay_block|target|shroomlight|dried_kelp_block)$;
  shovel: (sand|dirt|gravel|_concrete_powder)$ ^(grass_block|podzol|mycelium|clay|farmland|dirt_path|mud|snow|snow_block|soul_soil)$;
  axe: ^(?!potted)\\w*(oak|spruce|birch|jungle|acacia|mangrove|cherry|bamboo|crimson|warped)_(?!sapling|nylium|fungus|roots)
    _(banner|mushroom_block)$ (pumpkin|bookshelf|campfire)$ ^(trapped_)?chest$ ^(crafting|cartography|fletching|smithing)_table$
    ^(barrel|ladder|melon|jukebox|note_block|lectern|loom|composter|beehive|bee_nest|jack_o_lantern)$;
  pickaxe: ice$ rail$ shulker_box$ piston$ ^(stone_button|conduit|ender_chest)$`);

/** The kind of tool that mines a block faster than a hand does: `pickaxe`, `axe`, `shovel` or `hoe`. */
export function toolKindFor(block: string): string | undefined {
  return /pickaxe|shovel/.exec(materialOf(block).harvestTools[0] ?? "")?.[0] ?? quickestTool(block);
}

const speedOfTier = ruleTable("2: ^wooden; 4: ^stone; 5: ^copper; 6: ^iron; 8: ^diamond; 9: ^netherite; 12: ^golden");

/** How many times faster than a hand an item mines a block. */
export function miningSpeed(tool: string, block: string): number {
  if (block === "cobweb") return /^shears$|_sword$/.test(tool) ? 15 : 1;
  if (tool === "shears") return block.endsWith("_leaves") ? 15 : block.endsWith("_wool") ? 5 : 1;
  return tool.endsWith(`_${toolKindFor(block)}`) ? Number(speedOfTier(tool) ?? 1) : 1;
}
