import { type Context, type Expression, SimpleExpression } from "skriptkit";
import { Vector } from "./vector.js";

/** What `make` gives for the values of some slots, or nothing if one of them has none. */
export function fromAll<T, Result>(
  slots: readonly Expression<T>[],
  context: Context,
  make: (...values: T[]) => Result,
): Result[] {
  const values = slots.map((slot) => slot.getSingle(context));
  return values.every((value) => value !== undefined) ? [make(...values)] : [];
}

/**
 * The vector with these three components.
 * @example
 * set {_up} to a new vector from 0, 1 and 0
 */
export class ExprVectorFromXYZ extends SimpleExpression.of(
  "vector",
  "[a] [new] vector [from|at|to] %number%,[ ]%number%(,[ ]| and )%number%",
) {
  protected get(context: Context): Vector[] {
    return fromAll(this.slots, context, (x, y, z) => new Vector(x, y, z));
  }
}

/**
 * The vector of length 1 that points in a direction.
 * @example
 * set {_ahead} to vector from yaw 90 and pitch -45
 */
export class ExprVectorFromYawAndPitch extends SimpleExpression.of("vector", [
  "[a] [new] vector (from|with) yaw %number% and pitch %number%",
  "[a] [new] vector (from|with) pitch %number% and yaw %number%",
]) {
  protected get(context: Context): Vector[] {
    return fromAll(this.patternIndex === 0 ? this.slots : this.slots.toReversed(), context, Vector.facing);
  }
}

/**
 * The vector to a point on a sphere.
 * @example
 * set {_offset} to spherical vector with radius 2, yaw 45 and pitch -30
 */
export class ExprVectorSpherical extends SimpleExpression.of(
  "vector",
  "[a] [new] spherical vector [from|with] [radius] %number%, [yaw] %number%(,[ and]| and) [pitch] %number%",
  { priority: "plain" },
) {
  protected get(context: Context): Vector[] {
    return fromAll(this.slots, context, (radius, yaw, pitch) => Vector.facing(yaw, pitch).times(Math.abs(radius)));
  }
}

/**
 * The vector to a point on an upright cylinder.
 * @example
 * loop 36 times:
 *   add cylindrical vector with radius 1, yaw loop-value * 10 and height loop-value / 10 to {_spiral::*}
 */
export class ExprVectorCylindrical extends SimpleExpression.of(
  "vector",
  "[a] [new] cylindrical vector [from|with] [radius] %number%, [yaw] %number%(,[ and]| and) [height] %number%",
  { priority: "plain" },
) {
  protected get(context: Context): Vector[] {
    return fromAll(this.slots, context, (radius, yaw, height) => {
      const { x, z } = Vector.facing(yaw, 0).times(Math.abs(radius));
      return new Vector(x, height, z);
    });
  }
}

/**
 * A vector of length 1. Every direction is as likely as any other.
 * @example
 * set {_spark} to a random vector
 */
export class ExprVectorRandom extends SimpleExpression.of("vector", "[a] random vector") {
  protected get({ engine }: Context): Vector[] {
    // Slices of a sphere that are equally thick have the same area, so the height can be drawn evenly.
    const y = engine.random() * 2 - 1;
    const { x, z } = Vector.facing(engine.random() * 360, 0).times(Math.sqrt(1 - y * y));
    return [new Vector(x, y, z)];
  }
}
