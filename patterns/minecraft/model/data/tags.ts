import { allSpecies, speciesOfKind } from "./entities.js";
import { materialIds, materialOf } from "./game.js";
import { familyNames, familyOf } from "./groups.js";
import { toolKindFor } from "./mining.js";
import { pluralName } from "./spellings.js";

// The tags that the simulation knows, each with its key and its members' ids. The game's own come first.

type Listed = readonly [key: string, ids: readonly string[]];

/** Families for which the game has no tag, and Paper has. */
const OF_PAPER =
  /^(helmet|chestplate|leggings|boots|armor|dye|concrete|ore|spawn_egg|bucket|torch|glass|glass_pane|stained_\w+)$/;
/** Families that both have a tag for. */
const OF_BOTH =
  /^(door|wooden_door|trapdoor|wooden_trapdoor|fence|wooden_fence|bed|sign|skull|sword|axe|pickaxe|shovel|hoe|arrow|coal|pressure_plate|shulker_box)$/;
const UNCOUNTED = /armor|terracotta|ice|concrete|climbable|overworld/;

const MATERIAL_RULES = `all_signs _sign$ all_hanging_signs _hanging_sign$ wall_signs _wall_sign$
  standing_signs (?<!wall|hanging)_sign$ wool_carpets (?<!moss)_carpet$ snow ^(snow|snow_block|powder_snow)$
  fire ^(soul_)?fire$ portals ^(nether_portal|end_portal|end_gateway)$ beehives ^bee(hive|_nest)$ nylium _nylium$
  beacon_base_blocks ^(iron|gold|diamond|emerald|netherite)_block$ flower_pots ^(flower_pot$|potted_)
  beacon_payment_items ^((iron|gold|netherite)_ingot|diamond|emerald)$ base_stone_nether ^(netherrack|basalt|blackstone)$
  logs_that_burn ^(?!.*(crimson|warped))\\w+_(log|wood)$ crimson_stems crimson_(stem|hyphae)$ warped_stems warped_(stem|hyphae)$
  meat ^((cooked_)?(beef|chicken|mutton|porkchop|rabbit)|rotten_flesh)$ eggs ^((blue|brown)_)?egg$ compasses compass$
  stone_tool_materials ^(cobblestone|blackstone|cobbled_deepslate)$ impermeable glass$ wart_blocks wart_block$
  trimmable_armor _(helmet|chestplate|leggings|boots)$ enchantable/sword _sword$ enchantable/mining _(axe|pickaxe|shovel|hoe)$
  enchantable/armor _(helmet|chestplate|leggings|boots)$ enchantable/bow ^bow$`;

/** Reads names and regular expressions that take turns. */
function byRules(text: string, ids: readonly string[]): Listed[] {
  return Array.from(text.matchAll(/(\S+)\s+(\S+)/g), ([, name, rule]) => {
    const pattern = new RegExp(rule);
    return [`minecraft:${name}`, ids.filter((id) => pattern.test(id))];
  });
}

export function materialTags(): Listed[] {
  const ofFamily = (namespace: string, family: string): Listed => {
    const name = family === "fish" ? "fishes" : UNCOUNTED.test(family) ? family : pluralName(family);
    return [`${namespace}:${name}`, familyOf(family) ?? []];
  };
  const blocks = materialIds().filter((id) => materialOf(id).isBlock);
  return [
    ...familyNames().flatMap((family) => (OF_PAPER.test(family) ? [] : [ofFamily("minecraft", family)])),
    ...byRules(MATERIAL_RULES, materialIds()),
    ...["pickaxe", "axe", "shovel", "hoe"].map(
      (tool): Listed => [`minecraft:mineable/${tool}`, blocks.filter((id) => toolKindFor(id) === tool)],
    ),
    ...familyNames().flatMap((family) =>
      OF_PAPER.test(family) || OF_BOTH.test(family) ? [ofFamily("paper", family)] : [],
    ),
  ];
}

const ENTITY_GROUPS = {
  skeletons: "any_skeleton",
  zombies: "zombie",
  undead: "undead",
  raiders: "raider",
  illager: "illager",
  boat: "boat",
  aquatic: "water_mob",
};
const ENTITY_RULES = `arrows arrow$ arthropod ^(bee|endermite|silverfish|(cave_)?spider)$ beehive_inhabitors ^bee$
  frog_food ^(slime|magma_cube)$ powder_snow_walkable_mobs ^(rabbit|endermite|silverfish|fox)$
  freeze_immune_entity_types ^(stray|polar_bear|snow_golem|wither)$`;

export function entityTags(): Listed[] {
  const groups = Object.entries(ENTITY_GROUPS).map(
    ([name, kind]): Listed => [`minecraft:${name}`, speciesOfKind(kind).map(({ id }) => id)],
  );
  return [...groups, ...byRules(ENTITY_RULES, [...allSpecies().keys()])];
}
