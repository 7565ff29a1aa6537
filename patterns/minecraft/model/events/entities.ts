import { Experience } from "../values/amounts.js";
import type { Location } from "../world/location.js";
import { entityEvent, playerEvent } from "./parents.js";
import { event, type Values } from "./schema.js";

export const spawnEvent = event("spawn", {
  parents: [entityEvent],
  fields: { reason: "spawnreason" },
  values: { spawnreason: "reason" },
});
export const experienceSpawnEvent = event("experience spawn", {
  fields: { location: "location" },
  changeable: { experience: "number" },
  values: { location: "location", experience: (it) => new Experience(it.experience) },
});

const travel: Values<{ readonly from: Location; readonly to: Location }> = {
  location: "to",
  "past location": "from",
  "future location": "to",
  "past world": (it) => it.from.world,
  "future world": (it) => it.to.world,
  block: (it) => it.to.plus({ x: 0, y: -0.5, z: 0 }).block,
  chunk: (it) => it.to.block?.chunk,
  "past chunk": (it) => it.from.block?.chunk,
};
export const moveEvent = event("move", {
  parents: [entityEvent],
  fields: { from: "location", to: "location" },
  values: travel,
});
export const teleportEvent = event("teleport", {
  parents: [entityEvent],
  fields: { from: "location", to: "location", cause: "teleportcause" },
  values: { ...travel, teleportcause: "cause" },
});
export const swimToggleEvent = event("swim toggle", { parents: [entityEvent] });
export const glideToggleEvent = event("glide toggle", { parents: [entityEvent] });

const riding = {
  parents: [entityEvent],
  fields: { mount: "entity", isMounting: "boolean" },
  values: { vehicle: "mount" },
} as const;
export const mountEvent = event("mount", riding);
export const dismountEvent = event("dismount", riding);

export const targetEvent = event("target", { parents: [entityEvent], fields: { target: "entity?" } });
export const potionEffectEvent = event("potion effect", {
  parents: [entityEvent],
  fields: { effect: "potioneffect", action: "potionaction" },
  values: { potioneffect: "effect", potionaction: "action" },
});
export const tameEvent = event("tame", {
  parents: [playerEvent],
  fields: { entity: "entity" },
  values: { entity: "entity" },
});
export const breedEvent = event("breed", {
  parents: [entityEvent],
  fields: { mother: "entity", father: "entity", breeder: "player" },
  changeable: { experience: "number" },
});
