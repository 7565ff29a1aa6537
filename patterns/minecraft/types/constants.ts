import type { TypeDefinition } from "skriptkit";
import * as sets from "../data/constants.js";
import * as registries from "../data/registries.js";
import { entityEffects, gameEffects } from "../data/visuals.js";
import type { Constant, ConstantSet } from "../values/constant.js";

/** Where words name several things, the earlier kind is meant: `egg` is an item, before an entity or a spawn reason. */
export const LITERAL_ORDER = { common: 10, blockData: 20, item: 21, entity: 22, effect: 30, rare: 40 } as const;

type Row = readonly [set: ConstantSet, nouns: string, order?: number];
const { common, effect } = LITERAL_ORDER;

const CONSTANTS = {
  gamemode: [sets.gameModes, "game mode", common],
  weathertype: [sets.weathers, "weather type,weather condition,weather", common],
  difficulty: [sets.difficulties, "difficulty", common],
  enchantment: [registries.enchantments, "enchantment", common],
  potioneffecttype: [registries.potionEffectTypes, "potion effect type", effect],
  damagecause: [sets.damageCauses, "damage cause", effect],
  biome: [registries.biomes, "biome", effect],
  inventorytype: [sets.inventoryTypes, "inventory type", effect],
  clicktype: [sets.clickTypes, "click type,click action", effect],
  inventoryaction: [sets.inventoryActions, "inventory action"],
  inventoryclosereason: [sets.closeReasons, "inventory close reason"],
  environment: [sets.environments, "environment,world environment"],
  attributetype: [registries.attributes, "attribute type"],
  equipmentslot: [sets.equipmentSlots, "equipment slot"],
  itemflag: [sets.itemFlags, "item flag"],
  teleportcause: [sets.teleportCauses, "teleport cause,teleport reason,teleport type"],
  teleportflag: [sets.teleportFlags, "teleport flag"],
  spawnreason: [sets.spawnReasons, "spawn reason,spawning reason"],
  respawnreason: [sets.respawnReasons, "respawn reason,respawning reason"],
  quitreason: [sets.quitReasons, "quit reason,quit cause,disconnect reason,disconnect cause"],
  healreason: [sets.healReasons, "heal reason,heal cause,regen reason,regen cause"],
  transformreason: [sets.transformReasons, "transform reason,transform cause,entity transform reason"],
  unleashreason: [sets.unleashReasons, "unleash reason,unleash cause"],
  experiencecooldownchangereason: [
    sets.experienceCooldownReasons,
    "experience cooldown change reason,xp cooldown change reason",
  ],
  villagercareerchangereason: [sets.careerChangeReasons, "villager career change reason,career change reason"],
  resourcepackstate: [sets.resourcePackStates, "resource pack state"],
  soundcategory: [sets.soundCategories, "sound category"],
  damagetype: [registries.damageTypes, "damage type"],
  gamerule: [registries.gameRules, "game rule"],
  moonphase: [sets.moonPhases, "moon phase,lunar phase"],
  structuretype: [sets.treeTypes, "tree type,tree"],
  fireworktype: [sets.fireworkTypes, "firework type"],
  potioncause: [sets.potionCauses, "potion effect cause,entity potion effect cause,potion cause"],
  potionaction: [sets.potionActions, "potion effect action,entity potion effect action,potion action"],
  potioneffecttypecategory: [sets.potionCategories, "potion effect type category"],
  villagerprofession: [registries.professions, "villager profession"],
  villagertype: [registries.villagerTypes, "villager type"],
  bannerpatterntype: [registries.bannerPatternTypes, "banner pattern type"],
  billboard: [sets.billboards, "billboard"],
  textalignment: [sets.textAlignments, "text alignment"],
  itemdisplaytransform: [sets.itemTransforms, "item display transform"],
  fishingstate: [sets.fishingStates, "fishing state"],
  inputkey: [sets.inputKeys, "input key"],
  gameeffect: [gameEffects, "game effect"],
  entityeffect: [entityEffects, "entity effect"],
  gene: [sets.genes, "gene,panda gene"],
  cattype: [registries.catTypes, "cat type,cat race"],
  wolfvariant: [registries.wolfVariants, "wolf variant"],
  chickenvariant: [registries.climateVariants(), "chicken variant"],
  cowvariant: [registries.climateVariants(), "cow variant"],
  frogvariant: [registries.climateVariants(), "frog variant"],
  pigvariant: [registries.climateVariants(), "pig variant"],
  zombienautilusvariant: [registries.climateVariants(), "zombie nautilus variant"],
} satisfies Record<string, Row>;

export type ConstantName = keyof typeof CONSTANTS;

export const constantTypes = Object.entries<Row>(CONSTANTS).map(
  ([name, [set, nouns, literalOrder = LITERAL_ORDER.rare]]): TypeDefinition<Constant> => ({
    name,
    nouns: nouns.split(","),
    literalOrder,
    is: (value) => set.has(value),
    parse: (text) => set.parse(text),
    spellings: () => set.spellings(),
    values: () => set.all,
    serializer: { write: ({ id }) => id, read: (id) => set.find(String(id)) },
  }),
);
