import { Condition, type Context, type Expression, SimpleExpression } from "skriptkit";
import { distances, spawnPoint, worldSeed } from "../../model/traits/worlds.js";
import type { Location } from "../../model/world/location.js";
import { Chunk, type World } from "../../model/world/world.js";
import { flagCondition } from "../builders/properties.js";
import { placesNear } from "./locations.js";

const chunksAt = (places: readonly Location[]): Chunk[] => places.flatMap(({ block }) => block?.chunk ?? []);

/**
 * The chunk that a location is in.
 * @example
 * the chunk at {_player} is {claimed}
 */
export class ExprChunk extends SimpleExpression.of(
  "chunk",
  ["[all [[of] the]|the] chunk[s] (of|%directions%) %locations%", "%locations%'[s] chunk[s]"],
  { priority: "property" },
) {
  protected get(context: Context): Chunk[] {
    return chunksAt(placesNear(context, this.slots));
  }
}

const SPAWN_RADIUS = 2;

/** Those around the spawn, those that players see, and those in which there is an entity. */
function loadedChunks(world: World): Chunk[] {
  if (!world.isLoaded) return [];
  const inside = world.server.entities().filter(({ location }) => location.world === world);
  const anchors = inside.map((it) => [it.location, it.is("player") ? distances.view.get(world) : 0] as const);
  const loaded = new Map<string | undefined, Chunk>();
  for (const [{ x, z }, radius] of [[spawnPoint.get(world), SPAWN_RADIUS] as const, ...anchors]) {
    for (let east = -radius; east <= radius; east++) {
      for (let south = -radius; south <= radius; south++) {
        const chunk = new Chunk(world, Math.floor(x / 16) + east, Math.floor(z / 16) + south);
        loaded.set(chunk.address, chunk);
      }
    }
  }
  return [...loaded.values()];
}

/**
 * The chunks that the simulation counts as loaded: those around a world's spawn, in a player's view or with an entity.
 * @example
 * broadcast "%size of loaded chunks of {_world}% chunks"
 */
export class ExprLoadedChunks extends SimpleExpression.of(
  "chunks",
  "[all [[of] the]|the] loaded chunks (of|in) %worlds%",
) {
  protected get(context: Context): Chunk[] {
    return this.slots[0].getArray(context).flatMap(loadedChunks);
  }
}

/**
 * Whether the chunks at locations are loaded, or the chunk with some coordinates, which are a block's divided by 16.
 * @example
 * chunk at {home} is loaded
 * chunk at 1, 10 in world "world" is not loaded
 */
export class CondChunkLoaded extends Condition.of(
  [
    "chunk [at] %number%, %number% (in|of) [world] %world% is[not:(n't| not)] loaded",
    "chunk[s] %directions% [%locations%] (is|are)[not:(n't| not)] loaded",
  ],
  { order: -1 },
) {
  check(context: Context): boolean {
    const chunks = this.patternIndex === 0 ? this.byNumbers(context) : chunksAt(placesNear(context, this.slots));
    const isLoaded = (chunk: Chunk): boolean => loadedChunks(chunk.world).some((other) => other.isSameAs(chunk));
    return (chunks.length > 0 && chunks.every(isLoaded)) !== this.hasTag("not");
  }

  private byNumbers(context: Context): Chunk[] {
    const [x, z, world] = (this.slots as readonly Expression[]).map((slot) => slot.getSingle(context));
    return world ? [new Chunk(world as World, Math.trunc(Number(x)), Math.trunc(Number(z)))] : [];
  }
}

/** The game's formula, with the overflows of its 32-bit products, and one draw of Java's `Random`. */
function isSlimeChunk({ world, x, z }: Chunk): boolean {
  const { imul } = Math;
  const ofX = BigInt(imul(imul(x, x), 0x4c1906)) + BigInt(imul(x, 0x5ac0db));
  const ofZ = BigInt(imul(z, z)) * 0x4307a7n + BigInt(imul(z, 0x5f24f));
  const seed = (BigInt(worldSeed.get(world)) + ofX + ofZ) ^ 0x3ad8025fn ^ 0x5deece66dn;
  return (BigInt.asUintN(48, seed * 0x5deece66dn + 11n) >> 17n) % 10n === 0n;
}

/**
 * Whether slimes can spawn deep in a chunk, as they can in one of ten.
 * @example
 * the chunk at {_player} is a slime chunk
 */
export class CondIsSlimeChunk extends flagCondition(
  "%chunks% are ([a] slime chunk|slime chunks|slimey)",
  isSlimeChunk,
) {}
