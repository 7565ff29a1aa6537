import {
  type Context,
  Effect,
  Expression,
  type Problem,
  ScriptError,
  SimpleExpression,
  type SyntaxElement,
  type Verdict,
} from "skriptkit";
import { miningSpeed } from "../../model/data/mining.js";
import { tierOf } from "../../model/mechanics/effects.js";
import { shownBlock } from "../../model/traits/displays.js";
import { BlockData } from "../../model/values/block-data.js";
import type { Item } from "../../model/values/item.js";
import { Direction } from "../../model/world/direction.js";
import type { Player } from "../../model/world/entity.js";
import { Location, lengthOf } from "../../model/world/location.js";
import { blocksAlong, blocksBetween, blocksInRadius, blocksWithin, targetBlockOf } from "../../model/world/shapes.js";
import { Block, BOTTOM, type Chunk, isPreferredTool, TOP } from "../../model/world/world.js";
import type { Field } from "../builders/fields.js";
import { flagEffect, share, valueProperty } from "../builders/properties.js";
import { toBlockData } from "../types/places.js";
import { ExprDirection } from "./directions.js";
import { placesOf } from "./locations.js";

/** In `{_n} blocks above {_x}`, the word is the unit of a distance, though the variable alone could be a direction. */
const isUnit = ({ origin: { line, start, text } }: SyntaxElement): boolean =>
  /^blocks? /i.test(text) && /([})]|\bloop-[\w-]+) $/.test(line.text.slice(Math.max(0, start - 30), start));

/**
 * The block at a location, or in some direction from it.
 * @example
 * set the block below {_player} to gold block
 */
export class ExprBlock extends SimpleExpression.of("block", "[the] block %direction% [%location%]") {
  override init(): Verdict {
    return !isUnit(this);
  }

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
 * one. With a direction and several locations, it is the one block for each.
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
  `${ALL} %direction% [%locations%]`,
  `${ALL} from %location% [on] %direction%`,
]) {
  override init(): Verdict {
    return !isUnit(this);
  }

  getAll(context: Context): Block[] {
    return Array.from(this.iterator(context), (block, index) => {
      if (index === MOST_BLOCKS) throw new ScriptError(TOO_MANY_BLOCKS);
      context.engine.step();
      return block;
    });
  }

  override iterator(context: Context): Iterable<Block> {
    if (this.patternIndex === 4 && !this.slots[1]?.isSingle) {
      const [direction, locations] = this.slots as readonly Expression[];
      const places = placesOf(context, direction as Expression<Direction>, locations as Expression<Location>);
      return places.flatMap(({ block }) => block ?? []);
    }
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
export class ExprTargetedBlock extends valueProperty(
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
export class ExprLowestHighestSolidBlock extends SimpleExpression.of("block", [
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
export class EffBlockUpdate extends Effect.of(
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
export class EffBreakNaturally extends Effect.of("break %blocks% [naturally] [using %-itemtype%]") {
  execute(context: Context): void {
    const tool = this.slots[1]?.getSingle(context);
    for (const block of this.slots[0].getArray(context)) block.server.breakBlock(block, tool);
  }
}

function breakSpeed(player: Player, { data }: Block): number {
  const { item: tool } = player.hand;
  const { hardness } = data.material;
  if (hardness < 0) return 0;
  const [base, efficiency] = [miningSpeed(tool.id, data.id), tool.meta.enchantments?.efficiency ?? 0];
  const speed = base + (base > 1 && efficiency > 0 ? efficiency ** 2 + 1 : 0);
  const haste = 1 + 0.2 * tierOf(player, "haste");
  const fatigue = [1, 0.3, 0.09, 0.0027][tierOf(player, "mining_fatigue")] ?? 0.00081;
  const water = player.eyes.block?.id === "water" && !player.equipment("head")?.item.meta.enchantments?.aqua_affinity;
  return (speed * haste * fatigue * (water ? 0.2 : 1)) / hardness / (isPreferredTool(tool, data) ? 30 : 100);
}

/**
 * How much of a block a player breaks in each tick, by their tool, their effects and the water around them. At 1 it is gone.
 * @example
 * the break speed of {_block} for {_player} is greater than 0.5
 */
export class ExprBreakSpeed extends SimpleExpression.of("number", [
  "[the] break speed[s] [of %blocks%] [for %players%]",
  "%blocks%'[s] break speed[s] [for %players%]",
]) {
  protected get(context: Context): number[] {
    const players = this.slots[1].getArray(context);
    return this.slots[0].getArray(context).flatMap((block) => players.map((player) => breakSpeed(player, block)));
  }
}

/**
 * The solid block that an arrow is stuck in.
 * @example
 * set the attached block of {_arrow} to gold block
 */
export class ExprAttachedBlock extends valueProperty("block", "(attached|hit) block[s] of %projectiles%", {
  get(arrow) {
    const { block } = arrow.location;
    return arrow.is("any_arrow") && block?.data.material.isSolid ? block : undefined;
  },
}) {}

/**
 * What blocks would drop, leaving out what is a matter of chance.
 * @example
 * give the drops of {_block} using {_player}'s tool to {_player}
 */
export class ExprDropsOfBlock extends SimpleExpression.of("itemtypes", [
  "[all [of] the|all|the] drops of %blocks% [(using|with) %-itemtype% [as %-entity%]]",
  "%blocks%'s drops [(using|with) %-itemtype% [as %-entity%]]",
]) {
  protected get(context: Context): Item[] {
    const tool = this.slots[1]?.getSingle(context);
    return this.slots[0].getArray(context).flatMap((block) => block.drops(tool));
  }
}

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
