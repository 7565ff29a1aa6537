import { lazy } from "./lazy.js";

// What the game's chests and other tables can give, without their weights and amounts. A name is the start of a table's
// path, and the first that fits counts.

const POOLS = `chests/abandoned_mineshaft: rail torch bread coal iron_ingot gold_ingot lapis_lazuli name_tag golden_apple;
  chests/ancient_city: echo_shard sculk candle amethyst_shard bone book coal experience_bottle glow_berries;
  chests/bastion: gold_ingot gold_nugget gilded_blackstone crying_obsidian string arrow magma_cream golden_carrot;
  chests/buried_treasure: heart_of_the_sea iron_ingot gold_ingot emerald diamond tnt cooked_cod prismarine_crystals;
  chests/desert_pyramid: bone rotten_flesh gunpowder sand string spider_eye gold_ingot emerald diamond saddle;
  chests/end_city: diamond iron_ingot gold_ingot emerald beetroot_seeds diamond_pickaxe iron_chestplate;
  chests/igloo: golden_apple apple coal gold_nugget stone_axe rotten_flesh emerald wheat;
  chests/jungle_temple_dispenser: arrow;
  chests/jungle_temple: bone rotten_flesh bamboo gold_ingot iron_ingot diamond emerald;
  chests/nether_bridge: gold_ingot iron_ingot diamond saddle nether_wart obsidian flint_and_steel golden_sword;
  chests/pillager_outpost: crossbow wheat potato carrot dark_oak_log string arrow tripwire_hook;
  chests/ruined_portal: obsidian flint iron_nugget flint_and_steel fire_charge gold_nugget golden_apple;
  chests/shipwreck_map: map paper feather book compass clock;
  chests/shipwreck_supply: paper potato carrot wheat coal rotten_flesh pumpkin bamboo gunpowder;
  chests/shipwreck_treasure: iron_ingot gold_ingot emerald diamond iron_nugget gold_nugget lapis_lazuli;
  chests/simple_dungeon: bone gunpowder rotten_flesh string wheat bread coal redstone iron_ingot name_tag bucket;
  chests/spawn_bonus_chest: wooden_axe wooden_pickaxe apple bread stick oak_planks oak_log;
  chests/stronghold_library: book paper map compass;
  chests/stronghold: iron_ingot gold_ingot redstone bread apple iron_pickaxe;
  chests/trial_chambers: arrow emerald iron_ingot honey_bottle wind_charge;
  chests/underwater_ruin: coal wheat emerald fishing_rod;
  chests/village: emerald bread wheat apple;
  chests/woodland_mansion: bone gunpowder rotten_flesh string lead wheat bread golden_apple;
  gameplay/fishing/fish: cod salmon pufferfish tropical_fish;
  gameplay/fishing/junk: lily_pad bowl leather rotten_flesh stick string bone ink_sac tripwire_hook;
  gameplay/fishing/treasure: name_tag saddle bow fishing_rod nautilus_shell;
  gameplay/piglin_bartering: gravel blackstone obsidian soul_sand leather string quartz ender_pearl fire_charge;
  gameplay/cat_morning_gift: rabbit_hide rabbit_foot chicken feather rotten_flesh string phantom_membrane;
  gameplay/sniffer_digging: torchflower_seeds pitcher_pod`;

const rows = lazy(() => POOLS.split(";").map((row) => row.trim().split(/:?\s+/)));

/** The ids that a table picks from, if the simulation knows it. */
export function poolOf(path: string): string[] | undefined {
  return rows()
    .find(([start]) => path.startsWith(start))
    ?.slice(1);
}
