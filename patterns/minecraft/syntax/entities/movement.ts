import { Condition, type Context, Effect, type Expression } from "skriptkit";
import type { Constant } from "../../model/data/constant-set.js";
import { spawnedAt } from "../../model/traits/entities.js";
import { weather } from "../../model/traits/worlds.js";
import { Direction } from "../../model/world/direction.js";
import { Entity, position, vehicle, velocity } from "../../model/world/entity.js";
import {
  between,
  Location,
  lengthOf,
  type Point,
  scaled,
  sum,
  viewVector,
  withLength,
  ZERO,
} from "../../model/world/location.js";
import { hasLineOfSight } from "../../model/world/shapes.js";
import { TOP } from "../../model/world/world.js";
import { flagCondition } from "../builders/properties.js";

function teleport(entity: Entity, to: Location, flags: readonly Constant[]): void {
  const keeps = (ids: RegExp): boolean => flags.some(({ id }) => ids.test(id));
  const [before, mount] = [position.get(entity), vehicle.get(entity)];
  entity.server.teleport(entity, to);
  if (position.get(entity) === before) return;
  const { x, y, z } = velocity.get(entity);
  velocity.set(entity, { x: keeps(/^x(yz)?_/) ? x : 0, y: keeps(/^(xyz|y)_/) ? y : 0, z: keeps(/^(xy)?z_/) ? z : 0 });
  if (!mount || !keeps(/^vehicle$/)) return;
  vehicle.set(entity, mount);
  position.set(mount, entity.location);
}

/**
 * Moves entities, and what rides them, to a location. They lose their velocity and their vehicle, unless they retain it.
 * @example
 * teleport {_player} to {spawn}
 * teleport {_player} 2 blocks above {_player}
 */
export class EffTeleport extends Effect.of(
  "[force] teleport %entities% (to|%-direction%) %location% [[while] retaining %-teleportflags%]",
) {
  execute(context: Context): void {
    const [entities, direction, place, flags] = this.slots;
    const given = place.getSingle(context);
    const location = given && (direction ? direction.getSingle(context)?.from(given) : given);
    if (!location) return;
    for (const entity of entities.getArray(context)) teleport(entity, location, flags?.getArray(context) ?? []);
  }
}

function push(entity: Entity, way: Point, speed: number | undefined): void {
  const added = speed === undefined ? way : withLength(way, speed);
  if (Number.isFinite(lengthOf(added))) velocity.set(entity, sum(velocity.get(entity), added));
}

const SPEED = "[(at|with) [a] (speed|velocity|force|strength) [of] %-number%]";

/**
 * Adds to the velocity of entities. In the simulation they keep it, and stay where they are.
 * @example
 * push {_player} upwards at speed 2
 * push {_player} away from {_boss}
 */
export class EffPush extends Effect.of([
  `(push|thrust|pull) %entities% (towards|away:away from) %location% ${SPEED}`,
  `(push|thrust|pull) %entities% [along] %direction% ${SPEED}`,
]) {
  execute(context: Context): void {
    const [aim, speed] = [this.slots[1].getSingle(context), this.slots[2]?.getSingle(context)];
    for (const entity of aim ? this.slots[0].getArray(context) : []) {
      const way = aim instanceof Direction ? aim.offset(entity.location) : between(entity.location, aim as Location);
      push(entity, scaled(way, this.hasTag("away") ? -1 : 1), speed);
    }
  }
}

const isOnGround = ({ location }: Entity): boolean =>
  location.plus({ x: 0, y: -0.01, z: 0 }).block?.data.material.isSolid === true;

/**
 * Pushes entities as a blow does: along the ground, with a hop, and less if they resist knockback. It halves the
 * velocity that they had. Without a direction, the way is left to chance.
 * @example
 * knockback {_zombie} north with strength 2
 */
export class EffKnockback extends Effect.of(
  `(apply knockback to|knock[back]) %livingentities% [[along] %-direction%] ${SPEED}`,
) {
  execute(context: Context): void {
    const [entities, direction, force] = this.slots;
    for (const entity of entities.getArray(context)) {
      const strength = (force?.getSingle(context) ?? 1) * (1 - entity.attribute("knockback_resistance"));
      if (!(strength > 0 && Number.isFinite(strength))) continue;
      const level = { ...(direction?.getSingle(context)?.offset(entity.location) ?? ZERO), y: 0 };
      const way = lengthOf(level) > 1e-5 ? level : viewVector(context.engine.random() * 360, 0);
      const old = velocity.get(entity);
      // The game finds the ground under a mob in its first tick.
      const hops = isOnGround(entity) && (entity.is("player") || spawnedAt.get(entity) < entity.server.now());
      const y = hops ? Math.min(0.4, old.y / 2 + strength) : old.y;
      velocity.set(entity, { ...sum(scaled(old, 0.5), withLength(way, strength)), y });
    }
  }
}

const LOOK = "(force|make) %livingentities% [to] (face [towards]|look [at|towards])";
const HEAD = "[(at|with) [head] [rotation] speed %-number%] [[and] max[imum] [head] pitch %-number%]";

/**
 * Turns entities so that they look at something, or along a vector. In the simulation a turn takes no time, at any speed.
 * @example
 * make {_shopkeeper} look at {_player}
 * make {_shopkeeper} face {_player}'s feet with head rotation speed 10 and max head pitch 20
 */
export class EffLook extends Effect.of([
  `${LOOK} %entity%'[s] (:feet|eyes) ${HEAD}`,
  `${LOOK} [the] (:feet|eyes) of %entity% ${HEAD}`,
  `${LOOK} %entity/location/vector% ${HEAD}`,
]) {
  execute(context: Context): void {
    const target = (this.slots[1] as Expression<Entity | Point>).getSingle(context);
    const point = target instanceof Entity ? (this.hasTag("feet") ? target.location : target.eyes) : target;
    const limit = Math.abs(this.slots[3]?.getSingle(context) ?? 90);
    for (const entity of point ? this.slots[0].getArray(context) : []) {
      const turned = entity.location.facing(point instanceof Location ? between(entity.eyes, point) : (point as Point));
      position.set(entity, Object.assign(turned, { pitch: Math.max(-limit, Math.min(limit, turned.pitch)) }));
    }
  }
}

/**
 * Whether entities stand on a solid block.
 * @example
 * {_player} is on the ground
 */
export class CondIsOnGround extends flagCondition("%entities% are on [the] ground", isOnGround) {}

/**
 * Whether entities have their feet in water or in lava.
 * @example
 * {_player} is in water
 */
export class CondIsInFluid extends flagCondition(
  "%entities% are in (:water|:lava|bubble_column:[a] bubble[ ]column)",
  ({ location }, { tags }) => location.block?.id === tags[0],
) {}

function isRainedOn({ location: { block } }: Entity): boolean {
  if (!block || weather.get(block.world).id === "clear") return false;
  for (let y = 1; block.y + y <= TOP; y++) if (!block.plus({ x: 0, y, z: 0 }).data.isAir) return false;
  return true;
}

/**
 * Whether entities stand under the open sky while it rains. They are also wet in water.
 * @example
 * {_player} is in rain
 */
export class CondIsWet extends flagCondition(
  "%entities% are (in rain|:wet)",
  (entity, element) =>
    isRainedOn(entity) || (element.hasTag("wet") && /^(water|bubble_column)$/.test(entity.location.block?.id ?? "")),
) {}

/**
 * Whether no solid block stands between an entity's eyes and something.
 * @example
 * {_guard} has a line of sight to {_player}
 */
export class CondHasLineOfSight extends Condition.of(
  "%livingentities% ((has|have) [a|not:no]|not:do[es](n't| not) have [a]) [direct] line of sight to %entities/locations%",
) {
  check(context: Context): boolean {
    const [viewers, targets] = this.slots;
    const sees = ({ eyes }: Entity): boolean =>
      targets.check(context, (target) => hasLineOfSight(eyes, target instanceof Entity ? target.eyes : target));
    return viewers.check(context, sees, this.hasTag("not"));
  }
}
