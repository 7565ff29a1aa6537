import { type ChangeMode, type Context, PropertyCondition, PropertyExpression, SimpleExpression } from "skriptkit";
import { RADIANS_PER_DEGREE } from "../math/angles.js";
import { changedNumber, NUMBER_CHANGES } from "./components.js";
import { fromAll } from "./creation.js";
import { isNear, type Vector } from "./vector.js";

/**
 * How long a vector is. Changing it keeps the direction, and stops at zero.
 * @example
 * set {_v} to vector(3, 0, 4)
 * set vector length of {_v} to 10
 */
export class ExprVectorLength extends PropertyExpression.of(
  "number",
  "(vector|standard|normal) length[s] of %vectors%",
) {
  override readonly changes = NUMBER_CHANGES;

  protected read(vector: Vector): number {
    return vector.length;
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    this.changeHolders(context, (vector) =>
      vector.set(vector.withLength(Math.max(changedNumber(vector.length, delta, mode), 0))),
    );
  }
}

/**
 * A vector's length times itself, which is enough to tell which of two is the longer.
 * @example
 * set {_square} to squared length of vector(3, 0, 4)
 */
export class ExprVectorSquaredLength extends PropertyExpression.of("number", "squared length[s] of %vectors%") {
  protected read(vector: Vector): number {
    return vector.dot(vector);
  }
}

/**
 * The vector of length 1 with the same direction. A vector of no length stays as it is.
 * @example
 * set {_direction} to normalized vector(3, 0, 4)
 */
export class ExprVectorNormalize extends SimpleExpression.of("vector", [
  "normalize[d] %vector%",
  "%vector% normalized",
]) {
  protected get(context: Context): Vector[] {
    return fromAll(this.slots, context, (vector) => vector.withLength(1));
  }
}

/**
 * Whether vectors have a length of 1.
 * @example
 * if {_direction} is not normalized:
 *   set {_direction} to normalized {_direction}
 */
export class CondIsVectorNormalized extends PropertyCondition.of("%vectors% are normalized", { priority: "property" }) {
  protected test(vector: Vector): boolean {
    return isNear(vector.dot(vector), 1);
  }
}

/**
 * The angle between two vectors, from 0 to 180 degrees. It is NaN if one of them has no length.
 * @example
 * set {_angle} to the angle between vector(1, 0, 0) and vector(1, 1, 0)
 */
export class ExprVectorAngleBetween extends SimpleExpression.of(
  "number",
  "[the] angle between [[the] vectors] %vector% and %vector%",
) {
  protected get(context: Context): number[] {
    return fromAll(this.slots, context, (a, b) =>
      a.length * b.length === 0 ? Number.NaN : Math.atan2(a.cross(b).length, a.dot(b)) / RADIANS_PER_DEGREE,
    );
  }
}

/**
 * The dot product of two vectors. It is 0 if they are at right angles, and negative if they point apart.
 * @example
 * set {_alignment} to vector(1, 2, 3) dot vector(0, 1, 0)
 */
export class ExprVectorDotProduct extends SimpleExpression.of("number", "%vector% dot %vector%") {
  protected get(context: Context): number[] {
    return fromAll(this.slots, context, (a, b) => a.dot(b));
  }
}

/**
 * The cross product of two vectors, which is at right angles to both.
 * @example
 * set {_sideways} to vector(0, 0, 1) cross vector(0, 1, 0)
 */
export class ExprVectorCrossProduct extends SimpleExpression.of("vector", "%vector% cross %vector%") {
  protected get(context: Context): Vector[] {
    return fromAll(this.slots, context, (a, b) => a.cross(b));
  }
}

/**
 * The part of a vector that lies along another.
 * @example
 * set {_fall} to projection of vector(2, -3, 1) onto vector(0, 1, 0)
 */
export class ExprVectorProjection extends SimpleExpression.of(
  "vector",
  "[vector] projection [of] %vector% on[to] %vector%",
) {
  protected get(context: Context): Vector[] {
    return fromAll(this.slots, context, (a, b) => b.times(a.dot(b) / b.dot(b)));
  }
}

/**
 * The vector halfway between two others.
 * @example
 * set {_center} to the midpoint between vector(0, 0, 0) and vector(4, 2, 8)
 */
export class ExprVectorMidpoint extends SimpleExpression.of(
  "vector",
  "[the] mid[-]point (of|between) %vector% and %vector%",
  // Variables fit any slot, so this would otherwise hide an addon's midpoint that takes its own types as well.
  { order: 2 },
) {
  protected get(context: Context): Vector[] {
    return fromAll(this.slots, context, (a, b) => a.plus(b).times(0.5));
  }
}
