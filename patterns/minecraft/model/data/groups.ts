import { materialIds } from "./game.js";
import { lazy } from "./lazy.js";

const WOOD = "(oak|spruce|birch|jungle|acacia|dark_oak|mangrove|cherry|pale_oak|bamboo|crimson|warped)";
const TOOL = "_(sword|axe|pickaxe|shovel|hoe|spear)$";
const ARMOR = "_(helmet|chestplate|leggings|boots)$";
const SMALL_FLOWER =
  "^(dandelion|poppy|blue_orchid|allium|azure_bluet|\\w+_tulip|oxeye_daisy|cornflower|lily_of_the_valley|wither_rose|torchflower)$";

/** Families whose members' ids end in the family's name, as `oak_slab` does. */
const BY_ENDING = `sword axe pickaxe shovel hoe spear helmet chestplate leggings boots slab stairs wall fence fence_gate
  door trapdoor button pressure_plate planks leaves sapling wool carpet bed banner candle shulker_box sign hanging_sign
  ore dye concrete concrete_powder terracotta glazed_terracotta stained_glass stained_glass_pane glass glass_pane rail
  spawn_egg bucket minecart anvil horse_armor coral coral_block bundle harness ingot nugget seeds torch lantern chest
  mushroom campfire cauldron sand ice shelf pottery_sherd`;

const BY_RULE: Readonly<Record<string, string>> = {
  log: "_(log|wood|hyphae)$|(crimson|warped)_stem$",
  boat: "_(boat|raft)$",
  chest_boat: "_chest_(boat|raft)$",
  head: "(?<!piston)_(head|skull)$",
  skull: "(?<!piston)_(head|skull)$",
  tool: TOOL,
  weapon: "_(sword|axe|spear)$|^(bow|crossbow|trident|mace)$",
  armor: ARMOR,
  head_armor: "_helmet$",
  chest_armor: "_chestplate$",
  leg_armor: "_leggings$",
  foot_armor: "_boots$",
  arrow: "(^|_)arrow$",
  music_disc: "^music_disc_",
  air: "(^|_)air$",
  coal: "^(char)?coal$",
  dirt: "^(dirt|grass_block|podzol|coarse_dirt|mycelium|rooted_dirt|(pale_)?moss_block|mud|muddy_mangrove_roots)$",
  crop: "^(wheat|carrots|potatoes|beetroots|melon_stem|pumpkin_stem|torchflower_crop|pitcher_crop)$",
  fish: "^((cooked_)?(cod|salmon)|pufferfish|tropical_fish)$",
  small_flower: SMALL_FLOWER,
  flower: `${SMALL_FLOWER}|^(sunflower|lilac|peony|rose_bush|pitcher_plant|pink_petals)$`,
  stone_brick: "^(mossy_|cracked_|chiseled_)?stone_bricks$",
  base_stone_overworld: "^(stone|granite|diorite|andesite|tuff|deepslate)$",
  climbable: "^(ladder|vine|scaffolding|(weeping|twisting|cave)_vines(_plant)?)$",
};

/** Families of items and blocks, by their name in the singular. They stand behind `any sword` and `tag "swords"`. */
const rules = lazy(() => {
  const all = new Map(BY_ENDING.split(/\s+/).map((name) => [name, `(^|_)${name}$`]));
  for (const part of ["slab", "stairs", "door", "trapdoor", "fence", "button", "pressure_plate"]) {
    all.set(`wooden_${part}`, `^${WOOD}_${part}$`);
  }
  for (const ore of ["coal", "copper", "iron", "gold", "diamond", "emerald", "lapis", "redstone"]) {
    all.set(`${ore}_ore`, `(^|_)${ore}_ore$`);
  }
  for (const wood of WOOD.slice(1, -1).split("|")) all.set(`${wood}_log`, `^(stripped_)?${wood}_(log|wood)$`);
  return new Map([...all, ...Object.entries(BY_RULE)]);
});

export function familyNames(): string[] {
  return [...rules().keys()];
}

/** The ids in a family, or nothing if there is no such family. */
export function familyOf(name: string): string[] | undefined {
  const rule = rules().get(name);
  if (rule === undefined) return undefined;
  const pattern = new RegExp(rule);
  return materialIds().filter((id) => pattern.test(id) && !id.startsWith("potted_"));
}

const isWooden = (id: string): boolean => new RegExp(`^(stripped_)?${WOOD}_`).test(id) && !/crimson|warped/.test(id);

export const isArmor = (id: string): boolean => new RegExp(ARMOR).test(id);

export function isFlammableBlock(id: string): boolean {
  return isWooden(id) || /(_wool|_carpet|_leaves|bookshelf)$|^(tnt|hay_block|coal_block|vine|scaffolding)$/.test(id);
}

export function isFuel(id: string): boolean {
  const others = /^(wooden_\w+|(char)?coal|coal_block|lava_bucket|blaze_rod|stick|bowl|bamboo|dried_kelp_block)$/;
  const furniture = /^((trapped_)?chest|barrel|ladder|lectern|loom|composter|jukebox|note_block|scaffolding)$/;
  const families = /(_wool|(?<!moss)_carpet|_banner|bookshelf|(?<!enchanting)_table|^(cross)?bow|fishing_rod|azalea)$/;
  return (isWooden(id) && !id.endsWith("_leaves")) || others.test(id) || furniture.test(id) || families.test(id);
}

export function isInteractable(id: string): boolean {
  const families =
    /(door|_gate|_fence|_button|campfire|candle|_shelf|flower_pot|_bed|_sign|chest|shulker_box|furnace|anvil|_table|cauldron|command_block)$/;
  const others = /^(lever|barrel|smoker|hopper|dropper|dispenser|crafter|beacon|bell|loom|lectern|cake|jukebox)$/;
  const devices =
    /^(brewing_stand|grindstone|stonecutter|note_block|repeater|comparator|composter|respawn_anchor|tnt)$/;
  return families.test(id) || others.test(id) || devices.test(id);
}

/** The id of the equipment slot in which an item is worn, if it is made to be worn. */
export function slotWornIn(id: string): string | undefined {
  if (/_(helmet|head|skull)$|^carved_pumpkin$/.test(id)) return "head";
  if (/_chestplate$|^elytra$/.test(id)) return "chest";
  if (/_(armor|harness|carpet)$/.test(id)) return "body";
  if (id.endsWith("_leggings")) return "legs";
  if (id.endsWith("_boots")) return "feet";
  return id === "saddle" ? id : undefined;
}
