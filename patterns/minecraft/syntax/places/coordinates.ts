import { Condition, type Context } from "skriptkit";
import type { BlockData } from "../../model/values/block-data.js";
import { WorldBorder } from "../../model/world/border.js";
import { Entity, position } from "../../model/world/entity.js";
import { Location, normalPitch, normalYaw } from "../../model/world/location.js";
import { occupies } from "../../model/world/shapes.js";
import { type Block, Chunk, World } from "../../model/world/world.js";
import { numberEditor } from "../builders/editors.js";
import type { Field } from "../builders/fields.js";
import { share } from "../builders/properties.js";

/**
 * Whether locations are in a box between two corners, or within some blocks of other locations.
 * @example
 * {_player} is within {corner::1} and {corner::2}
 * {_player} is within 10 blocks of {spawn}
 */
export class CondIsWithin extends Condition.of([
  "%locations% (is|are)[not:(n't| not)] within %number% (block|metre|meter)[s] (around|of) %locations%",
  "%locations% (is|are)[not:(n't| not)] within %location% and %location%",
]) {
  check(context: Context): boolean {
    const [locations, first, others] = this.slots;
    const bound = first.getSingle(context);
    const isIn = (location: Location): boolean =>
      others.check(context, (other) =>
        bound instanceof Location ? location.isWithin(bound, other) : location.distanceTo(other) <= Number(bound),
      );
    return locations.check(context, isIn, this.hasTag("not"));
  }
}

/**
 * Whether locations are in a world, a chunk, the solid part of a block, an entity or a world border.
 * @example
 * {_player} is in world "world_nether"
 */
export class CondIsInside extends Condition.of(
  "%locations% (is|are)[not:(n't| not)] (within|in[side [of]]) %worlds/chunks/blocks/entities/worldborders%",
  { priority: "property", order: 5 },
) {
  check(context: Context): boolean {
    const [locations, places] = this.slots;
    return locations.check(
      context,
      (location) => places.check(context, (place) => isInside(location, place)),
      this.hasTag("not"),
    );
  }
}

function isInside(location: Location, place: World | Chunk | Block | Entity | WorldBorder): boolean {
  if (place instanceof World) return location.world === place;
  if (place instanceof Entity) return occupies(place, location);
  if (place instanceof WorldBorder) return place.contains(location);
  if (place instanceof Chunk) return location.block?.chunk.isSameAs(place) === true;
  const [bottom, top] = solidPartOf(place.data);
  return location.block?.isSameAs(place) === true && location.y - place.y >= bottom && location.y - place.y < top;
}

/** The heights within a block between which it can be bumped into. Each is taken to be as wide as a whole block. */
function solidPartOf(data: BlockData): [bottom: number, top: number] {
  if (data.id.endsWith("_carpet")) return [0, 1 / 16];
  const slab = data.id.endsWith("_slab") ? data.state("type") : undefined;
  return [slab === "top" ? 0.5 : 0, slab === "bottom" ? 0.5 : Number(data.material.isSolid)];
}

type Axis = "x" | "y" | "z" | "yaw" | "pitch";
const coordinates = numberEditor({ min: Number.NEGATIVE_INFINITY, deleted: false });

const ofLocation = (axis: Axis): Field<Location, number> => ({
  get: (location) => (axis === "yaw" ? (normalYaw(location.yaw) + 360) % 360 : location[axis]),
  set: (location, value = 0) => Object.assign(location, { [axis]: axis === "pitch" ? normalPitch(value) : value }),
});

const ofEntity = (axis: Axis): Field<Entity, number> => ({
  get: ({ location }) => ofLocation(axis).get(location),
  set(entity, value) {
    const { location } = entity;
    ofLocation(axis).set?.(location, value);
    if (axis === "yaw" || axis === "pitch") position.set(entity, location);
    else entity.server.teleport(entity, location);
  },
});

export const coordinateProperties = (["x", "y", "z", "yaw", "pitch"] as const).flatMap((axis) => [
  share(axis, "location", "number", ofLocation(axis), coordinates),
  share(axis, "entity", "number", ofEntity(axis), coordinates),
]);
