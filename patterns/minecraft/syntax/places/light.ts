import { type Context, SimpleExpression } from "skriptkit";
import { FACES } from "../../model/world/direction.js";
import { blocksInRadius } from "../../model/world/shapes.js";
import type { Block } from "../../model/world/world.js";
import { flagCondition, numberProperty } from "../builders/properties.js";
import { solidBlockAt } from "./blocks.js";
import { placesOf } from "./locations.js";

const skyLightAt = (block: Block): number =>
  block.y > (solidBlockAt(block.location, false)?.y ?? Number.NEGATIVE_INFINITY) ? 15 : 0;

/** The brightest of the lamps around, each one level weaker for every block on the way. Walls are not minded. */
function blockLightAt(block: Block): number {
  let brightest = 0;
  for (const lamp of blocksInRadius(block.location, 14)) {
    const { data } = lamp;
    const distance = Math.abs(lamp.x - block.x) + Math.abs(lamp.y - block.y) + Math.abs(lamp.z - block.z);
    if (data.state("lit") !== "false") brightest = Math.max(brightest, data.material.light - distance);
  }
  return brightest;
}

/**
 * How bright a place is, from 0 to 15: by the sky, by lamps, or by whichever is brighter.
 * @example
 * the block light level at {_player} is less than 8
 */
export class ExprLightLevel extends SimpleExpression.of(
  "integer",
  "[the] [(sky:(sky|sun)|:block)[ ]]light[ ]level [(of|%direction%) %location%]",
  { priority: "property" },
) {
  protected get(context: Context): (number | undefined)[] {
    return placesOf(context, this.slots[0], this.slots[1]).map(
      ({ block }) =>
        block && Math.max(this.hasTag("block") ? 0 : skyLightAt(block), this.hasTag("sky") ? 0 : blockLightAt(block)),
    );
  }
}

function signalOf({ data }: Block): number {
  if (data.id === "redstone_wire") return Number(data.state("power"));
  return data.id === "redstone_block" ||
    (/lever|button|plate|redstone.*torch/.test(data.id) && (data.state("powered") ?? data.state("lit")) === "true")
    ? 15
    : 0;
}

const powerAt = (block: Block): number => Math.max(...Object.values(FACES).map((face) => signalOf(block.plus(face))));

/**
 * The strongest redstone signal from the blocks that touch a block. Signals do not travel in the simulation.
 * @example
 * the redstone power of {_lamp} is 15
 */
export class ExprRedstoneBlockPower extends numberProperty("redstone power of %blocks%", { get: powerAt }) {}

/**
 * Whether a block that touches a block gives a redstone signal.
 * @example
 * {_lamp} is redstone powered
 */
export class CondIsBlockRedstonePowered extends flagCondition(
  "%blocks% are [indirectly] redstone powered",
  (block) => powerAt(block) > 0,
) {}
