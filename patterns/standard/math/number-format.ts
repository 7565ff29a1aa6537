import { defineFunction } from "skriptkit";
import { type Layout, layoutOf } from "./number-layout.js";

/** A number that is not negative, as `0.digits` times ten to the power of `point`. No zero leads or trails. */
type Decimal = readonly [digits: string, point: number];

const ZERO: Decimal = ["", 0];

/** @param places after the first digit; without it, the fewest that tell the number from its neighbours */
function decimalOf(size: number | bigint, places?: number): Decimal {
  if (!size) return ZERO;
  const [mantissa, power = mantissa.length - 1] = (
    typeof size === "bigint" ? String(size) : size.toExponential(places)
  ).split("e");
  return [mantissa.replace(/\.|0+$/g, ""), Number(power) + 1];
}

/** Rounds to the number of digits that `keep` gives for the place of the point. An exact half goes to the even digit. */
function round(size: number | bigint, keep: (point: number) => number): Decimal {
  const [digits, point] = decimalOf(size);
  const count = keep(point);
  if (count >= digits.length) return [digits, point];
  if (count < 0) return ZERO;
  // 0.15 is a little less than that in binary, and so is no half.
  const rest = (digits.slice(count) === "5" ? decimalOf(size, 100)[0] : digits).slice(count);
  const kept = BigInt(digits.slice(0, count));
  const [rounded, length] = decimalOf(rest > "5" || (rest === "5" && kept % 2n) ? kept + 1n : kept);
  return rounded ? [rounded, point - count + length] : ZERO;
}

const withPoint = (whole: string, fraction: string, { alwaysHasPoint }: Layout): string =>
  fraction || alwaysHasPoint ? `${whole}.${fraction}` : whole;

function plainDigits(size: number | bigint, layout: Layout): string {
  const { whole, fraction, groupSize } = layout;
  const [digits, point] = round(size, (place) => place + fraction[1]);
  const after = (point < 0 ? "0".repeat(-point) + digits : digits.slice(point)).padEnd(fraction[0], "0");
  const before = digits.slice(0, Math.max(point, 0)).padEnd(point, "0").padStart(whole[0], "0") || (after ? "" : "0");
  const grouped = before.replace(/./g, (digit, at) =>
    at > 0 && (before.length - at) % groupSize === 0 ? `,${digit}` : digit,
  );
  return withPoint(grouped, after, layout);
}

/** With a `#` among several digits before the point, as in `##0.#E0`, the exponent is a multiple of their number. */
function scientificDigits(size: number | bigint, layout: Layout): string {
  const { whole, fraction, exponentDigits } = layout;
  const [least, most] = whole;
  const [digits, point] = round(size, () => most + fraction[1]);
  const isEngineering = most > Math.max(least, 1);
  const before = !isEngineering ? least : digits ? point - Math.floor((point - 1) / most) * most : 1;
  const shown = digits.padEnd(Math.max(least + fraction[0], before), "0");
  const power = digits ? point - before : 0;
  const exponent = `${power < 0 ? "-" : ""}${String(Math.abs(power)).padStart(exponentDigits, "0")}`;
  return `${withPoint(shown.slice(0, before), shown.slice(before), layout)}E${exponent}`;
}

/** Lays a number out as Java's `DecimalFormat` does in English. There is nothing for a malformed pattern. */
export function formatDecimal(value: number | bigint, pattern: string): string | undefined {
  const layout = layoutOf(pattern);
  if (!layout) return undefined;
  if (Number.isNaN(value)) return "NaN";
  const [prefix, suffix] = value < 0 ? layout.negative : layout.positive;
  const unscaled = value < 0 ? -value : value;
  const size = typeof unscaled === "bigint" ? unscaled * BigInt(layout.scale) : unscaled * layout.scale;
  const write = layout.exponentDigits > 0 ? scientificDigits : plainDigits;
  return prefix + (size === Infinity ? "∞" : write(size, layout)) + suffix;
}

/**
 * A number laid out for reading, by default as `1,234.57`. In a format, `0` is a digit that is always shown, `#` one that
 * is shown if needed, `,` separates groups and `.` the decimals. `%` shows a percentage, `E0` an exponent, and what follows
 * a `;` is for negative numbers. There is no value if the format is malformed.
 * @example
 * set {_balance} to formatNumber(1234567.891)
 * set {_price} to formatNumber(4.5, "$0.00")
 */
export const formatNumberFunction = defineFunction({
  name: "formatNumber",
  parameters: { number: "number/long", format: "-string" },
  returns: "string",
  call: ({ number, format }, context) => {
    context.reserveList(format?.length ?? 0, "entries");
    return formatDecimal(number, format || "#,##0.##");
  },
});
