import type { Constant } from "../data/constant-set.js";
import { Experience } from "../values/amounts.js";
import type { PotionEffect } from "../values/potion-effect.js";
import type { Entity, Player } from "../world/entity.js";
import type { Location } from "../world/location.js";
import { entityEvent, playerEvent } from "./parents.js";
import { event, type Fields, type OfEntity, type OfPlayer } from "./schema.js";

export const tameEvent = event<OfPlayer<OfEntity>>("tame", [playerEvent], { entity: "entity" });

export type Movement = OfEntity<{ readonly from: Location; readonly to: Location }>;
const travel: Fields<Movement> = {
  location: "to",
  "past location": "from",
  "future location": "to",
  "past world": (it) => it.from.world,
  "future world": (it) => it.to.world,
  block: (it) => it.to.plus({ x: 0, y: -0.5, z: 0 }).block,
  chunk: (it) => it.to.block?.chunk,
  "past chunk": (it) => it.from.block?.chunk,
};
export const moveEvent = event<Movement>("move", [entityEvent], travel);
export const teleportEvent = event<Movement & { readonly cause: Constant }>("teleport", [entityEvent], {
  ...travel,
  teleportcause: "cause",
});

export const spawnEvent = event<OfEntity<{ readonly reason: Constant }>>("spawn", [entityEvent], {
  spawnreason: "reason",
});
export type Riding = OfEntity<{ readonly mount: Entity; readonly isMounting: boolean }>;
export const mountEvent = event<Riding>("mount", [entityEvent], { vehicle: "mount" });
export const dismountEvent = event<Riding>("dismount", [entityEvent], { vehicle: "mount" });
export const targetEvent = event<OfEntity<{ readonly target?: Entity }>>("target", [entityEvent]);
export const potionEffectEvent = event<OfEntity<{ readonly effect: PotionEffect; readonly action: Constant }>>(
  "potion effect",
  [entityEvent],
  { potioneffect: "effect", potionaction: "action" },
);

export const swimToggleEvent = event<OfEntity>("swim toggle", [entityEvent]);
export const glideToggleEvent = event<OfEntity>("glide toggle", [entityEvent]);
export const experienceSpawnEvent = event<{ readonly location: Location; experience: number }>("experience spawn", [], {
  location: "location",
  experience: (it) => new Experience(it.experience),
});
export type Breeding = OfEntity<{
  readonly mother: Entity;
  readonly father: Entity;
  readonly breeder: Player;
  experience: number;
}>;
export const breedEvent = event<Breeding>("breed", [entityEvent]);
