import {
  damageEvent,
  deathEvent,
  explodeEvent,
  healEvent,
  projectileHitEvent,
  shootEvent,
} from "../../model/events/combat.js";
import { dismountEvent, mountEvent, moveEvent, spawnEvent, teleportEvent } from "../../model/events/entities.js";
import { itemSpawnEvent } from "../../model/events/items.js";
import { weatherEvent, worldLoadEvent, worldUnloadEvent } from "../../model/events/worlds.js";
import { listener } from "../builders/listener.js";

/**
 * An entity is about to be hurt.
 * @example
 * on damage of player by zombie:
 *   set the damage to the damage * 2
 */
export class EvtDamage extends listener(
  damageEvent,
  "damag(e|ing) [of %-*entitydatas%] [by %-*entitydatas%]",
  ({ entity, attacker, projectile }, passes) => passes(0, entity) && passes(1, attacker, projectile),
) {}

/**
 * A living entity dies.
 * @example
 * on death of player:
 *   set {deaths::%victim%} to location of the victim
 */
export class EvtDeath extends listener(deathEvent, "death [of %-*entitydatas%]", ({ entity }, passes) =>
  passes(0, entity),
) {}

/**
 * An entity regains health by itself.
 * @example
 * on heal of player:
 *   cancel the event
 */
export class EvtHeal extends listener(
  healEvent,
  [
    "heal[ing] [of %-*entitydatas%] [(from|due to|by) %-*healreasons%]",
    "%*entitydatas% heal[ing] [(from|due to|by) %-*healreasons%]",
  ],
  ({ entity, reason }, passes) => passes(0, entity) && passes(1, reason),
) {}

/**
 * An entity is about to enter a world.
 * @example
 * on spawn of creeper:
 *   cancel the event
 */
export class EvtSpawn extends listener(spawnEvent, "spawn[ing] [of %-*entitydatas%]", ({ entity }, passes) =>
  passes(0, entity),
) {}

/**
 * A dropped item is about to enter a world.
 * @example
 * on item spawn of tnt:
 *   cancel the event
 */
export class EvtItemSpawn extends listener(
  itemSpawnEvent,
  "item spawn[ing] [[of] %-*itemtypes%]",
  ({ entity }, passes) => passes(0, entity),
) {}

/**
 * A projectile is shot.
 * @example
 * on shoot:
 *   set metadata "origin" of the projectile to location of the shooter
 */
export class EvtShoot extends listener(shootEvent, "[projectile] (shoot|launch)") {}

/**
 * A projectile hits a block or an entity.
 * @example
 * on projectile hit:
 *   strike lightning at the projectile
 */
export class EvtProjectileHit extends listener(projectileHitEvent, "projectile hit") {}

/**
 * An entity is about to be teleported.
 * @example
 * on player teleport:
 *   set {back::%player%} to past event-location
 */
export class EvtTeleport extends listener(teleportEvent, "[%-*entitydatas%] teleport[ing]", ({ entity }, passes) =>
  passes(0, entity),
) {}

const MOVE = "move:(move|walk|step)";
const TURN = "turn:(turn[ing] around|rotate)";

/**
 * An entity goes somewhere else, or looks somewhere else.
 * @example
 * on player move:
 *   {frozen::%player%} is set
 *   cancel the event
 */
export class EvtMove extends listener(
  moveEvent,
  `%*entitydata% (${MOVE} [or (${TURN})]|${TURN} [or (${MOVE})])`,
  ({ entity, from, to }, passes, element) =>
    passes(0, entity) &&
    ((element.hasTag("move") && from.distanceTo(to) > 0) ||
      (element.hasTag("turn") && (from.yaw !== to.yaw || from.pitch !== to.pitch))),
) {}

/**
 * A player steps onto another block.
 * @example
 * on walking on gold block:
 *   push the player upwards
 */
export class EvtStepOn extends listener(
  moveEvent,
  "(step|walk)[ing] (on|over) %*itemtypes%",
  ({ from, to }, passes) =>
    from.block?.address !== to.block?.address && passes(0, to.plus({ x: 0, y: -0.5, z: 0 }).block),
) {}

/**
 * An entity is about to ride another.
 * @example
 * on mount:
 *   cancel the event
 */
export class EvtMount extends listener(mountEvent, "mount[ing]") {}

/**
 * An entity is about to get off another.
 * @example
 * on dismount:
 *   cancel the event
 */
export class EvtDismount extends listener(dismountEvent, "dismount[ing]") {}

/**
 * An entity explodes.
 * @example
 * on explode:
 *   clear the exploded blocks
 */
export class EvtExplode extends listener(explodeEvent, "explo(d(e|ing)|sion)") {}

/**
 * Lightning strikes.
 * @example
 * on lightning strike:
 *   broadcast "Boom at %event-location%"
 */
export class EvtLightning extends listener(spawnEvent, "lightning [strike]", ({ entity }) =>
  entity.is("lightning_bolt"),
) {}

/**
 * The weather is about to change.
 * @example
 * on weather change to rain:
 *   cancel the event
 */
export class EvtWeather extends listener(weatherEvent, "weather change [to %-*weathertypes%]", ({ weather }, passes) =>
  passes(0, weather),
) {}

/**
 * A world has been loaded.
 * @example
 * on world load:
 *   set the time in event-world to noon
 */
export class EvtWorldLoad extends listener(worldLoadEvent, "world load[ing] [of %-strings%]", ({ world }, passes) =>
  passes(0, world),
) {}

/**
 * A world is about to be unloaded.
 * @example
 * on world unload of "arena":
 *   cancel the event
 */
export class EvtWorldUnload extends listener(
  worldUnloadEvent,
  "world unload[ing] [of %-strings%]",
  ({ world }, passes) => passes(0, world),
) {}

/**
 * A player walks into another chunk.
 * @example
 * on player enters a chunk:
 *   send action bar {claims::%event-chunk%}
 */
export class EvtChunkEnter extends listener(
  moveEvent,
  "[player] enter[s] [a] chunk",
  ({ from, to }) => from.block?.chunk.address !== to.block?.chunk.address,
) {}
