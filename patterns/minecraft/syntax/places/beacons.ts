import type { Constant } from "../../model/data/constant-set.js";
import { beaconEffects, beaconRange } from "../../model/traits/blocks.js";
import { blocksWithin } from "../../model/world/shapes.js";
import type { Block } from "../../model/world/world.js";
import { type Field, ofBlocks } from "../builders/fields.js";
import { numberProperty, valueProperty } from "../builders/properties.js";

const BEACON = /^beacon$/;
const BASE = /^(iron|gold|diamond|emerald|netherite)_block$/;
const TOP_TIER = 4;

function tierOf(beacon: Block): number {
  const isWhole = (depth: number): boolean => {
    const [from, to] = [-depth, depth].map((side) => beacon.plus({ x: side, y: -depth, z: side }).location);
    const layer = [...blocksWithin(from, to)];
    return layer.length > 0 && layer.every(({ id }) => BASE.test(id));
  };
  let tier = 0;
  while (tier < TOP_TIER && isWhole(tier + 1)) tier++;
  return tier;
}

/**
 * How many whole layers the pyramid under a beacon has, from 0 to 4.
 * @example
 * the beacon tier of {_beacon} is 4
 */
export class ExprBeaconTier extends numberProperty("beacon tier of %blocks%", ofBlocks(BEACON, { get: tierOf })) {}

const secondary: Field<Block, Constant> = {
  get(beacon) {
    const effect = beaconEffects.secondary.get(beacon);
    return tierOf(beacon) === TOP_TIER && effect !== beaconEffects.primary.get(beacon) ? effect : undefined;
  },
  set: (beacon, effect) => beaconEffects.secondary.set(beacon, effect),
};

/**
 * The effects that a beacon gives. Only one of the top tier has a secondary effect, which is never its primary one.
 * @example
 * set the primary beacon effect of {_beacon} to haste
 */
export class ExprBeaconEffects extends valueProperty(
  "potioneffecttype",
  "(:primary|secondary) [beacon] effect [of %blocks%]",
  (element) => ofBlocks(BEACON, element.hasTag("primary") ? beaconEffects.primary : secondary),
) {}

/**
 * How far a beacon's effects reach. Unless it is set, that is 10 blocks, and 10 more for each tier.
 * @example
 * set the beacon range of {_beacon} to 100
 */
export class ExprBeaconRange extends numberProperty(
  "beacon [effect] range of %blocks%",
  ofBlocks(BEACON, {
    get: (beacon) => beaconRange.get(beacon) ?? 10 + 10 * tierOf(beacon),
    set: (beacon, range) => beaconRange.set(beacon, range),
  }),
) {}
