const NUMBER = /^-?(\d+(?:_\d+)*)(\.\d+(?:_\d+)*)?(e[+-]?\d+)?(%)?$/i;

/** The value of a whole number: a `number` while that is exact, a `bigint` up to 64 bits, and past those a decimal. */
export function fromBigInt(value: bigint): number | bigint {
  const rounded = Number(value);
  return Number.isSafeInteger(rounded) || BigInt.asIntN(64, value) !== value ? rounded : value;
}

/** Reads `12`, `-1.5`, `1_000`, `2e3` or `50%`. */
export function parseNumber(text: string): number | bigint | undefined {
  const match = NUMBER.exec(text);
  if (!match) return undefined;
  const digits = text.includes("_") ? text.replaceAll("_", "") : text;
  if (match[4]) return Number(digits.slice(0, -1)) / 100;
  if (match[2] || match[3] || digits.length < 16 || digits.length > 20) return Number(digits);
  return fromBigInt(BigInt(digits));
}

/** A number with at most `decimals` decimals, halves rounded away from zero, and never an exponent. */
export function formatNumber(value: number, decimals: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity";
  // Rounding the shortest decimal form, and not the binary value, takes 1.005 to 1.01 as Java does.
  const [mantissa, exponent] = Math.abs(value).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const kept = Number(exponent) + 1 + decimals;
  const scaled = kept < 0 ? 0n : BigInt(digits.slice(0, kept).padEnd(kept, "0")) + (digits[kept] >= "5" ? 1n : 0n);
  const padded = String(scaled).padStart(decimals + 1, "0");
  const point = padded.length - decimals;
  const fraction = padded.slice(point).replace(/0+$/, "");
  return `${value < 0 && scaled > 0n ? "-" : ""}${padded.slice(0, point)}${fraction && `.${fraction}`}`;
}
