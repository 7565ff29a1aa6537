import { type Context, Effect, Expression, type Problem, ScriptError, SimpleExpression } from "skriptkit";
import type { Constant } from "../../model/data/constant-set.js";
import { biomeRows } from "../../model/data/game.js";
import * as blockTraits from "../../model/traits/blocks.js";
import { shownBlock } from "../../model/traits/displays.js";
import { BlockData } from "../../model/values/block-data.js";
import type { Item } from "../../model/values/item.js";
import { Direction } from "../../model/world/direction.js";
import { Location, lengthOf } from "../../model/world/location.js";
import { blocksAlong, blocksBetween, blocksInRadius, blocksWithin, targetBlockOf } from "../../model/world/shapes.js";
import { Block, BOTTOM, type Chunk, TOP } from "../../model/world/world.js";
import type { Field } from "../builders/fields.js";
import { flagEffect, numberProperty, share, valueProperty } from "../builders/properties.js";
import { toBlockData } from "../types/places.js";
import { ExprDirection } from "./directions.js";
import { placesOf } from "./locations.js";

/**
 * The block at a location, or in some direction from it.
 * @example
 * set the block below {_player} to gold block
 */
export class ExprBlock extends SimpleExpression.of("block", "[the] block %direction% [%location%]") {
  protected get(context: Context): (Block | undefined)[] {
    return placesOf(context, this.slots[0], this.slots[1]).map(({ block }) => block);
  }
}

const MOST_BLOCKS = 500_000;
const TOO_MANY_BLOCKS: Problem = {
  code: "too-many-values",
  message: "this would make more blocks at once than the limit of 500,000",
  hint: "a `loop` over them takes one at a time, and has no such limit",
};

const ALL = "[all [[of] the]|the] blocks";

/**
 * Many blocks: a ball, a box, a chunk, the line between two locations, or a ray of 100 blocks. A loop makes them one by
 * one.
 * @example
 * loop blocks in radius 3 of {_player}:
 *   loop-block is stone
 *   set loop-block to air
 */
export class ExprBlocks extends Expression.of("blocks", [
  `${ALL} (in radius %-number% [(of|around) %location%]|around %-location% in radius %-number%)`,
  `${ALL} within %location% and %location%`,
  `${ALL} (from %-location% to|between %-location% and) %location%`,
  `${ALL} (in|within) %chunk%`,
  `${ALL} %direction% [%location%]`,
  `${ALL} from %location% [on] %direction%`,
]) {
  getAll(context: Context): Block[] {
    return Array.from(this.iterator(context), (block, index) => {
      if (index === MOST_BLOCKS) throw new ScriptError(TOO_MANY_BLOCKS);
      context.engine.step();
      return block;
    });
  }

  override iterator(context: Context): Iterable<Block> {
    const values = (this.slots as readonly (Expression | undefined)[]).map((slot) => slot?.getSingle(context));
    const [from, to] = values.filter((value) => value instanceof Location);
    if (this.patternIndex === 0) {
      const centre = (values[2] ?? values[1]) as Location | undefined;
      return centre ? blocksInRadius(centre, Number(values[0] ?? values[3])) : [];
    }
    if (this.patternIndex < 3) return from && to ? [blocksWithin, blocksBetween][this.patternIndex - 1](from, to) : [];
    if (this.patternIndex === 3) return values[0] ? blocksOf(values[0] as Chunk) : [];
    const way = from && values.find((value) => value instanceof Direction)?.offset(from);
    if (!way) return [];
    // A direction with a distance of its own ends there.
    const { source } = this.slots[this.patternIndex - 4] as Expression;
    const hasLength = source instanceof ExprDirection && source.slots[0] !== undefined;
    return hasLength
      ? blocksAlong(from, way, lengthOf(way))
      : firstOf(blocksAlong(from, way, Number.POSITIVE_INFINITY), 100);
  }
}

function* firstOf<T>(values: Iterable<T>, count: number): Generator<T> {
  let left = count;
  for (const value of values) {
    yield value;
    if (--left === 0) return;
  }
}

function blocksOf({ world, x, z }: Chunk): Iterable<Block> {
  return blocksWithin(new Location(world, x * 16, BOTTOM, z * 16), new Location(world, x * 16 + 15, TOP, z * 16 + 15));
}

/**
 * The block that an entity looks at, up to 100 blocks away.
 * @example
 * set {_seen} to the target block of {_player}
 */
export class ExprTargetBlock extends valueProperty(
  "block",
  "[actual[ly]|exact] target[ed] block[s] [of %livingentities%]",
  { get: targetBlockOf },
) {}

export function solidBlockAt({ block }: Location, isLowest: boolean): Block | undefined {
  for (let y = isLowest ? BOTTOM : TOP; block && y >= BOTTOM && y <= TOP; y += isLowest ? 1 : -1) {
    const candidate = new Block(block.world, block.x, y, block.z);
    if (candidate.data.material.isSolid) return candidate;
  }
  return undefined;
}

/**
 * The highest or the lowest solid block in the column of a location.
 * @example
 * teleport {_player} above the highest block at {_spot}
 */
export class ExprSolidBlock extends SimpleExpression.of("block", [
  "[the] (highest|:lowest) [solid] block (at|of) %locations%",
  "%locations%'[s] (highest|:lowest) [solid] block",
]) {
  protected get(context: Context): (Block | undefined)[] {
    return this.slots[0].getArray(context).map((location) => solidBlockAt(location, this.hasTag("lowest")));
  }
}

/**
 * The kind and the states of a block, a falling block or a block display.
 * @example
 * set {_before} to the block data of {_door}
 */
export class ExprBlockData extends valueProperty("blockdata", "block[ ]data of %blocks/entities%", {
  get: (holder) =>
    holder instanceof Block
      ? holder.data
      : holder.is("falling_block", "block_display")
        ? shownBlock.get(holder)
        : undefined,
  set(holder, data) {
    if (holder instanceof Block) holder.data = data ?? new BlockData("air");
    else shownBlock.set(holder, data);
  },
}) {}

/**
 * Sets blocks. The simulation has no physics, so their neighbours never react.
 * @example
 * update {_block} as oak_door[open=true] without physics updates
 */
export class EffUpdateBlock extends Effect.of(
  "update %blocks% (as|to be) %blockdata/itemtype% [without [neighbo[u]r[ing]|adjacent] [physics] update[s]]",
) {
  execute(context: Context): void {
    const data = toBlockData(this.slots[1].getSingle(context));
    if (data) for (const block of this.slots[0].getArray(context)) block.data = data;
  }
}

/**
 * Breaks blocks and drops what a tool would get out of them.
 * @example
 * break {_block} naturally using an iron pickaxe
 */
export class EffBreak extends Effect.of("break %blocks% [naturally] [using %-itemtype%]") {
  execute(context: Context): void {
    const tool = this.slots[1]?.getSingle(context);
    for (const block of this.slots[0].getArray(context)) block.server.breakBlock(block, tool);
  }
}

/**
 * What blocks would drop, leaving out what is a matter of chance.
 * @example
 * give the drops of {_block} using {_player}'s tool to {_player}
 */
export class ExprBlockDrops extends SimpleExpression.of("itemtypes", [
  "[all [of] the|all|the] drops of %blocks% [(using|with) %-itemtype% [as %-entity%]]",
  "%blocks%'s drops [(using|with) %-itemtype% [as %-entity%]]",
]) {
  protected get(context: Context): Item[] {
    const tool = this.slots[1]?.getSingle(context);
    return this.slots[0].getArray(context).flatMap((block) => block.drops(tool));
  }
}

/**
 * The chunk that a location is in.
 * @example
 * the chunk at {_player} is {claimed}
 */
export class ExprChunk extends SimpleExpression.of(
  "chunk",
  ["[the] chunk[s] (of|%directions%) %locations%", "%locations%'[s] chunk[s]"],
  { priority: "property" },
) {
  protected get(context: Context): (Chunk | undefined)[] {
    const [first, second] = this.slots;
    const places = second
      ? placesOf(context, first as Expression<Direction>, second)
      : (first as Expression<Location>).getArray(context);
    return places.map(({ block }) => block?.chunk);
  }
}

const biome: Field<Location, Constant> = {
  get: ({ block }) => block && blockTraits.biome.get(block),
  set: ({ block }, value) => block && blockTraits.biome.set(block, value),
};

/**
 * The biome at a location.
 * @example
 * the biome at {_player} is desert
 */
export class ExprBiome extends SimpleExpression.of(
  "biome",
  ["[the] biome [(of|at) %locations%]", "%locations%'[s] biome"],
  { priority: "property" },
) {
  override readonly changes = { set: "biome" };

  protected get(context: Context): (Constant | undefined)[] {
    return this.slots[0].getArray(context).map(biome.get);
  }

  override change(context: Context, [value]: readonly unknown[]): void {
    for (const location of this.slots[0].getArray(context)) biome.set?.(location, value as Constant);
  }
}

/**
 * How warm the biome at a block is.
 * @example
 * the temperature of {_block} is less than 0.15
 */
export class ExprTemperature extends numberProperty("temperature[s] of %blocks%", {
  get: (block) => Number(biomeRows().get(blockTraits.biome.get(block).id)?.[0]),
}) {}

const switchOf = ({ data }: Block): string => (data.state("open") === undefined ? "powered" : "open");
const isOn: Field<Block, boolean> = {
  get: (block) => block.data.state(switchOf(block)) === "true",
  set: (block, value) => Object.assign(block, { data: block.data.with(switchOf(block), String(value)) }),
};

/**
 * Opens or closes doors and the like, and switches levers and buttons.
 * @example
 * open {_door}
 */
export class EffSwitch extends flagEffect(
  "(open|turn on|activate|not:(close|turn off|de[-]activate)) %blocks%",
  isOn,
) {}

/**
 * Opens what is closed and closes what is open, or flips levers.
 * @example
 * toggle the block above {_player}
 */
export class EffToggleBlock extends Effect.of("(toggle|switch) [[the] state of] %blocks%") {
  execute(context: Context): void {
    for (const block of this.slots[0].getArray(context)) isOn.set?.(block, !isOn.get(block));
  }
}

/** What may be a boolean goes to the standard `toggle`, which reaches blocks by this property. */
export const blockProperties = [share("switched", "block", "boolean", isOn)];
