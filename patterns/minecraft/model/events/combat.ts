import { entityEvent } from "./parents.js";
import { type DataOf, event, notice } from "./schema.js";

export const attackEvent = notice("damage or death", {
  parents: [entityEvent],
  fields: { cause: "damagecause", attacker: "entity?", projectile: "projectile?" },
  values: { damagecause: "cause", projectile: "projectile" },
  excludes: { types: ["entity", "commandsender", "entitydata"], hint: "write `victim` or `attacker`" },
});
export const damageEvent = event("damage", { parents: [attackEvent], changeable: { hearts: "number" } });
export const deathEvent = event("death", {
  parents: [attackEvent],
  changeable: {
    drops: "itemstack[]",
    experience: "number",
    message: "string?",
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
});
export const resurrectEvent = event("resurrect", {
  parents: [entityEvent],
  fields: { slot: "slot" },
  values: { slot: "slot" },
});
export const combustEvent = event("combust", { parents: [entityEvent] });
export const projectileEvent = notice("projectile", {
  parents: [entityEvent],
  values: { projectile: "entity", commandsender: "entity" },
  excludes: { types: ["entity"], hint: "write `projectile` or `shooter`" },
});
export const shootEvent = event("shoot", { parents: [projectileEvent] });
export const shootBowEvent = event("shoot bow", {
  parents: [entityEvent],
  fields: { projectile: "projectile", item: "itemstack" },
  values: { projectile: "projectile", itemstack: "item" },
});
export const projectileHitEvent = event("projectile hit", {
  parents: [projectileEvent],
  fields: { victim: "entity?", block: "block?" },
  values: { block: "block" },
});
export const explodeEvent = event("explode", {
  parents: [entityEvent],
  changeable: { blocks: "block[]" },
  values: { blocks: "blocks" },
});
