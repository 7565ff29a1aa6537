import type { Constant } from "../../model/data/constant-set.js";
import { entityChangeBlockEvent } from "../../model/events/blocks.js";
import { cloudEvent, experienceSpawnEvent, potionEffectEvent, spawnEvent } from "../../model/events/entities.js";
import { transformEvent } from "../../model/events/mobs.js";
import type { BlockData } from "../../model/values/block-data.js";
import type { PotionEffect } from "../../model/values/potion-effect.js";
import { listEditor } from "../builders/editors.js";
import { eventProperty } from "../builders/event-fields.js";
import type { Filter, Wish } from "../builders/listener.js";
import { by, listener } from "../builders/listener.js";

/**
 * An entity is about to enter a world.
 * @example
 * on spawn of creeper:
 *   cancel the event
 */
export class EvtSpawn extends listener(spawnEvent, "spawn[ing] [of %-*entitydatas%]", by("entity")) {}

/**
 * Lightning strikes.
 * @example
 * on lightning strike:
 *   broadcast "Boom at %event-location%"
 */
export class EvtLightning extends listener(spawnEvent, "lightning [strike]", () => ({ entity: "lightning_bolt" })) {}

/**
 * An orb of experience is about to appear.
 * @example
 * on experience spawn:
 *   add 5 to the spawned experience
 */
export class EvtExperienceSpawn extends listener(experienceSpawnEvent, [
  "[e]xp[erience] [orb] spawn",
  "spawn of [a[n]] [e]xp[erience] [orb]",
]) {}

/**
 * An entity is about to get a status effect, or to have it taken away.
 * @example
 * on entity potion effect of poison:
 *   cancel the event
 */
export class EvtPotionEffect extends listener(
  potionEffectEvent,
  "[entity] potion effect [modif[y|ication]] [[of] %-*potioneffecttypes%] [%-*potionactions%] [due to %-*potioncauses%]",
  ({ slots }) => ({
    effect: { wish: slots[0], fits: ({ type }: PotionEffect, wanted: Constant) => type === wanted },
    action: slots[1],
    cause: slots[2],
  }),
) {}

/**
 * The cloud of a lingering potion is about to work on those who stand in it.
 * @example
 * on area cloud effect:
 *   remove all players from the affected entities
 */
export class EvtAreaCloud extends listener(cloudEvent, "(area|AoE) [cloud] effect") {}

/**
 * The entities on which a lingering potion's cloud is about to work.
 * @example
 * on area cloud effect:
 *   clear the affected entities
 */
export class ExprAffectedEntities extends eventProperty(
  "livingentities",
  "[the] affected entities",
  [cloudEvent],
  "affected",
  listEditor("livingentities"),
) {}

/**
 * An entity is about to turn into others, which are `event-entities`.
 * @example
 * on a zombie transforming due to curing:
 *   broadcast "A villager is back."
 */
export class EvtEntityTransform extends listener(
  transformEvent,
  "(entit(y|ies)|%-*entitydatas%) transform[ing] [due to %-*transformreasons%]",
  ({ slots }) => ({ entity: slots[0], reason: slots[1] }),
) {}

const NO_AIR: Filter = { wish: "stone", fits: ({ isAir }: BlockData) => !isAir };
const BLOCK_CHANGES: readonly (readonly [string, string, (Wish | Filter)?])[] = [
  ["enderman place", "enderman", NO_AIR],
  ["enderman pickup", "enderman", "air"],
  ["sheep eat", "sheep"],
  ["silverfish enter", "silverfish", NO_AIR],
  ["silverfish exit", "silverfish", "air"],
  ["falling block fall[ing]", "falling_block", "air"],
  ["falling block land[ing]", "falling_block", NO_AIR],
];

/**
 * An entity is about to change a block. `event-block data` is what it will be.
 * @example
 * on enderman pickup:
 *   cancel the event
 */
export class EvtEntityBlockChange extends listener(
  entityChangeBlockEvent,
  [...BLOCK_CHANGES.map(([words]) => words), "(entity|%-*entitydatas%) chang(e|ing) block[s]"],
  ({ patternIndex, slots }) => {
    const [, entity = slots[0], next] = BLOCK_CHANGES[patternIndex] ?? [];
    return { entity, next };
  },
) {}
