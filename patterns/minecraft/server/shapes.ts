import { between, type Location, lengthOf, type Point, scaled, viewVector } from "../values/location.js";
import type { Entity } from "./entity.js";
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
  if (!(radius >= 0)) return;
  const reach = { x: radius, y: radius, z: radius };
  for (const block of blocksWithin(centre.plus(scaled(reach, -1)), centre.plus(reach))) {
    if (block.location.distanceTo(centre) <= radius + 1e-9) yield block;
  }
}

/** The blocks that a line passes through, one for each step along its longest axis. */
export function* blocksAlong(start: Location, way: Point, count: number): Generator<Block> {
  const longest = Math.max(Math.abs(way.x), Math.abs(way.y), Math.abs(way.z));
  for (let step = 0; step < (longest > 0 ? count : 1); step++) {
    const { block } = start.plus(scaled(way, step / (longest || 1)));
    if (!block || block.y < BOTTOM || block.y > TOP) return;
    yield block;
  }
}

/** From one block to another, with both. */
export function blocksBetween(from: Location, to: Location): Iterable<Block> {
  const [first, last] = [from.block, to.block];
  if (!first || !last || first.world !== last.world) return [];
  const way = between(first, last);
  return blocksAlong(first.location, way, Math.max(Math.abs(way.x), Math.abs(way.y), Math.abs(way.z)) + 1);
}

/** How far entities see. */
const SIGHT = 100;

function* pointsInView({ eyes }: Entity): Generator<Location> {
  const view = viewVector(eyes.yaw, eyes.pitch);
  for (let distance = 0; distance <= SIGHT; distance += 0.1) yield eyes.plus(scaled(view, distance));
}

export function targetBlockOf(entity: Entity): Block | undefined {
  for (const { block } of pointsInView(entity)) if (block && !block.data.isAir) return block;
  return undefined;
}

export function targetEntityOf(
  viewer: Entity,
  candidates: readonly Entity[],
  throughBlocks: boolean,
): Entity | undefined {
  for (const point of pointsInView(viewer)) {
    if (!throughBlocks && point.block?.data.material.isSolid) return undefined;
    const hit = candidates.find((entity) => entity !== viewer && occupies(entity, point));
    if (hit) return hit;
  }
  return undefined;
}

export function occupies({ location, species }: Entity, point: Location): boolean {
  const half = species.width / 2;
  return point.isWithin(
    location.plus({ x: -half, y: 0, z: -half }),
    location.plus({ x: half, y: species.height, z: half }),
  );
}

export function hasLineOfSight(from: Location, to: Location): boolean {
  if (from.world !== to.world || lengthOf(between(from, to)) > 128) return false;
  return [...blocksBetween(from, to)].every(({ data }) => !data.material.isSolid);
}
