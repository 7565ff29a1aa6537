import { Block, type World } from "./world.js";

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

const RADIANS = Math.PI / 180;

/** The unit vector of a view. Yaw 0 looks south, and a positive pitch looks down. */
export function viewVector(yaw: number, pitch: number): Point {
  const level = Math.cos(pitch * RADIANS);
  // Without rounding, a quarter turn would leave 6e-17 in the axis that it leaves.
  const tidy = (value: number): number => Math.round(value * 1e15) / 1e15 + 0;
  return {
    x: tidy(-Math.sin(yaw * RADIANS) * level),
    y: tidy(-Math.sin(pitch * RADIANS)),
    z: tidy(Math.cos(yaw * RADIANS) * level),
  };
}

export const scaled = ({ x, y, z }: Point, by: number): Point => ({ x: x * by, y: y * by, z: z * by });
export const sum = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y, z: a.z + b.z });
export const between = (from: Point, to: Point): Point => sum(to, scaled(from, -1));
export const lengthOf = ({ x, y, z }: Point): number => Math.hypot(x, y, z);
export const withLength = (point: Point, length: number): Point => scaled(point, length / (lengthOf(point) || 1));
export const ZERO: Point = { x: 0, y: 0, z: 0 };

/** From -180 up to 180. */
export const normalYaw = (yaw: number): number => ((((yaw + 180) % 360) + 360) % 360) - 180;
export const normalPitch = (pitch: number): number => Math.max(-90, Math.min(90, pitch));

/** A place in a world, and a view from it. */
export class Location implements Point {
  constructor(
    public world: World | undefined,
    public x: number,
    public y: number,
    public z: number,
    public yaw = 0,
    public pitch = 0,
  ) {}

  /** Nothing, if it has no world or is not finite. */
  get block(): Block | undefined {
    const { world, x, y, z } = this;
    return world && Number.isFinite(x + y + z)
      ? new Block(world, Math.floor(x), Math.floor(y), Math.floor(z))
      : undefined;
  }

  plus({ x, y, z }: Point): Location {
    return new Location(this.world, this.x + x, this.y + y, this.z + z, this.yaw, this.pitch);
  }

  copy(): Location {
    return this.plus(ZERO);
  }

  /** A copy that looks along a vector. */
  facing(view: Point): Location {
    const yaw = view.x === 0 && view.z === 0 ? this.yaw : Math.atan2(-view.x, view.z) / RADIANS;
    return new Location(
      this.world,
      this.x,
      this.y,
      this.z,
      yaw,
      -Math.atan2(view.y, Math.hypot(view.x, view.z)) / RADIANS,
    );
  }

  /** Infinite between worlds. */
  distanceTo(other: Location): number {
    return this.world === other.world ? lengthOf(between(this, other)) : Number.POSITIVE_INFINITY;
  }

  isWithin(a: Location, b: Location): boolean {
    const fits = (axis: keyof Point): boolean =>
      this[axis] >= Math.min(a[axis], b[axis]) && this[axis] <= Math.max(a[axis], b[axis]);
    return this.world === a.world && this.world === b.world && fits("x") && fits("y") && fits("z");
  }

  equals(other: Location): boolean {
    const near = (a: number, b: number): boolean => a === b || Math.abs(a - b) < 1e-10;
    const isSameView =
      near(normalYaw(this.yaw), normalYaw(other.yaw)) && near(normalPitch(this.pitch), normalPitch(other.pitch));
    return (
      this.world === other.world &&
      near(this.x, other.x) &&
      near(this.y, other.y) &&
      near(this.z, other.z) &&
      isSameView
    );
  }
}
