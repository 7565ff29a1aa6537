import { despawns, staysLoaded } from "../../model/traits/entities.js";
import type { Entity } from "../../model/world/entity.js";
import { Block } from "../../model/world/world.js";
import { type Field, ofSpecies } from "../builders/fields.js";
import { flagCondition, flagEffect } from "../builders/properties.js";

const itemDespawns = ofSpecies("item", despawns);

const isPersistent: Field<Entity | Block, boolean> = {
  get: (holder) => (holder instanceof Block ? holder.data.state("persistent") === "true" : staysLoaded.get(holder)),
  set(holder, isOn) {
    if (holder instanceof Block) holder.data = holder.data.with("persistent", String(isOn));
    else staysLoaded.set(holder, isOn);
  },
};

/**
 * Has entities saved with their world, or leaves kept from decaying. It can also stop that.
 * @example
 * prevent {_minion} from persisting
 */
export class EffPersistent extends flagEffect(
  [
    "make %entities/blocks% [:not] persist[ent]",
    "force %entities/blocks% to [:not] persist",
    "(not:prevent) %entities/blocks% from persisting",
  ],
  isPersistent,
) {}

/**
 * Whether entities are saved with their world, or leaves do not decay.
 * @example
 * {_minion} is persistent
 */
export class CondIsPersistent extends flagCondition("%entities/blocks% are persistent", isPersistent) {}

/**
 * Lets dropped items vanish after a while, or keeps them.
 * @example
 * prevent {_prize} from naturally despawning
 */
export class EffItemDespawn extends flagEffect(
  [
    "not:(prevent|disallow) %itementities% from (naturally despawning|despawning naturally)",
    "allow natural despawning of %itementities%",
    "allow %itementities% to (naturally despawn|despawn naturally)",
  ],
  itemDespawns,
) {}

/**
 * Whether dropped items vanish after a while.
 * @example
 * {_prize} can despawn naturally
 */
export class CondItemDespawn extends flagCondition(
  [
    "%itementities% can (despawn naturally|naturally despawn)",
    "%itementities% will (despawn naturally|naturally despawn)",
  ],
  itemDespawns,
) {}

/**
 * Lets mobs vanish when no player is near, or keeps them.
 * @example
 * prevent {_boss} from despawning
 */
export class EffEntityUnload extends flagEffect(
  [
    "make %livingentities% despawn[able] (on chunk unload|when far away)",
    "force %livingentities% to despawn (on chunk unload|when far away)",
    "(not:prevent) %livingentities% from despawning [on chunk unload|when far away]",
  ],
  despawns,
) {}

/**
 * Whether mobs vanish when no player is near.
 * @example
 * {_boss} can despawn when far away
 */
export class CondEntityUnload extends flagCondition(
  "%livingentities% can despawn (on chunk unload|when far away)",
  despawns,
) {}
