import {
  type Context,
  type Expression,
  type Parser,
  SimpleExpression,
  type Type,
  type TypeSystem,
  type Verdict,
} from "skriptkit";
import { speciesOfKind } from "../../model/data/entities.js";
import { targetEvent } from "../../model/events/mobs.js";
import { readEntityData } from "../../model/names/entities.js";
import { readItem } from "../../model/names/items.js";
import { mobTarget } from "../../model/traits/mobs.js";
import type { EntityData } from "../../model/values/entity-data.js";
import { serverOf } from "../../model/world/current.js";
import type { Entity } from "../../model/world/entity.js";
import { Location } from "../../model/world/location.js";
import { targetEntityOf } from "../../model/world/shapes.js";
import { World } from "../../model/world/world.js";
import { withStates } from "../builders/time-states.js";

const TYPES_BY_KIND = {
  player: "player",
  living: "livingentity",
  projectile: "projectile",
  item: "itementity",
  display: "display",
};

/** The narrowest type that all entities of these descriptions have. */
export function typeOfEntities(types: TypeSystem, descriptions: readonly EntityData[]): Type {
  const areAll = (kind: string): boolean =>
    descriptions.every((data) => speciesOfKind(data.kind).every(({ kinds }) => kinds.has(kind)));
  const fitting = descriptions.length > 0 && Object.entries(TYPES_BY_KIND).find(([kind]) => areAll(kind));
  return types.get(fitting ? fitting[1] : "entity");
}

const KINDS = "[all:all [[of] the]|the] (%-*entitydatas%|entities of type[s] %-entitydatas%)";

/**
 * All entities of some kinds: everywhere, in worlds or chunks, within a radius, or in the box between two corners.
 * @example
 * loop all players:
 *   kill all zombies in radius 10 of loop-player
 */
export class ExprEntities extends SimpleExpression.of(
  "entities",
  [
    `${KINDS} [(in|of) [world[s]] %-worlds/chunks%]`,
    `${KINDS} (within|[with]in radius) %number% [block[s]|met(er|re)[s]] (of|around) %location%`,
    `${KINDS} within %location% and %location%`,
  ],
  { priority: "matches-everything" },
) {
  private written: readonly EntityData[] = [];

  override init(parser: Parser): Verdict {
    const [literal, , place] = this.slots;
    this.written = literal?.getAll(parser.createContext()) ?? [];
    if (!literal || this.hasTag("all")) return true;
    // A bare `zombie` is a kind of entity, and a bare `arrows` an item.
    const isPlural = this.written.every(
      ({ isPlural, name }) => isPlural || (place !== undefined && /(sheep|fish|cod|salmon)$/.test(name)),
    );
    return isPlural && (place !== undefined || readItem(String(literal)) === undefined);
  }

  protected get(context: Context): Entity[] {
    const kinds = this.slots[1]?.getAll(context) ?? this.written;
    const isInPlace = this.placeTest(context);
    return serverOf(context)
      .entities()
      .filter((entity) => kinds.some((kind) => entity.fits(kind)) && isInPlace(entity.location));
  }

  override get possibleTypes(): readonly Type[] {
    return [typeOfEntities(this.types, this.written)];
  }

  override isLoopOf(name: string): boolean {
    const named = readEntityData(name);
    return named !== undefined && this.written.every((data) => named.includes(data));
  }

  private placeTest(context: Context): (location: Location) => boolean {
    const [, , first, second] = this.slots as readonly (Expression | undefined)[];
    const [one, other] = [first?.getArray(context), second?.getSingle(context)];
    if (this.patternIndex === 0) {
      const isIn = (location: Location, place: unknown): boolean =>
        place instanceof World ? location.world === place : context.types.compare(location.block?.chunk, place) === 0;
      return (location) => one?.some((place) => isIn(location, place)) ?? true;
    }
    if (one?.[0] === undefined || !(other instanceof Location)) return () => false;
    const [bound] = one;
    return (location) =>
      bound instanceof Location ? location.isWithin(bound, other) : location.distanceTo(other) <= Number(bound);
  }
}

/**
 * The nearest entity of each kind to a place, or to another entity.
 * @example
 * set {_prey} to the nearest cow relative to {_wolf}
 */
export class ExprNearestEntity extends SimpleExpression.of("entity", [
  "[the] (nearest|closest) %*entitydatas% [[relative] to %entity/location%]",
  "[the] %*entitydatas% (nearest|closest) [to %entity/location%]",
]) {
  override init(parser: Parser): Verdict {
    const names = this.slots[0].getAll(parser.createContext()).map(String);
    return new Set(names).size === names.length || "a kind of entity is named twice here";
  }

  protected get(context: Context): Entity[] {
    const origin = this.slots[1].getSingle(context);
    const from = origin instanceof Location ? origin : origin?.location;
    if (!from) return [];
    const distance = ({ location }: Entity): number => location.distanceTo(from);
    const others = serverOf(context)
      .entities()
      .filter((entity) => entity !== origin && Number.isFinite(distance(entity)));
    const nearestFirst = others.sort((a, b) => distance(a) - distance(b));
    return this.slots[0].getAll(context).flatMap((kind) => nearestFirst.find((entity) => entity.fits(kind)) ?? []);
  }
}

const RAY = "[through:ignoring blocks] [[with|at] [a] ray[ ]size [of] %-number%]";
const TARGET = "target[[ed] %-*entitydata%]";

/**
 * The entity that a player looks at, or that a mob is after. A mob's target can be set. A ray size widens a player's aim.
 * @example
 * set {_seen} to the targeted entity of {_player}
 */
export class ExprTarget extends withStates(
  targetEvent,
  { holder: ({ entity }) => entity, future: (it) => it.target },
  SimpleExpression.of("entity", [
    `[the] ${TARGET} [of %livingentities%] ${RAY}`,
    `%livingentities%'[s] ${TARGET} ${RAY}`,
  ]),
) {
  override readonly changes = { set: "livingentity", delete: "object", reset: "object" };
  private readonly kind = this.slots[this.patternIndex] as Expression<EntityData> | undefined;
  private readonly viewers = this.slots[1 - this.patternIndex] as Expression<Entity>;

  protected get(context: Context): (Entity | undefined)[] {
    const kind = this.kind?.getSingle(context);
    const margin = this.slots[2]?.getSingle(context);
    const candidates = serverOf(context)
      .entities()
      .filter((entity) => !kind || entity.fits(kind));
    return this.viewers
      .getArray(context)
      .map((viewer) =>
        viewer.is("mob")
          ? candidates.find((entity) => entity === mobTarget.get(viewer))
          : targetEntityOf(viewer, candidates, this.hasTag("through"), margin),
      );
  }

  override change(context: Context, [prey]: readonly unknown[]): void {
    for (const entity of this.viewers.getArray(context)) {
      const [data, current] = [{ entity, target: prey as Entity | undefined }, context.eventData(targetEvent)];
      if (current?.entity === entity) current.target = data.target;
      else if (entity.is("mob") && entity.server.allows(targetEvent, data)) mobTarget.set(entity, data.target);
    }
  }
}
