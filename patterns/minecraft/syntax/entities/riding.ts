import { type ChangeMode, Condition, type Context, Effect, PropertyExpression } from "skriptkit";
import { dismountEvent, mountEvent } from "../../model/events/entities.js";
import * as entityTraits from "../../model/traits/entities.js";
import { EntityData } from "../../model/values/entity-data.js";
import { type Entity, position, vehicle, wasRidden } from "../../model/world/entity.js";
import { ofSpecies } from "../builders/fields.js";
import { flagCondition, holderEffect, valueProperty } from "../builders/properties.js";
import { withStates } from "../builders/time-states.js";
import { spawn } from "./spawning.js";

/** An entity as it is, or a new one of a kind where `other` stands. */
const entityFor = (context: Context, given: unknown, other: Entity): Entity | undefined =>
  given instanceof EntityData ? spawn(context, given, other.location) : (given as Entity);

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
      ride(rider, entityFor(context, mount, rider));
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
 * What an entity rides. Set to a kind of entity, it is a new one. Deleting it removes the vehicle from the world.
 * @example
 * set the vehicle of {_player} to a saddled pig
 */
export class ExprVehicle extends withStates(
  mountEvent,
  { holder: ({ entity }) => entity, future: (it) => it.mount },
  withStates(
    dismountEvent,
    { holder: ({ entity }) => entity, past: (it) => it.mount, future: () => undefined },
    PropertyExpression.of("entity", "vehicle[s] [of %entities%]"),
  ),
) {
  protected read(rider: Entity): Entity | undefined {
    return vehicle.get(rider);
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return mode === "set" ? "entity/entitydata" : super.acceptChange(mode);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    if (mode !== "set") super.change(context, delta, mode);
    else for (const rider of this.holders.getArray(context)) ride(rider, entityFor(context, delta[0], rider));
  }
}

/**
 * What rides an entity. Adding a kind of entity spawns one, and removing a kind throws off all of it.
 * @example
 * add {_player} and a cow to the passengers of {_boat}
 */
export class ExprPassenger extends PropertyExpression.of("entities", "passenger[s] of %entities%") {
  protected read(mount: Entity): Entity[] {
    return mount.passengers;
  }

  override acceptChange(): string {
    return "entities/entitydatas";
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const isRemoving = mode === "remove" || mode === "remove all";
    const goes = (rider: Entity): boolean =>
      isRemoving
        ? delta.some((given) => context.types.compare(rider, given) === 0)
        : mode !== "add" && !delta.includes(rider);
    for (const mount of this.holders.getArray(context)) {
      for (const rider of mount.passengers.filter(goes)) ride(rider, undefined);
      for (const given of isRemoving ? [] : delta) {
        const rider = entityFor(context, given, mount);
        if (rider) ride(rider, mount);
      }
    }
  }
}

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
export class CondLeashed extends flagCondition(
  "%livingentities% are leashed",
  (mob) => leashHolder.get(mob)?.isAlive,
) {}
