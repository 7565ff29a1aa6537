import { sourceOf } from "../world/damage-source.js";
import { Direction, FACES } from "../world/direction.js";
import { entityEvent, playerEvent } from "./parents.js";
import { type DataOf, event, notice } from "./schema.js";

/** What damage and death have in common: a victim, and perhaps an attacker. */
export const attackEvent = notice("damage or death", {
  parents: [entityEvent],
  fields: { cause: "damagecause", attacker: "entity?", projectile: "projectile?", source: "damagesource?" },
  usual: { cause: (it) => (it.projectile ? "projectile" : it.attacker ? "entity_attack" : "custom") },
  values: { damagecause: "cause", projectile: "projectile", damagesource: (it) => it.source ?? sourceOf(it) },
  excludes: { types: ["entity", "commandsender", "entitydata"], hint: "write `victim` or `attacker`" },
});
export const damageEvent = event("damage", {
  parents: [attackEvent],
  changeable: { hearts: "number" },
  usual: { hearts: 1 },
});
export const deathEvent = event("death", {
  parents: [attackEvent],
  changeable: {
    drops: "itemstack[]",
    experience: "number",
    message: "packed?",
    keepsItems: "boolean",
    keepsLevel: "boolean",
  },
  values: { itemstacks: "drops" },
});
export type Death = DataOf<typeof deathEvent>;

export const healEvent = event("heal", {
  parents: [entityEvent],
  fields: { reason: "healreason" },
  changeable: { hearts: "number" },
  values: { healreason: "reason" },
  usual: { hearts: 1 },
});
export const resurrectEvent = event("resurrect", {
  parents: [entityEvent],
  fields: { slot: "slot" },
  values: { slot: "slot" },
  usual: { entity: "player", slot: ({ entity }) => entity.equipment("hand") },
});
export const combustEvent = event("combust", { parents: [entityEvent] });
export const projectileEvent = notice("projectile", {
  parents: [entityEvent],
  fields: { entity: "projectile" },
  values: { projectile: "entity", commandsender: "entity" },
  excludes: { types: ["entity"], hint: "write `projectile` or `shooter`" },
});
export const shootEvent = event("shoot", { parents: [projectileEvent] });
/** To scripts, `event-entity` is the projectile. Its `item` is the bow, and its `force` goes from 0 to 1. */
export const shootBowEvent = event("shoot bow", {
  parents: [entityEvent],
  fields: { item: "itemstack", consumed: "itemstack", force: "number" },
  changeable: { projectile: "projectile" },
  values: {
    entity: "projectile",
    projectile: "projectile",
    commandsender: "entity",
    player: ({ entity }) => (entity.is("player") ? entity : undefined),
    itemstack: "item",
    slot: (it) => it.entity.equipment("hand"),
  },
  usual: { entity: "player", item: "bow", consumed: "arrow", force: 1 },
});
export const projectileHitEvent = event("projectile hit", {
  parents: [projectileEvent],
  fields: { victim: "entity?", block: "block?" },
  values: { block: "block", direction: (it) => it.block && new Direction(FACES.up) },
});
export const explodeEvent = event("explode", {
  parents: [entityEvent],
  /** `yield` is the share of the blocks that drop their items. */
  changeable: { blocks: "block[]", yield: "number" },
  values: { blocks: "blocks" },
  usual: { entity: "creeper" },
});

/** An entity is about to explode. */
export const explosionPrimeEvent = event("explosion prime", {
  parents: [entityEvent],
  changeable: { radius: "number", isIncendiary: "boolean" },
  usual: { entity: "creeper", radius: 3 },
});
export const attemptAttackEvent = event("attempt attack", { parents: [playerEvent], fields: { victim: "entity" } });
export const collideEvent = event("projectile collide", {
  parents: [entityEvent],
  fields: { entity: "projectile", victim: "entity" },
  values: { projectile: "entity", entity: "victim" },
});
export const readyArrowEvent = event("ready arrow", {
  parents: [playerEvent],
  fields: { bow: "itemstack", arrow: "itemstack" },
  usual: { bow: "bow", arrow: "arrow" },
});
/** A thrown egg has hit something. */
export const eggEvent = notice("egg throw", {
  parents: [playerEvent],
  fields: { egg: "projectile" },
  changeable: { hatches: "boolean", number: "number", hatchling: "entitydata?" },
  values: { projectile: "egg" },
  usual: { egg: "egg", hatchling: "chicken" },
});
