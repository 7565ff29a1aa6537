import { Condition, type Context, Effect } from "skriptkit";
import { dismountEvent, mountEvent } from "../../model/events/entities.js";
import * as entityTraits from "../../model/traits/entities.js";
import { weather } from "../../model/traits/worlds.js";
import { EntityData } from "../../model/values/entity-data.js";
import { Direction } from "../../model/world/direction.js";
import { Entity, position, vehicle, velocity, wasRidden } from "../../model/world/entity.js";
import { between, type Location, lengthOf, type Point, scaled, sum, withLength } from "../../model/world/location.js";
import { hasLineOfSight } from "../../model/world/shapes.js";
import { TOP } from "../../model/world/world.js";
import { ofSpecies } from "../builders/fields.js";
import { flagCondition, holderEffect, listProperty, valueProperty } from "../builders/properties.js";
import { withStates } from "../builders/time-states.js";
import { spawn } from "./spawning.js";

/**
 * Moves entities, and what rides them, to a location.
 * @example
 * teleport {_player} to {spawn}
 * teleport {_player} 2 blocks above {_player}
 */
export class EffTeleport extends Effect.of(
  "[force] teleport %entities% (to|%-direction%) %location% [[while] retaining %-teleportflags%]",
) {
  execute(context: Context): void {
    const [entities, direction, place] = this.slots;
    const given = place.getSingle(context);
    const location = given && (direction ? direction.getSingle(context)?.from(given) : given);
    if (!location) return;
    for (const entity of entities.getArray(context)) entity.server.teleport(entity, location);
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
  `(push|thrust|pull|apply knockback to|knock[back]) %entities% [along] %direction% ${SPEED}`,
]) {
  execute(context: Context): void {
    const [aim, speed] = [this.slots[1].getSingle(context), this.slots[2]?.getSingle(context)];
    for (const entity of aim ? this.slots[0].getArray(context) : []) {
      const way = aim instanceof Direction ? aim.offset(entity.location) : between(entity.location, aim as Location);
      push(entity, scaled(way, this.hasTag("away") ? -1 : 1), speed);
    }
  }
}

/**
 * Turns entities so that they look at something.
 * @example
 * make {_shopkeeper} look at {_player}
 */
export class EffLook extends Effect.of(
  "(force|make) %livingentities% [to] (face [towards]|look [at|towards]) %entity/location%",
) {
  execute(context: Context): void {
    const target = this.slots[1].getSingle(context);
    const point = target instanceof Entity ? target.eyes : target;
    if (point)
      for (const entity of this.slots[0].getArray(context))
        position.set(entity, entity.location.facing(between(entity.eyes, point)));
  }
}

function ride(rider: Entity, mount: Entity | undefined): void {
  for (let under = mount; under; under = vehicle.get(under)) if (under === rider) return;
  const other = mount ?? vehicle.get(rider);
  if (!other || mount === vehicle.get(rider)) return;
  if (
    !rider.server.allows(mount ? mountEvent : dismountEvent, {
      entity: rider,
      mount: other,
    })
  )
    return;
  vehicle.set(rider, mount);
  if (!mount) return;
  wasRidden.set(mount, true);
  position.set(rider, mount.location);
}

/**
 * Seats entities on another, or on a new one of some kind.
 * @example
 * make {_player} ride a pig
 */
export class EffRide extends Effect.of("(make|let|force) %entities% [to] (ride|mount) [in|on] %entity/entitydata%") {
  execute(context: Context): void {
    const mount = this.slots[1].getSingle(context);
    for (const rider of mount ? this.slots[0].getArray(context) : []) {
      ride(rider, mount instanceof EntityData ? spawn(context, mount, rider.location) : mount);
    }
  }
}

/**
 * Makes entities get off what they ride, or throws off what rides them.
 * @example
 * make {_player} dismount
 * eject the passengers of {_boat}
 */
export class EffDismount extends holderEffect(
  [
    "(make|let|force) %entities% [to] (dismount|(dismount|leave) [from|of] [any|the[ir]|his|her] vehicle[s])",
    "(eject|dismount) [any|the] passenger[s] (of|from) %entities%",
  ],
  (entity, { patternIndex }) => {
    for (const rider of patternIndex === 0 ? [entity] : entity.passengers) ride(rider, undefined);
  },
) {}

/**
 * What an entity rides.
 * @example
 * delete the vehicle of {_player}
 */
export class ExprVehicle extends withStates(
  mountEvent,
  { holder: ({ entity }) => entity, future: (it) => it.mount },
  withStates(
    dismountEvent,
    { holder: ({ entity }) => entity, past: (it) => it.mount, future: () => undefined },
    valueProperty("entity", "vehicle[s] of %entities%", {
      get: (rider) => vehicle.get(rider),
      set: ride,
    }),
  ),
) {}

/**
 * What rides an entity.
 * @example
 * add {_player} to the passengers of {_boat}
 */
export class ExprPassengers extends listProperty("entities", "passenger[s] of %entities%", {
  get: (mount) => mount.passengers,
  set(mount, riders = []) {
    for (const rider of new Set([...mount.passengers, ...riders]))
      ride(rider, riders.includes(rider) ? mount : undefined);
  },
}) {}

/**
 * Whether entities ride anything, or something in particular.
 * @example
 * {_player} is riding a horse
 */
export class CondIsRiding extends Condition.of("%entities% (is|are)[not:(n't| not)] riding [%-entitydatas/entities%]") {
  check(context: Context): boolean {
    const [riders, mounts] = this.slots;
    const rides = (mount: Entity | undefined): boolean =>
      mount !== undefined && (mounts?.check(context, (wanted) => context.types.compare(mount, wanted) === 0) ?? true);
    return riders.check(context, (rider) => rides(vehicle.get(rider)), this.hasTag("not"));
  }
}

const leashHolder = ofSpecies("mob", entityTraits.leashHolder);

/**
 * Ties mobs to an entity with a lead.
 * @example
 * leash {_cow} to {_player}
 */
export class EffLeash extends Effect.of([
  "(leash|lead) %livingentities% to %entity%",
  "make %entity% (leash|lead) %livingentities%",
]) {
  execute(context: Context): void {
    const holder = this.slots[1 - this.patternIndex].getSingle(context);
    if (holder) for (const mob of this.slots[this.patternIndex].getArray(context)) leashHolder.set?.(mob, holder);
  }
}

/**
 * Takes the lead off mobs.
 * @example
 * unleash {_cow}
 */
export class EffUnleash extends holderEffect("un(leash|lead) [holder of] %livingentities%", (mob) =>
  leashHolder.set?.(mob, undefined),
) {}

/**
 * The entity that holds a mob's lead.
 * @example
 * the leash holder of {_cow} is {_player}
 */
export class ExprLeashHolder extends valueProperty("entity", "leash holder[s] of %livingentities%", {
  get: leashHolder.get,
}) {}

/**
 * Whether mobs are on a lead.
 * @example
 * {_cow} is leashed
 */
export class CondIsLeashed extends flagCondition(
  "%livingentities% are leashed",
  (mob) => leashHolder.get(mob)?.isAlive,
) {}

/**
 * Whether entities stand on a solid block.
 * @example
 * {_player} is on the ground
 */
export class CondIsOnGround extends flagCondition(
  "%entities% are on [the] ground",
  ({ location }) => location.plus({ x: 0, y: -0.01, z: 0 }).block?.data.material.isSolid,
) {}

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
export class CondLineOfSight extends Condition.of(
  "%livingentities% ((has|have) [a|not:no]|not:do[es](n't| not) have [a]) [direct] line of sight to %entities/locations%",
) {
  check(context: Context): boolean {
    const [viewers, targets] = this.slots;
    const sees = ({ eyes }: Entity): boolean =>
      targets.check(context, (target) => hasLineOfSight(eyes, target instanceof Entity ? target.eyes : target));
    return viewers.check(context, sees, this.hasTag("not"));
  }
}
