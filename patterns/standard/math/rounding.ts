import { type Context, defineFunction, formatNumber, SimpleExpression } from "skriptkit";
import { EPSILON } from "./arithmetic.js";

// A sum that should be 10 may come out a hair short of it, and must still round as 10 does. Adding 0 turns -0 into 0.
export const floor = (value: number): number => Math.floor(value + EPSILON) + 0;
export const ceiling = (value: number): number => Math.ceil(value - EPSILON) + 0;
const nearest = (value: number): number => Math.round(value + EPSILON) + 0;

const LONG_LIMIT = 2n ** 63n;

/** Gives an integer of 64 bits: the nearest one for a number past them, and 0 for NaN. */
function whole(value: number | bigint, round: (value: number) => number): number | bigint {
  if (typeof value === "bigint") return value;
  const rounded = round(value) || 0;
  if (Number.isSafeInteger(rounded)) return rounded;
  return rounded >= LONG_LIMIT ? LONG_LIMIT - 1n : rounded <= -LONG_LIMIT ? -LONG_LIMIT : BigInt(rounded);
}

/**
 * Numbers made whole: the nearest integer, with halves going up, or the next one down or up.
 * @example
 * set {_hearts} to rounded 7.5
 * set {_full-stacks} to (200 / 64) rounded down
 */
export class ExprRound extends SimpleExpression.of(
  "integer/long",
  [
    "[a|the] (down:(round[ed] down|floored)|up:(round[ed] up|ceil[ing]ed)|round[ed]) %numbers/longs%",
    "%numbers/longs% (down:(round[ed] down|floored)|up:(round[ed] up|ceil[ing]ed)|round[ed])",
  ],
  { priority: "property" },
) {
  private readonly round = this.hasTag("down") ? floor : this.hasTag("up") ? ceiling : nearest;

  protected get(context: Context): (number | bigint)[] {
    return this.slots[0].getArray(context).map((value) => whole(value, this.round));
  }
}

/**
 * The largest integer that is not above a number.
 * @example
 * set {_minutes} to floor(135 / 60)
 */
export const floorFunction = defineFunction({
  name: "floor",
  parameters: { n: "number/long" },
  returns: "integer/long",
  isPure: true,
  call: ({ n }) => whole(n, floor),
});

/**
 * The smallest integer that is not below a number.
 * @example
 * set {_pages} to ceil(45 / 10)
 */
export const ceilFunction = defineFunction({
  name: "ceil",
  parameters: { n: "number/long" },
  returns: "integer/long",
  isPure: true,
  call: ({ n }) => whole(n, ceiling),
});

/**
 * Another name for `ceil`.
 * @example
 * set {_pages} to ceiling(45 / 10)
 */
export const ceilingFunction = { ...ceilFunction, name: "ceiling" };

/** No decimal has digits further than this from its point. */
const MOST_PLACES = 400;

function roundTo(value: number, places: number): number {
  if (!Number.isFinite(value)) return value;
  if (!(Math.abs(places) < 2 ** 31 - 1)) return Number.NaN;
  const digits = Math.min(Math.trunc(places), MOST_PLACES);
  if (digits > 0) return Number(formatNumber(value, digits));
  const unit = 10 ** -digits;
  return Number.isFinite(unit) ? nearest(nearest(value) / unit) * unit : 0;
}

/**
 * A number rounded to `d` decimal places. With -1 it is rounded to tens, with -2 to hundreds, and so on.
 * @example
 * set {_price} to round(4.567, 2)
 */
export const roundFunction = defineFunction({
  name: "round",
  parameters: { n: "number/long", d: "number = 0" },
  returns: "number/long",
  isPure: true,
  call: ({ n, d }) => (typeof n === "bigint" ? n : roundTo(n, d)),
});
