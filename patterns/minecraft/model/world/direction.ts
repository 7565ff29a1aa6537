import { type Location, lengthOf, type Point, scaled, sum, viewVector, ZERO } from "./location.js";

/** A way to go, and how far: `2 blocks north`, `in front`. Part of it may depend on where one looks. */
export class Direction {
  constructor(
    readonly absolute: Point = ZERO,
    /** To the left, up and ahead of a view. */
    readonly relative: Point = ZERO,
    /** The same, for a view that is held level. */
    readonly level: Point = ZERO,
  ) {}

  plus(other: Direction): Direction {
    return new Direction(
      sum(this.absolute, other.absolute),
      sum(this.relative, other.relative),
      sum(this.level, other.level),
    );
  }

  /** The vector that it is for someone who looks so. */
  offset({ yaw, pitch }: { readonly yaw: number; readonly pitch: number } = { yaw: 0, pitch: 0 }): Point {
    const turned = ({ x, y, z }: Point, tilt: number): Point =>
      [
        scaled(viewVector(yaw - 90, 0), x),
        scaled(viewVector(yaw, tilt - 90), y),
        scaled(viewVector(yaw, tilt), z),
      ].reduce(sum);
    return [this.absolute, turned(this.relative, pitch), turned(this.level, 0)].reduce(sum);
  }

  from(location: Location): Location {
    return location.plus(this.offset(location));
  }

  toString(): string {
    const words = ({ x, y, z }: Point, names: string): string[] =>
      [z, x, y].flatMap((distance, axis) => {
        const name = names.split(",")[axis * 2 + (distance > 0 ? 0 : 1)];
        const meters = Math.round(Math.abs(distance) * 100) / 100;
        return meters === 0 ? [] : [meters === 1 ? name : `${meters} meters ${name}`];
      });
    const turned = sum(this.relative, this.level);
    if (lengthOf(this.absolute) + lengthOf(turned) === 0) return "at";
    const all = [
      words(this.absolute, "south,north,east,west,up,down"),
      words(turned, "in front,behind,left,right,up,down"),
    ];
    return all.flat().join(" and ");
  }
}

/** The unit vector of each value of a block's `facing` state. */
export const FACES: Readonly<Record<string, Point>> = {
  north: { x: 0, y: 0, z: -1 },
  south: { x: 0, y: 0, z: 1 },
  east: { x: 1, y: 0, z: 0 },
  west: { x: -1, y: 0, z: 0 },
  up: { x: 0, y: 1, z: 0 },
  down: { x: 0, y: -1, z: 0 },
};

/** The face that lies closest to a vector. */
export function nearestFace({ x, y, z }: Point): string {
  const along = (face: string): number => FACES[face].x * x + FACES[face].y * y + FACES[face].z * z;
  return Object.keys(FACES).reduce((best, face) => (along(face) > along(best) ? face : best));
}
