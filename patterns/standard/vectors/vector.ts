import { defineComparator, defineFunction, defineOperation, defineType, formatNumber, instanceOf } from "skriptkit";
import { RADIANS_PER_DEGREE } from "../math/angles.js";

declare module "skriptkit" {
  interface Types {
    vector: Vector;
  }
}

/** Components this close are equal. */
export const isNear = (a: number, b: number): boolean => a === b || Math.abs(a - b) < 1e-6;

/** Three numbers. Only `set` changes a vector: the other methods make a new one. */
export class Vector {
  constructor(
    public x: number,
    public y: number,
    public z: number,
  ) {}

  /** The unit vector of a view, in degrees. Yaw 0 looks along z, yaw 90 against x, and pitch 90 straight down. */
  static facing(yaw: number, pitch: number): Vector {
    const [turn, tilt] = [yaw * RADIANS_PER_DEGREE, pitch * RADIANS_PER_DEGREE];
    return new Vector(-Math.sin(turn) * Math.cos(tilt), -Math.sin(tilt), Math.cos(turn) * Math.cos(tilt));
  }

  get length(): number {
    return Math.sqrt(this.dot(this));
  }

  /** From 0 up to 360. */
  get yaw(): number {
    const fromX = this.x === 0 && this.z === 0 ? 0 : Math.atan2(this.z, this.x) / RADIANS_PER_DEGREE;
    return fromX < 90 ? fromX + 270 : fromX - 90;
  }

  get pitch(): number {
    return 0 - Math.atan2(this.y, Math.hypot(this.x, this.z)) / RADIANS_PER_DEGREE;
  }

  /** Combines each component with the other vector's. */
  combine(other: Vector, combine: (own: number, others: number) => number): Vector {
    return new Vector(combine(this.x, other.x), combine(this.y, other.y), combine(this.z, other.z));
  }

  plus(other: Vector): Vector {
    return new Vector(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  times(factor: number): Vector {
    return new Vector(this.x * factor, this.y * factor, this.z * factor);
  }

  dot(other: Vector): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  cross({ x, y, z }: Vector): Vector {
    return new Vector(this.y * z - this.z * y, this.z * x - this.x * z, this.x * y - this.y * x);
  }

  /** A vector of no length has no direction, and so stays as it is. */
  withLength(length: number): Vector {
    return this.times(length / (this.length || 1));
  }

  copy(): Vector {
    return new Vector(this.x, this.y, this.z);
  }

  set({ x, y, z }: Vector): void {
    [this.x, this.y, this.z] = [x, y, z];
  }

  equals(other: Vector): boolean {
    return isNear(this.x, other.x) && isNear(this.y, other.y) && isNear(this.z, other.z);
  }
}

const uniform = (n: number): Vector => new Vector(n, n, n);

/**
 * Three numbers, `x`, `y` and `z`, that stand for a direction and a length. `+`, `-`, `*` and `/` work on each of them.
 * @example
 * set {_push} to vector(0, 1, 0) * 2
 */
export const vectorType = defineType({
  name: "vector",
  is: instanceOf(Vector),
  toText: ({ x, y, z }) => `x: ${formatNumber(x, 2)}, y: ${formatNumber(y, 2)}, z: ${formatNumber(z, 2)}`,
  toKey: ({ x, y, z }) => `vector:${[x, y, z].map((n) => (Number.isInteger(n) ? n.toFixed(1) : n))}`,
  default: "event-vector",
  zero: uniform(0),
  copy: (vector) => vector.copy(),
  serializer: {
    // JSON has no NaN.
    write: ({ x, y, z }) => [x, y, z].map((part) => (Number.isNaN(part) ? "NaN" : part)),
    read: (json) => new Vector(...((json as unknown[]).map(Number) as [number, number, number])),
  },
});

/**
 * The vector with these components.
 * @example
 * set {_up} to vector(0, 1, 0)
 */
export const vectorFunction = defineFunction({
  name: "vector",
  parameters: { x: "number", y: "number", z: "number" },
  returns: "vector",
  call: ({ x, y, z }) => new Vector(x, y, z),
});

/**
 * The vector whose three components are all the same.
 * @example
 * set {_scale} to vector(2)
 */
export const uniformVectorFunction = defineFunction({
  name: "vector",
  parameters: { n: "number" },
  returns: "vector",
  call: ({ n }) => uniform(n),
});

export const vectorComparator = defineComparator("vector", "vector", (a, b) => a.equals(b));

const quotient = (a: Vector, b: Vector): Vector => a.combine(b, (x, y) => x / y);

export const vectorOperations = [
  defineOperation(["vector", "+", "vector"], "vector", (a, b) => a.plus(b)),
  defineOperation(["vector", "-", "vector"], "vector", (a, b) => a.combine(b, (x, y) => x - y)),
  defineOperation(["vector", "*", "vector"], "vector", (a, b) => a.combine(b, (x, y) => x * y)),
  defineOperation(["vector", "*", "number"], "vector", (a, b) => a.times(b)),
  defineOperation(["number", "*", "vector"], "vector", (a, b) => b.times(a)),
  defineOperation(["vector", "/", "vector"], "vector", quotient),
  defineOperation(["vector", "/", "number"], "vector", (a, b) => quotient(a, uniform(b))),
  defineOperation(["number", "/", "vector"], "vector", (a, b) => quotient(uniform(a), b)),
];
