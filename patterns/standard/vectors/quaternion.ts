import { defineComparator, defineFunction, defineType, formatNumber, instanceOf } from "skriptkit";
import { RADIANS_PER_DEGREE } from "../math/angles.js";
import { isNear, Vector } from "./vector.js";

declare module "skriptkit" {
  interface Types {
    quaternion: Quaternion;
  }
}

const single = Math.fround;

/** Four numbers that stand for a rotation. Only `set` changes a quaternion: the other methods make a new one. */
export class Quaternion {
  constructor(
    public w: number,
    public x: number,
    public y: number,
    public z: number,
  ) {}

  /** The game works this out in single precision, and takes the axis at the length that it has. */
  static around(axis: Vector, degrees: number): Quaternion {
    const halfTurns = single(degrees / 180) % 2;
    const half = single((halfTurns < 0 ? halfTurns + 2 : halfTurns) * Math.PI) / 2;
    const sine = single(Math.sin(half));
    const cosine = Math.sign(Math.cos(half)) * single(Math.sqrt(single(1 - single(sine * sine))));
    return new Quaternion(cosine, single(axis.x * sine), single(axis.y * sine), single(axis.z * sine));
  }

  /** How far it turns, in degrees, to as many places as single precision can tell. */
  get angle(): number {
    return Number(((2 * Math.acos(Math.max(-1, Math.min(1, this.w)))) / RADIANS_PER_DEGREE).toFixed(4));
  }

  /** What it turns around. That is z if it does not turn. */
  get axis(): Vector {
    const sine = Math.sqrt(1 - this.w * this.w);
    return sine === 0 ? new Vector(0, 0, 1) : new Vector(this.x / sine, this.y / sine, this.z / sine);
  }

  get components(): [w: number, x: number, y: number, z: number] {
    return [this.w, this.x, this.y, this.z];
  }

  /** The rotation that is `other` and then this one. */
  times({ w, x, y, z }: Quaternion): Quaternion {
    return new Quaternion(
      this.w * w - this.x * x - this.y * y - this.z * z,
      this.w * x + this.x * w + this.y * z - this.z * y,
      this.w * y - this.x * z + this.y * w + this.z * x,
      this.w * z + this.x * y - this.y * x + this.z * w,
    );
  }

  copy(): Quaternion {
    return new Quaternion(...this.components);
  }

  set(other: Quaternion): void {
    [this.w, this.x, this.y, this.z] = other.components;
  }
}

/**
 * Four numbers, `w`, `x`, `y` and `z`, that stand for a rotation.
 * @example
 * set {_upright} to quaternion(1, 0, 0, 0)
 */
export const quaternionType = defineType({
  name: "quaternion",
  nouns: ["quaternion", "quaternionf"],
  is: instanceOf(Quaternion),
  toText: ({ components }) => components.map((n, index) => `${"wxyz"[index]}:${formatNumber(n, 2)}`).join(", "),
  toKey: ({ components }) => components.join(),
  copy: (quaternion) => quaternion.copy(),
  serializer: {
    write: ({ components }) => components.map((part) => (Number.isNaN(part) ? "NaN" : part)),
    read: (json) => new Quaternion(...((json as unknown[]).map(Number) as Quaternion["components"])),
  },
});

export const quaternionComparator = defineComparator("quaternion", "quaternion", (a, { components }) =>
  a.components.every((n, index) => isNear(n, components[index])),
);

/**
 * The quaternion with these components.
 * @example
 * set {_half-turn} to quaternion(0, 0, 1, 0)
 */
export const quaternionFunction = defineFunction({
  name: "quaternion",
  parameters: { w: "number", x: "number", y: "number", z: "number" },
  returns: "quaternion",
  call: ({ w, x, y, z }) => new Quaternion(w, x, y, z),
});

/** Whether a vector points anywhere. */
export const isAxis = ({ length }: Vector): boolean => length > 0 && Number.isFinite(length);

/**
 * The rotation by an angle in degrees around an axis. There is none around a vector of no length.
 * @example
 * set {_quarter-turn} to axisAngle(90, vector(0, 1, 0))
 */
export const axisAngleFunction = defineFunction({
  name: "axisAngle",
  parameters: { angle: "number", axis: "vector" },
  returns: "quaternion",
  call: ({ angle, axis }) => (isAxis(axis) && Number.isFinite(angle) ? Quaternion.around(axis, angle) : undefined),
});
