import type { ConstantSet } from "../data/constant-set.js";
import { genes } from "../data/constants.js";
import { professions, villagerTypes } from "../data/registries.js";
import type { BlockData } from "../values/block-data.js";
import type { Entity, Player } from "../world/entity.js";
import { type ByTag, Countdown, flag, optional, Table, Trait } from "../world/holder.js";
import type { Location } from "../world/location.js";

export const mobTarget = optional<Entity, Entity>("target");
export const isBaby = flag<Entity>("baby");
export const ages = flag<Entity>("ages", true);
export const breeds = new Trait<boolean, Entity>("breeds", (entity) => !isBaby.get(entity));
export const loveTime = new Countdown<Entity>("love");
export const isTamed = flag<Entity>("tamed");
export const owner = optional<Player, Entity>("owner");
export const isPowered = flag<Entity>("powered");
export const isSheared = flag<Entity>("sheared");
export const maxDomestication = new Trait<number, Entity>("max domestication", (horse) =>
  horse.is("llama") ? 30 : 100,
);
export const domestication = new Trait<number, Entity>("domestication", 0);
export const duplicates = flag<Entity>("duplicates", true);
export const duplicationCooldown = new Countdown<Entity>("duplication cooldown");
export const carriedBlock = optional<BlockData, Entity>("block");
export const anger = new Table<number, Entity>("anger");
export const pathGoal = optional<Entity | Location, Entity>("goal");
export const jukebox = optional<Location, Entity>("jukebox");
export const isLeftHanded = flag<Entity>("left handed");
export const picksUpItems = flag<Entity>("picks up items");
export const mobSize = new Trait<number, Entity>("size", 0);
export const villagerLevel = new Trait<number, Entity>("villager level", 1);
export const villagerExperience = new Trait<number, Entity>("villager experience", 0);
export const dyeColor = new Trait<string, Entity>("color", (entity) => (entity.is("wolf", "cat") ? "red" : "white"));

export const activities: ByTag<boolean, Entity> = {
  eating: flag("eating"),
  rolling: flag("rolling"),
  sneezing: flag("sneezing"),
  shivering: flag("shivering"),
  screaming: flag("screaming"),
  dancing: flag("dancing"),
  "playing dead": flag("playing dead"),
  "on its back": flag("on its back"),
  sleeping: flag("sleeping"),
  dashing: flag("dashing"),
  jumping: flag("jumping"),
  riptiding: flag("riptiding"),
  charging: flag("charging"),
  "stared at": flag("stared at"),
};
export const horns: ByTag<boolean, Entity> = {
  left: flag("left horn", true),
  right: flag("right horn", true),
};

/** A constant is kept as its id, as a description of entities has it. */
const constantId = (name: string, set: ConstantSet): Trait<string, Entity> => new Trait(name, () => set.all[0].id);
export const mainGene = constantId("gene", genes);
export const hiddenGene = constantId("hidden gene", genes);
export const profession = constantId("profession", professions);
export const villagerType = constantId("villager type", villagerTypes);
