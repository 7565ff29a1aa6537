import type { Species } from "./entities.js";
import { ruleTable } from "./rule-table.js";

const WOODEN = "(planks|log|wood|slab|stairs|fence|gate|door|trapdoor|button|plate|sign)$";

/** The blocks whose sounds have their own name, or that of their first words. */
const SELF_NAMED =
  /^(ladder|chain|lantern|anvil|basalt|calcite|tuff|mud|sculk|bone_block|netherrack|soul_sand|soul_soil|nether_wart|scaffolding|slime_block|honey_block|shroomlight|lodestone|ancient_debris|netherite_block|amethyst_block|dripstone_block|powder_snow|packed_mud|rooted_dirt|vine|cobweb|sponge|wet_sponge|suspicious_sand|suspicious_gravel|decorated_pot|spawner|trial_spawner|vault|bamboo|sweet_berry_bush|nether_gold_ore|gilded_blackstone|chiseled_bookshelf)$/;

const soundGroup = ruleTable(`: ^(water|lava|bubble_column)$; wool: _(wool|carpet)$ ^(cactus|cake|(soul_)?fire)$;
  glass: glass ice$ ^(glowstone|sea_lantern|redstone_lamp|nether_portal|end_portal_frame)$; anvil: anvil$;
  sand: sand$ _concrete_powder$; gravel: ^(gravel|dirt|coarse_dirt|podzol|clay|farmland)$; snow: ^snow;
  crop: ^(wheat|carrots|potatoes|beetroots)$; hanging_sign: _hanging_sign$; candle: candle$; copper: copper;
  cherry_wood: ^(stripped_)?cherry_\\w*${WOODEN}; bamboo_wood: ^bamboo_; stem: (crimson|warped)_(stem|hyphae)$;
  nether_wood: ^(crimson|warped)_\\w*${WOODEN}; nylium: _nylium$; wart_block: wart_block$; nether_bricks: nether_brick;
  nether_ore: ^nether_quartz_ore$; deepslate_bricks: deepslate_brick; deepslate_tiles: deepslate_tile;
  polished_deepslate: (polished|cobbled)_deepslate; deepslate: deepslate; coral_block: ^(?!dead)\\w+_coral_block$;
  iron: ^iron_(block|bars|door|trapdoor)$; metal: ^(gold|diamond|emerald|redstone)_block$ rail$ ^hopper$;
  grass: _(leaves|sapling|tulip|grass|bush)$ _mushroom$ fern$ ^(grass_block|dirt_path|mycelium|hay_block|tnt|sugar_cane|poppy|dandelion)$;
  wood: (oak|spruce|birch|jungle|acacia|mangrove)_\\w*${WOODEN} _(bed|banner|mushroom_block)$ torch$ pumpkin$ campfire$
    ^(trapped_)?chest$ ^(barrel|bookshelf|crafting_table|note_block|jukebox|lectern|loom|composter|melon|beehive|bee_nest)$`);

/** The key of the sound of a block being broken, placed, hit, stepped on or fallen on. */
export function blockSound(id: string, act: string): string {
  const group = SELF_NAMED.test(id) ? id : (soundGroup(id) ?? "stone");
  return group ? `block.${group}.${act}` : "intentionally_empty";
}

const voiceOf = ruleTable(`spider: ^cave_spider$; cow: ^mooshroom$; llama: ^trader_llama$; puffer_fish: ^pufferfish$;
  generic: ^(giant|mannequin)$`);
const MUTE = /^(player|creeper|slime|magma_cube|iron_golem|armor_stand|giant|mannequin|bee|pufferfish|tadpole)$/;

/** The key of a sound that a species makes, such as `hurt`, `ambient` or `big_fall`. */
export function entitySound({ id, kinds }: Species, act: string): string | undefined {
  if (act === "ambient" && MUTE.test(id)) return undefined;
  if (/^(hurt|death|ambient)$/.test(act)) return `entity.${voiceOf(id) ?? id}.${act}`;
  if (id === "player") return `entity.player.${act}`;
  if (act === "splash.high_speed") return "entity.generic.splash";
  return `entity.${kinds.has("monster") ? "hostile" : "generic"}.${act}`;
}
