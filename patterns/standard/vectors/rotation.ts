import {
  type ChangeMode,
  type Changes,
  type Context,
  Effect,
  type Expression,
  findProperty,
  PropertyExpression,
  SimpleExpression,
  type SyntaxElement,
  type Type,
} from "skriptkit";
import { RADIANS_PER_DEGREE } from "../math/angles.js";
import { changedNumber, NUMBER_CHANGES } from "./components.js";
import { isAxis, Quaternion } from "./quaternion.js";
import { Vector } from "./vector.js";

const AXES: Readonly<Record<string, Vector>> = {
  x: new Vector(1, 0, 0),
  y: new Vector(0, 1, 0),
  z: new Vector(0, 0, 1),
};

/** The ways to say how something is rotated. */
const WAYS = [
  "around [the] [global] (:x|:y|:z)(-| )axis by %number%",
  "around [the|its|their] local (:x|:y|:z)(-| )ax(i|e)s by %number%",
  "around [the] %vector% by %number%",
  "by x %number%, y %number%(, [and]| and) z %number%",
] as const;
const [GLOBAL_AXIS, LOCAL_AXIS, ANY_AXIS, THREE_AXES] = WAYS.keys();

function turn(axis: Vector | undefined, degrees: number | undefined): Quaternion | undefined {
  if (!axis || !isAxis(axis) || degrees === undefined || !Number.isFinite(degrees)) return undefined;
  const half = (degrees * RADIANS_PER_DEGREE) / 2;
  const { x, y, z } = axis.withLength(Math.sin(half));
  return new Quaternion(Math.cos(half), x, y, z);
}

/** The rotation that an element's words ask for. Its first slot is what it rotates. */
function rotationOf({ slots, patternIndex: way, tags }: SyntaxElement, context: Context): Quaternion | undefined {
  const values = slots.slice(1).map((slot) => slot?.getSingle(context));
  if (way === ANY_AXIS) return turn(values[0] as Vector, values[1] as number);
  if (way !== THREE_AXES) return turn(AXES[tags[0]], values[0] as number);
  const [x, y, z] = Object.values(AXES).map((axis, index) => turn(axis, values[index] as number));
  return x && y && z?.times(y).times(x);
}

/** A vector has no axes of its own, and so cannot be rotated in every way. */
function rotated(value: unknown, rotation: Quaternion, way: number): Vector | Quaternion | undefined {
  if (value instanceof Quaternion) return way === GLOBAL_AXIS ? rotation.times(value) : value.times(rotation);
  if (!(value instanceof Vector) || way === LOCAL_AXIS || way === THREE_AXES) return undefined;
  const axis = new Vector(rotation.x, rotation.y, rotation.z);
  const swing = axis.cross(value).times(2);
  return value.plus(swing.times(rotation.w)).plus(axis.cross(swing));
}

/**
 * Vectors or quaternions turned by some degrees, anticlockwise as seen from the tip of the axis. A quaternion can also
 * turn around its own, local axes, or around all three of those: first z, then y, then x.
 * @example
 * set {_sideways} to vector(0, 0, 1) rotated around the y axis by 90 degrees
 * set {_tilted} to quaternion(1, 0, 0, 0) rotated by x 10, y 0 and z 45
 */
export class ExprRotate extends SimpleExpression.of("vector/quaternion", [
  `%quaternions/vectors% rotated ${WAYS[0]}`,
  `%quaternions% rotated ${WAYS[1]}`,
  `%quaternions/vectors% rotated ${WAYS[2]}`,
  `%quaternions% rotated ${WAYS[3]}`,
]) {
  protected get(context: Context): (Vector | Quaternion | undefined)[] {
    const rotation = rotationOf(this, context);
    return rotation ? this.slots[0].getArray(context).map((value) => rotated(value, rotation, this.patternIndex)) : [];
  }

  override get possibleTypes(): readonly Type[] {
    return this.slots[0].possibleTypes;
  }
}

/**
 * Turns the vectors or quaternions in a variable, as `rotated` does. It also turns whatever an addon has given the
 * property `rotation`, a quaternion that can be set.
 * @example
 * set {_v} to vector(1, 0, 0)
 * rotate {_v} around vector(0, 1, 0) by 45 degrees
 */
export class EffRotate extends Effect.of(WAYS.map((way) => `rotate %objects% ${way}`)) {
  execute(context: Context): void {
    const rotation = rotationOf(this, context);
    if (!rotation) return;
    (this.slots[0] as Expression).changeInPlace(context, (value) => {
      const [definition, holder] = findProperty(context, "rotation", value) ?? [];
      const result = rotated(definition ? definition.get(holder, context) : value, rotation, this.patternIndex);
      if (result && definition) definition.change?.(holder, [result], "set", context);
      else if (result) Object.assign(value as object, result);
    });
  }
}

/**
 * How many degrees a quaternion turns by, or the vector that it turns around. Both can be changed.
 * @example
 * set {_q} to axisAngle(30, vector(0, 1, 0))
 * add 15 to rotation angle of {_q}
 */
export class ExprQuaternionAxisAngle extends PropertyExpression.of(
  "number/vector",
  "rotation (angle|:axis) of %quaternions%",
) {
  private readonly isAxis = this.hasTag("axis");
  override readonly changes: Changes = this.isAxis ? { set: "vector" } : NUMBER_CHANGES;

  protected read(quaternion: Quaternion): number | Vector {
    return this.isAxis ? quaternion.axis : quaternion.angle;
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    this.changeHolders(context, (quaternion) => {
      const axis = this.isAxis ? (delta[0] as Vector) : quaternion.axis;
      const angle = this.isAxis ? quaternion.angle : changedNumber(quaternion.angle, delta, mode);
      if (isAxis(axis) && Number.isFinite(angle)) quaternion.set(Quaternion.around(axis, angle));
    });
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.get(this.isAxis ? "vector" : "number").alone;
  }
}
