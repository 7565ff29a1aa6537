import { instanceOf, type TypeDefinition } from "skriptkit";
import { Constant, type ConstantSet } from "../../model/data/constant-set.js";
import * as sets from "../../model/data/constants.js";
import * as registries from "../../model/data/registries.js";
import { entityEffects, gameEffects } from "../../model/data/visuals.js";

/** Where words name several things, the earlier kind is meant: `egg` is an item, before an entity or a spawn reason. */
export const LITERAL_ORDER = { common: 10, blockData: 20, item: 21, entity: 22, effect: 30, rare: 40 } as const;

type Row = readonly [set: ConstantSet, nouns: string, order?: number];
const { common, effect } = LITERAL_ORDER;

const CONSTANTS = {
  /**
   * The rules that a player plays by.
   * @example set the game mode of player to creative
   */
  gamemode: [sets.gameModes, "game mode", common],
  /**
   * The weather of a world, or the one that a player is shown.
   * @example set the weather in world "world" to rain
   */
  weathertype: [sets.weathers, "weather type,weather condition,weather", common],
  /**
   * How hard a world's monsters and hunger are.
   * @example set the difficulty of world "world" to hard
   */
  difficulty: [sets.difficulties, "difficulty", common],
  /**
   * A kind of enchantment, with no level.
   * @example set {_level} to the level of sharpness of player's tool
   */
  enchantment: [registries.enchantments, "enchantment", common],
  /**
   * A kind of potion effect, with no strength and no duration.
   * @example set {_kind} to "speed" parsed as potion effect type
   */
  potioneffecttype: [registries.potionEffectTypes, "potion effect type", effect],
  /**
   * What hurt an entity.
   * @example
   * on damage:
   *   damage cause is fall
   *   cancel the event
   */
  damagecause: [sets.damageCauses, "damage cause", effect],
  /**
   * The kind of landscape at a place.
   * @example set the biome at player's location to desert
   */
  biome: [registries.biomes, "biome", effect],
  /**
   * The kind of container that an inventory belongs to.
   * @example set {_kind} to hopper inventory
   */
  inventorytype: [sets.inventoryTypes, "inventory type", effect],
  /**
   * The button or key with which a slot was clicked.
   * @example
   * on inventory click:
   *   click type is left mouse button
   */
  clicktype: [sets.clickTypes, "click type,click action", effect],
  /**
   * What a click in an inventory does with the items.
   * @example
   * on inventory click:
   *   inventory action is pickup all
   */
  inventoryaction: [sets.inventoryActions, "inventory action"],
  /**
   * Why an inventory was closed.
   * @example set {_reason} to "disconnect" parsed as inventory close reason
   */
  inventoryclosereason: [sets.closeReasons, "inventory close reason"],
  /**
   * The dimension that a world is like.
   * @example environment of player's world is nether
   */
  environment: [sets.environments, "environment,world environment"],
  /**
   * A figure that an entity has, such as its speed or its armour.
   * @example set {_attribute} to "movement speed" parsed as attribute type
   */
  attributetype: [registries.attributes, "attribute type"],
  /**
   * A place where an entity wears or holds an item.
   * @example set {_slot} to "head" parsed as equipment slot
   */
  equipmentslot: [sets.equipmentSlots, "equipment slot"],
  /**
   * A part of an item's tooltip that can be hidden.
   * @example set {_flag} to hide enchants
   */
  itemflag: [sets.itemFlags, "item flag"],
  /**
   * What made an entity teleport.
   * @example
   * on teleport:
   *   teleport cause is ender pearl
   */
  teleportcause: [sets.teleportCauses, "teleport cause,teleport reason,teleport type"],
  /**
   * Something that an entity keeps when it is teleported.
   * @example set {_flags::*} to all teleport flags
   */
  teleportflag: [sets.teleportFlags, "teleport flag"],
  /**
   * Why an entity came into the world.
   * @example
   * on spawn:
   *   spawn reason is natural
   */
  spawnreason: [sets.spawnReasons, "spawn reason,spawning reason"],
  /**
   * Why a player respawns.
   * @example
   * on respawn:
   *   set {_reason} to event-respawn reason
   */
  respawnreason: [sets.respawnReasons, "respawn reason,respawning reason"],
  /**
   * Why a player left the server.
   * @example
   * on quit:
   *   quit reason is kicked
   */
  quitreason: [sets.quitReasons, "quit reason,quit cause,disconnect reason,disconnect cause"],
  /**
   * Why an entity regains health.
   * @example set {_reason} to "satiated" parsed as heal reason
   */
  healreason: [sets.healReasons, "heal reason,heal cause,regen reason,regen cause"],
  /**
   * Why one kind of entity turns into another.
   * @example set {_reason} to "cured" parsed as transform reason
   */
  transformreason: [sets.transformReasons, "transform reason,transform cause,entity transform reason"],
  /**
   * Why a lead came off an entity.
   * @example set {_reason} to "distance" parsed as unleash reason
   */
  unleashreason: [sets.unleashReasons, "unleash reason,unleash cause"],
  /**
   * Why a player's wait between experience orbs changed.
   * @example set {_reasons::*} to all xp cooldown change reasons
   */
  experiencecooldownchangereason: [
    sets.experienceCooldownReasons,
    "experience cooldown change reason,xp cooldown change reason",
  ],
  /**
   * Why a villager took up a profession or lost it.
   * @example set {_reason} to "employed" parsed as career change reason
   */
  villagercareerchangereason: [sets.careerChangeReasons, "villager career change reason,career change reason"],
  /**
   * How a player's game has answered the offer of a resource pack.
   * @example set {_state} to "declined" parsed as resource pack state
   */
  resourcepackstate: [sets.resourcePackStates, "resource pack state"],
  /**
   * The volume slider that a sound obeys.
   * @example play sound "block.note_block.pling" in master category to player
   */
  soundcategory: [sets.soundCategories, "sound category"],
  /**
   * The game's own, finer name for a source of damage.
   * @example set {_type} to "cactus" parsed as damage type
   */
  damagetype: [registries.damageTypes, "damage type"],
  /**
   * A setting of a world, such as whether fire spreads.
   * @example set {_rules::*} to all game rules
   */
  gamerule: [registries.gameRules, "game rule"],
  /**
   * One of the eight shapes of the moon.
   * @example set {_phase} to full moon
   */
  moonphase: [sets.moonPhases, "moon phase,lunar phase"],
  /**
   * A kind of tree or giant mushroom that can be grown.
   * @example set {_tree} to "birch" parsed as tree type
   */
  structuretype: [sets.treeTypes, "tree type,tree"],
  /**
   * The shape in which a firework bursts.
   * @example set {_shape} to "star" parsed as firework type
   */
  fireworktype: [sets.fireworkTypes, "firework type"],
  /**
   * What gave an entity a potion effect, or took it away.
   * @example set {_cause} to "beacon" parsed as potion cause
   */
  potioncause: [sets.potionCauses, "potion effect cause,entity potion effect cause,potion cause"],
  /**
   * Whether a potion effect was added, changed or removed.
   * @example set {_action} to "added" parsed as potion action
   */
  potionaction: [sets.potionActions, "potion effect action,entity potion effect action,potion action"],
  /**
   * Whether a kind of potion effect helps, harms or does neither.
   * @example set {_category} to "harmful" parsed as potion effect type category
   */
  potioneffecttypecategory: [sets.potionCategories, "potion effect type category"],
  /**
   * The job of a villager.
   * @example set {_job} to "librarian" parsed as villager profession
   */
  villagerprofession: [registries.professions, "villager profession"],
  /**
   * The biome whose clothes a villager wears.
   * @example set {_look} to "taiga" parsed as villager type
   */
  villagertype: [registries.villagerTypes, "villager type"],
  /**
   * A shape that can be dyed onto a banner.
   * @example set {_shape} to "border" parsed as banner pattern type
   */
  bannerpatterntype: [registries.bannerPatternTypes, "banner pattern type"],
  /**
   * The axes on which a display turns to face its viewer.
   * @example set {_turning} to vertical pivot
   */
  billboard: [sets.billboards, "billboard"],
  /**
   * The side to which the lines of a text display keep.
   * @example set {_alignment} to "left" parsed as text alignment
   */
  textalignment: [sets.textAlignments, "text alignment"],
  /**
   * The pose in which an item display shows its item.
   * @example set {_pose} to "gui" parsed as item display transform
   */
  itemdisplaytransform: [sets.itemTransforms, "item display transform"],
  /**
   * The stage that a cast of a fishing rod has reached.
   * @example set {_stage} to "bite" parsed as fishing state
   */
  fishingstate: [sets.fishingStates, "fishing state"],
  /**
   * A movement key that a player can hold down.
   * @example set {_key} to jump key
   */
  inputkey: [sets.inputKeys, "input key"],
  /**
   * A sound or a sight that the game plays at a place.
   * @example set {_effects::*} to all game effects
   */
  gameeffect: [gameEffects, "game effect"],
  /**
   * An animation that an entity can be made to play.
   * @example set {_effects::*} to all entity effects
   */
  entityeffect: [entityEffects, "entity effect"],
  /**
   * One of the traits that pandas inherit.
   * @example set {_trait} to "lazy" parsed as gene
   */
  gene: [sets.genes, "gene,panda gene"],
  /**
   * The breed of a cat.
   * @example set {_breed} to "siamese" parsed as cat type
   */
  cattype: [registries.catTypes, "cat type,cat race"],
  /**
   * The coat of a wolf.
   * @example set {_coat} to "ashen" parsed as wolf variant
   */
  wolfvariant: [registries.wolfVariants, "wolf variant"],
  /**
   * The climate that a chicken is bred for.
   * @example set {_variant} to "cold" parsed as chicken variant
   */
  chickenvariant: [registries.climateVariants(), "chicken variant"],
  /**
   * The climate that a cow is bred for.
   * @example set {_variant} to "warm" parsed as cow variant
   */
  cowvariant: [registries.climateVariants(), "cow variant"],
  /**
   * The climate that a frog grew up in.
   * @example set {_variant} to "cold" parsed as frog variant
   */
  frogvariant: [registries.climateVariants(), "frog variant"],
  /**
   * The climate that a pig is bred for.
   * @example set {_variant} to "temperate" parsed as pig variant
   */
  pigvariant: [registries.climateVariants(), "pig variant"],
  /**
   * The waters that a zombie nautilus comes from.
   * @example set {_variant} to "warm" parsed as zombie nautilus variant
   */
  zombienautilusvariant: [registries.climateVariants(), "zombie nautilus variant"],
} satisfies Record<string, Row>;

export type ConstantName = keyof typeof CONSTANTS;

export const constantTypes = Object.entries<Row>(CONSTANTS).map(
  ([name, [set, nouns, literalOrder = LITERAL_ORDER.rare]]): TypeDefinition<Constant> => ({
    name,
    nouns: nouns.split(","),
    literalOrder,
    is: instanceOf(Constant, (value) => value.set === set),
    parse: (text) => set.parse(text),
    spellings: () => set.spellings(),
    values: () => set.all,
    serializer: { write: ({ id }) => id, read: (id) => set.find(String(id)) },
  }),
);
