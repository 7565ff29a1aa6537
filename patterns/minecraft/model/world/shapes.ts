import type { Entity } from "./entity.js";
import { between, type Location, lengthOf, type Point, scaled, viewVector, withLength } from "./location.js";
import { Block, BOTTOM, TOP } from "./world.js";

/** The blocks of the box between two corners, made one at a time. */
export function* blocksWithin(a: Location, b: Location): Generator<Block> {
  const [first, second] = [a.block, b.block];
  if (!first || !second || first.world !== second.world) return;
  const [low, high] = [Math.min, Math.max].map((pick) => (axis: keyof Point) => pick(first[axis], second[axis]));
  for (let y = Math.max(low("y"), BOTTOM); y <= Math.min(high("y"), TOP); y++) {
    for (let z = low("z"); z <= high("z"); z++) {
      for (let x = low("x"); x <= high("x"); x++) yield new Block(first.world, x, y, z);
    }
  }
}

/** The blocks whose centres lie within a radius. */
export function* blocksInRadius(centre: Location, radius: number): Generator<Block> {
  const { world, block } = centre;
  if (!world || !block || !(radius >= 0 && Number.isFinite(radius))) return;
  /** The blocks along one axis whose centres are near enough, given the square of what the others have used up. */
  const range = (axis: keyof Point, used: number): [first: number, last: number] => {
    const reach = Math.sqrt(Math.max(0, radius * radius - used)) + 1e-9;
    return [Math.ceil(centre[axis] - reach - 0.5), Math.floor(centre[axis] + reach - 0.5)];
  };
  const square = (axis: keyof Point, at: number): number => (at + 0.5 - centre[axis]) ** 2;
  const [lowest, highest] = range("y", 0);
  for (let y = Math.max(lowest, BOTTOM); y <= Math.min(highest, TOP); y++) {
    for (let [z, lastZ] = range("z", square("y", y)); z <= lastZ; z++) {
      for (let [x, lastX] = range("x", square("y", y) + square("z", z)); x <= lastX; x++)
        yield new Block(world, x + 0, y + 0, z + 0);
    }
  }
}

const AXES = ["x", "y", "z"] as const;

/** The blocks that a line passes through, up to a distance. Through a corner it goes diagonally. */
export function* blocksAlong(start: Location, way: Point, distance: number): Generator<Block> {
  const unit = withLength(way, 1);
  for (let block = start.block; block; ) {
    yield block;
    const here: Block = block;
    const exits = AXES.map((axis) =>
      unit[axis] ? (here[axis] + Number(unit[axis] > 0) - start[axis]) / unit[axis] : Number.POSITIVE_INFINITY,
    );
    const nearest = Math.min(...exits);
    if (!(nearest <= distance && Number.isFinite(nearest))) return;
    const [x, y, z] = AXES.map((axis, index) => (exits[index] - nearest < 1e-9 ? Math.sign(unit[axis]) : 0));
    block = here.plus({ x, y, z });
  }
}

/** From one block to another, with both. */
export function blocksBetween(from: Location, to: Location): Iterable<Block> {
  const [first, last] = [from.block, to.block];
  if (!first || !last || first.world !== last.world) return [];
  const way = between(first, last);
  return blocksAlong(first.location, way, lengthOf(way));
}

/** How far entities see. */
const SIGHT = 100;

function* pointsInView({ eyes }: Entity): Generator<Location> {
  const view = viewVector(eyes.yaw, eyes.pitch);
  for (let distance = 0; distance <= SIGHT; distance += 0.1) yield eyes.plus(scaled(view, distance));
}

export function targetBlockOf(entity: Entity): Block | undefined {
  const { eyes } = entity;
  for (const block of blocksAlong(eyes, viewVector(eyes.yaw, eyes.pitch), SIGHT)) if (!block.data.isAir) return block;
  return undefined;
}

export function targetEntityOf(
  viewer: Entity,
  candidates: readonly Entity[],
  throughBlocks: boolean,
  margin = 0,
): Entity | undefined {
  for (const point of pointsInView(viewer)) {
    if (!throughBlocks && point.block?.data.material.isSolid) return undefined;
    const hit = candidates.find((entity) => entity !== viewer && occupies(entity, point, margin));
    if (hit) return hit;
  }
  return undefined;
}

export function occupies({ location, species }: Entity, point: Location, margin = 0): boolean {
  const half = species.width / 2 + margin;
  return point.isWithin(
    location.plus({ x: -half, y: -margin, z: -half }),
    location.plus({ x: half, y: species.height + margin, z: half }),
  );
}

export function hasLineOfSight(from: Location, to: Location): boolean {
  if (from.world !== to.world || lengthOf(between(from, to)) > 128) return false;
  return [...blocksBetween(from, to)].every(({ data }) => !data.material.isSolid);
}
