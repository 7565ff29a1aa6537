import {
  type ChangeMode,
  type Context,
  defineConverter,
  defineFunction,
  type Expression,
  SimpleExpression,
  type Type,
  type Verdict,
} from "skriptkit";
import { Vector } from "skriptkit/standard";
import { Direction } from "../../model/world/direction.js";
import { between, Location } from "../../model/world/location.js";
import type { World } from "../../model/world/world.js";
import { toVector } from "../builders/conversions.js";
import { numberProperty, valueProperty } from "../builders/properties.js";

/** Each location that `%directions% %locations%` comes to. */
export function placesOf(
  context: Context,
  directions: Expression<Direction>,
  locations: Expression<Location>,
): Location[] {
  const ways = directions.getArray(context);
  return locations.getArray(context).flatMap((location) => ways.map((way) => way.from(location)));
}

/** The places of an element whose slots are either a direction and locations, or locations alone. */
export function placesNear(context: Context, [first, second]: readonly (Expression | undefined)[]): Location[] {
  if (!second) return (first as Expression<Location>).getArray(context).map((location) => location.copy());
  return placesOf(context, first as Expression<Direction>, second as Expression<Location>);
}

/**
 * Makes a location. Without a world, it is in the one named "world".
 * @example
 * set {_spawn} to location(0, 64, 0, world "world", 90, 0)
 */
export const locationFunction = defineFunction({
  name: "location",
  parameters: {
    x: "number",
    y: "number",
    z: "number",
    world: '-world = "world"',
    yaw: "number = 0",
    pitch: "number = 0",
  },
  returns: "location",
  call: ({ x, y, z, world, yaw, pitch }) => new Location(world as World | undefined, x, y, z, yaw, pitch),
});

export const locationFunctions = [locationFunction];

/**
 * Where an entity is, or the centre of a block. With a direction, it is a place near there.
 * @example
 * set {home} to the location of {_player}
 * set {_sky} to the location 10 blocks above {_player}
 */
export class ExprLocation extends SimpleExpression.of(
  "location",
  [
    "[the] (location|position)[s] of %locations%",
    "%locations%'[s] (location|position)[s]",
    "[the] (location|position) %directions% [%locations%]",
  ],
  { priority: "property" },
) {
  protected get(context: Context): Location[] {
    return placesNear(context, this.slots);
  }

  /** `location of {_x}` stands for that variable, and can be set as it can. */
  override acceptChange(mode: ChangeMode): string | undefined {
    const { source } = this.slots[0];
    const isSettable =
      mode === "set" && this.patternIndex < 2 && /location|object/.test(source.acceptChange(mode) ?? "");
    return isSettable ? "location" : undefined;
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    this.slots[0].source.change(context, delta, mode);
  }
}

/**
 * A location from its coordinates.
 * @example
 * set {_spawn} to the location at 0, 64, 0 in world "world"
 */
export class ExprLocationAt extends SimpleExpression.of(
  "location",
  "[the] (location|position) [at] [\\(][x[ ][=[ ]]]%number%, [y[ ][=[ ]]]%number%, [and] [z[ ][=[ ]]]%number%[\\)] [(in|of) [[the] world] %world%]",
) {
  protected get(context: Context): Location[] {
    const [x, y, z] = this.slots.slice(0, 3).map((slot) => Number(slot.getSingle(context)));
    return Number.isNaN(x + y + z) ? [] : [new Location(this.slots[3].getSingle(context), x, y, z)];
  }
}

/**
 * A location moved by vectors. With `~~`, their axes are left, up and ahead of its view.
 * @example
 * set {_above} to {_player} ~ vector(0, 2, 0)
 */
export class ExprLocationVectorOffset extends SimpleExpression.of(
  "location",
  ["%location%[ ]~[local:~][ ]%vectors%", "%location% offset by [[the] vectors] %vectors% [local:using local axes]"],
  { isSingle: true, priority: "property", order: 2 },
) {
  protected get(context: Context): (Location | undefined)[] {
    const step = (location: Location, vector: Vector): Location =>
      (this.hasTag("local") ? new Direction(undefined, vector) : new Direction(vector)).from(location);
    const start = this.slots[0].getSingle(context);
    return [start && this.slots[1].getArray(context).reduce(step, start)];
  }
}

/**
 * A location with another view.
 * @example
 * teleport {_player} to {spawn} with a yaw of 90
 */
export class ExprWithYawPitch extends SimpleExpression.of(
  "location",
  "%locations% with [a] (yaw [of] %-number% [and [a] pitch [of] %-number%]|pitch [of] %-number%)",
) {
  protected get(context: Context): Location[] {
    const [yaw, pitch, lonePitch] = [this.slots[1], this.slots[2], this.slots[3]].map((slot) =>
      slot?.getSingle(context),
    );
    return this.slots[0]
      .getArray(context)
      .map((at) => new Location(at.world, at.x, at.y, at.z, yaw ?? at.yaw, pitch ?? lonePitch ?? at.pitch));
  }
}

/**
 * How many blocks apart two locations in one world are.
 * @example
 * the distance between {_player} and {spawn} is less than 20
 */
export class ExprDistance extends SimpleExpression.of("number", "[the] distance between %location% and %location%") {
  protected get(context: Context): number[] {
    const [from, to] = this.slots.map((slot) => slot.getSingle(context));
    return from && to && from.world === to.world ? [from.distanceTo(to)] : [];
  }
}

const MIXED = "a midpoint needs two locations or two vectors, and this has one of each";

/**
 * The point halfway between two locations, or between two vectors.
 * @example
 * set {_centre} to the midpoint between {corner::1} and {corner::2}
 */
export class ExprMidpoint extends SimpleExpression.of(
  "location/vector",
  "[the] mid[-]point (of|between) %location/vector% and %location/vector%",
) {
  override init(): Verdict {
    return this.possibleTypes.length > 0 || MIXED;
  }

  protected get(context: Context): (Location | Vector)[] {
    const [a, b] = this.slots.map((slot) => slot.getSingle(context));
    if (!a || !b) return [];
    if (a instanceof Vector && b instanceof Vector) return [a.plus(b).times(0.5)];
    if (a instanceof Vector || b instanceof Vector) context.error(this, MIXED);
    else if (a.world !== b.world) context.error(this, "these locations have no midpoint, since their worlds differ");
    else return [new Location(a.world, (a.x + b.x) / 2, (a.y + b.y) / 2, (a.z + b.z) / 2)];
    return [];
  }

  override get possibleTypes(): readonly Type[] {
    const { conversions } = this.types;
    return super.possibleTypes.filter((type) =>
      this.slots.every(({ source }) => conversions.mayConvert(source.returnType, type)),
    );
  }
}

/**
 * The vector from the origin to a location, or from one location to another.
 * @example
 * push {_player} along the vector from {_player} to {_target}
 */
export class ExprVectorOf extends SimpleExpression.of(
  "vector",
  [
    "[the] vector (from|between) %location% (to|and) %location%",
    "[the] vector (of|from|to) %location%",
    "%location%'s vector",
  ],
  { priority: "property" },
) {
  protected get(context: Context): Vector[] {
    const [first, second] = this.slots.map((slot) => slot.getSingle(context));
    if (!first || (this.patternIndex === 0 && !second)) return [];
    return [toVector(second ? between(first, second) : first)];
  }
}

/**
 * The location that a vector points at in a world.
 * @example
 * set {_spot} to vector(0, 64, 0) to location in world "world"
 */
export class ExprLocationFromVector extends SimpleExpression.of("location", [
  "%vector% to location in %world%",
  "location (from|of) %vector% in %world% [with yaw %-number% and pitch %-number%]",
  "%vector% [to location] in %world% with yaw %number% and pitch %number%",
]) {
  protected get(context: Context): Location[] {
    const [vector, world] = [this.slots[0].getSingle(context), this.slots[1].getSingle(context)];
    const [yaw, pitch] = [this.slots[2], this.slots[3]].map((slot) => slot?.getSingle(context));
    return vector && world ? [new Location(world, vector.x, vector.y, vector.z, yaw, pitch)] : [];
  }
}

/**
 * Where an entity's eyes are.
 * @example
 * drop an apple at the head of {_player}
 */
export class ExprEyeLocation extends valueProperty("location", "(head|eye[s]) [location[s]] of %livingentities%", {
  get: ({ eyes }) => eyes,
}) {}

/**
 * The centre of the floor of the block that a location is in.
 * @example
 * teleport {_player} to the center of {_block}
 */
export class ExprMiddleOfLocation extends valueProperty("location", "(middle|center) [point] of %locations%", {
  get: ({ world, x, y, z, yaw, pitch }) =>
    new Location(world, Math.floor(x) + 0.5, Math.floor(y), Math.floor(z) + 0.5, yaw, pitch),
}) {}

/**
 * How high a location is.
 * @example
 * the altitude of {_player} is greater than 200
 */
export class ExprAltitude extends numberProperty("altitude[s] of %locations%", { get: ({ y }) => y }) {}

export const locationConverters = [
  defineConverter("vector", "direction", (vector) => new Direction(vector.copy()), { chains: false }),
];
