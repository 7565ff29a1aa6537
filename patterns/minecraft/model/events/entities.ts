import { Experience } from "../values/amounts.js";
import type { Location } from "../world/location.js";
import { blockEvent, entityEvent, playerEvent } from "./parents.js";
import { event, type Values } from "./schema.js";

export const spawnEvent = event("spawn", {
  parents: [entityEvent],
  fields: { reason: "spawnreason" },
  values: { spawnreason: "reason" },
});
export const experienceSpawnEvent = event("experience spawn", {
  fields: { location: "location" },
  changeable: { experience: "number" },
  values: { location: "location", world: (it) => it.location.world, experience: (it) => new Experience(it.experience) },
  usual: { experience: 1 },
});

type Travel = { readonly from: Location; readonly to: Location };
const travel: Values<Travel> = {
  location: "to",
  "past location": "from",
  "future location": "to",
  "past world": (it) => it.from.world,
  "future world": (it) => it.to.world,
  block: (it) => it.to.plus({ x: 0, y: -0.5, z: 0 }).block,
  chunk: (it) => it.to.block?.chunk,
  "past chunk": (it) => it.from.block?.chunk,
};
/** Far enough to be in another chunk, and turned round. */
const away = { to: ({ from }: Travel) => Object.assign(from.plus({ x: 16, y: 0, z: 0 }), { yaw: from.yaw + 90 }) };
export const moveEvent = event("move", {
  parents: [entityEvent],
  fields: { from: "location", to: "location" },
  values: travel,
  usual: { ...away, entity: "player" },
});
const leap = {
  parents: [entityEvent],
  fields: { cause: "teleportcause" },
  changeable: { from: "location", to: "location" },
  values: { ...travel, teleportcause: "cause" },
} as const;
export const teleportEvent = event("teleport", { ...leap, usual: { ...away, entity: "player" } });
export const entityPortalEvent = event("entity portal", { ...leap, usual: { ...away, cause: "nether_portal" } });
export const portalEvent = event("portal", {
  ...leap,
  parents: [playerEvent, blockEvent],
  values: { ...leap.values, block: "block" },
  usual: { ...away, cause: "nether_portal", block: "nether_portal" },
});
export const portalEnterEvent = event("portal enter", { parents: [entityEvent] });
export const swimToggleEvent = event("swim toggle", { parents: [entityEvent], usual: { entity: "player" } });
export const glideToggleEvent = event("glide toggle", { parents: [entityEvent], usual: { entity: "player" } });

const riding = {
  parents: [entityEvent],
  fields: { mount: "entity" },
  values: { vehicle: "mount" },
  usual: { entity: "player", mount: "horse" },
} as const;
export const mountEvent = event("mount", riding);
export const dismountEvent = event("dismount", riding);

/** Its `effect` is the one that comes or goes, and `before` the one that the entity has of that type. */
export const potionEffectEvent = event("potion effect", {
  parents: [entityEvent],
  fields: { effect: "potioneffect", before: "potioneffect?", action: "potionaction", cause: "potioncause" },
  values: {
    potioneffect: "effect",
    "past potioneffect": "before",
    potioneffecttype: (it) => it.effect.type,
    potionaction: "action",
    potioncause: "cause",
  },
  usual: { effect: "speed" },
});
export const cloudEvent = event("area cloud effect", {
  parents: [entityEvent],
  fields: { effect: "potioneffecttype" },
  changeable: { affected: "livingentity[]" },
  values: { livingentities: "affected", potioneffecttype: "effect" },
  usual: { entity: "area_effect_cloud" },
});
export const fireworkEvent = event("firework explode", {
  parents: [entityEvent],
  fields: { effect: "fireworkeffect?", colors: "color[]" },
  values: { projectile: "entity", fireworkeffect: "effect", colors: "colors" },
  usual: { entity: "firework_rocket", colors: ({ effect }) => effect?.colors },
});
