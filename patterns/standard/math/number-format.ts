import { defineFunction, formatNumber } from "skriptkit";

const AFFIX = "(?:'[^']*'|[^'#0,.;])*";
const DIGITS = "(?<whole>[#,]*[0,]*)(?<!,)(?:(?<point>\\.)(?<fraction>0*#*))?(?:E(?<exponent>0+))?";
const FORM = `^(?<prefix>${AFFIX})${DIGITS}(?<suffix>${AFFIX})`;
const NEGATIVE_FORM = `(?:;(?<negativePrefix>${AFFIX})[#0,.]*(?:E0+)?(?<negativeSuffix>${AFFIX}))?$`;
const PATTERN = new RegExp(FORM + NEGATIVE_FORM);

/** The parts of a pattern. Those that it lacks are `undefined`. */
type Layout = Readonly<Record<string, string>>;

const count = (text: string, symbols: RegExp): number => text.match(symbols)?.length ?? 0;

const affixText = (affix: string): string =>
  affix.replace(/''|'((?:[^']|'')+)'|¤/g, (token, quoted = "''") =>
    token === "¤" ? "$" : quoted.replaceAll("''", "'"),
  );

/** A positive number with at most `places` decimals. An exact half goes to the even digit. */
function roundHalfEven(value: number | bigint, places: number): string {
  if (typeof value === "bigint") return String(value);
  const shortest = formatNumber(value, 100);
  if ((shortest.split(".")[1]?.length ?? 0) <= places) return shortest;
  const [, kept] = new RegExp(`^(\\d+\\.\\d{${places}})50*$`).exec(value.toFixed(100)) ?? [];
  return kept && /[02468]\.?$/.test(kept) ? kept : value.toFixed(places);
}

function plainDigits(value: number | bigint, { whole, point, fraction = "" }: Layout): string {
  const [integer, decimals = ""] = roundHalfEven(value, Math.min(fraction.length, 100)).split(".");
  // With no `0` anywhere, the digit next to the point is always shown.
  const isLoose = point !== undefined && !`${whole}${fraction}`.includes("0");
  const leastBefore = count(whole, /0/g) || (isLoose && whole ? 1 : 0);
  const leastAfter = count(fraction, /0/g) || (isLoose && !whole ? 1 : 0);
  const after = decimals.replace(/0+$/, "").padEnd(leastAfter, "0");
  const before = integer.replace(/^0/, "").padStart(leastBefore, "0") || (after ? "" : "0");
  const group = /,([^,]+)$/.exec(whole)?.[1].length;
  const grouped = group ? before.replace(new RegExp(`\\B(?=(?:\\d{${group}})+$)`, "g"), ",") : before;
  return after || (point && !fraction) ? `${grouped}.${after}` : grouped;
}

/** With more `#` than `0` before the point, as in `##0.#E0`, the exponent is a multiple of their number. */
function scientificDigits(value: number, layout: Layout): string {
  const { whole, fraction = "", exponent } = layout;
  const [least, most] = [count(whole, /0/g), count(whole, /[#0]/g)];
  const isEngineering = most > Math.max(least, 1);
  const significant = Math.min(Math.max((isEngineering ? most : least || most) + fraction.length, 1), 100);
  const [digits, magnitude] = value.toExponential(significant - 1).split("e");
  const shift = isEngineering ? ((Number(magnitude) % most) + most) % most : (least || most) - 1;
  const power = value === 0 ? 0 : Number(magnitude) - shift;
  const mantissa = plainDigits(Number(`${digits}e${shift}`), {
    ...layout,
    fraction: fraction.padEnd(significant, "#"),
  });
  return `${mantissa}E${power < 0 ? "-" : ""}${String(Math.abs(power)).padStart(exponent.length, "0")}`;
}

/** Lays a number out as Java's `DecimalFormat` does in English. There is nothing for a malformed pattern. */
function formatDecimal(value: number | bigint, pattern: string): string | undefined {
  const layout = PATTERN.exec(pattern)?.groups;
  if (!layout) return undefined;
  if (Number.isNaN(value)) return "NaN";
  const { prefix, suffix, negativePrefix = prefix, negativeSuffix = suffix } = layout;
  const symbols = `${prefix}${suffix}`.replace(/'[^']*'/g, "");
  const scale = symbols.includes("%") ? 100 : symbols.includes("‰") ? 1000 : 1;
  const scaled = scale === 1 ? value : Number(value) * scale;
  const size = scaled < 0 ? -scaled : scaled;
  const digits =
    size === Infinity ? "∞" : layout.exponent ? scientificDigits(Number(size), layout) : plainDigits(size, layout);
  if (value >= 0) return affixText(prefix) + digits + affixText(suffix);
  const sign = negativePrefix === prefix && negativeSuffix === suffix ? "-" : "";
  return sign + affixText(negativePrefix) + digits + affixText(negativeSuffix);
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
  call: ({ number, format }) => formatDecimal(number, format || "#,##0.##"),
});
