export type Affixes = readonly [prefix: string, suffix: string];

/** What a pattern of Java's `DecimalFormat` asks for. */
export interface Layout {
  readonly positive: Affixes;
  readonly negative: Affixes;
  /** 100 for a percentage. */
  readonly scale: number;
  /** The fewest and the most digits before the point. The most counts only with an exponent. */
  readonly whole: readonly [least: number, most: number];
  readonly fraction: readonly [least: number, most: number];
  readonly alwaysHasPoint: boolean;
  /** 0 for no groups. */
  readonly groupSize: number;
  /** 0 for no exponent. */
  readonly exponentDigits: number;
}

/** An escaped quote, a quoted text, a run of digits with its exponent, or one other sign. */
const TOKEN = /''|'((?:[^']|'')+)'(?!')|([#0,.]+(?:E0*)?)|¤¤?|./gs;
const SCALES: Readonly<Record<string, number | undefined>> = { "%": 100, "‰": 1000 };
const CURRENCY: Readonly<Record<string, string | undefined>> = { "¤": "$", "¤¤": "USD" };

/** One side of the `;`. Digits within the suffix join those before it. */
interface Side {
  prefix: string;
  digits: string;
  suffix: string;
  scale: number;
}

function readSides(pattern: string): Side[] | undefined {
  const newSide = (): Side => ({ prefix: "", digits: "", suffix: "", scale: 1 });
  const sides = [newSide()];
  for (const [token, quoted = token, digits] of pattern.matchAll(TOKEN)) {
    const side = sides[sides.length - 1];
    if (token === "'" || (SCALES[token] && side.scale > 1)) return undefined;
    if (token === ";") {
      if (side.digits === "" || sides.push(newSide()) > 2) return undefined;
    } else if (digits) side.digits += digits;
    else {
      side.scale = SCALES[token] ?? side.scale;
      side[side.digits ? "suffix" : "prefix"] += CURRENCY[token] ?? quoted.replaceAll("''", "'");
    }
  }
  return pattern.endsWith(";") ? sides.slice(0, 1) : sides;
}

/** There is none for a malformed pattern. */
export function layoutOf(pattern: string): Layout | undefined {
  const [side, other = side] = readSides(pattern) ?? [];
  if (!side) return undefined;
  const { prefix, digits, suffix, scale } = side;
  const mantissa = digits.replace(/E0+/, "");
  // With no `0` anywhere, the digit next to the point is always shown.
  const plain = mantissa
    .replaceAll(",", "")
    .replace(/^(#*)#\.(?=#*$)/, "$10.")
    .replace(/^\.#(?=#*$)/, ".0");
  const [, whole, point, fraction = ""] = /^(#*0*)(?:(\.)(0*#*))?$/.exec(plain) ?? [];
  const exponentDigits = Math.max(digits.length - mantissa.length - 1, 0);
  const lastGroup = /,([#0]*)[^,]*$/.exec(mantissa.replace(/\.[^,]*,/, ",."))?.[1];
  if (whole === undefined || lastGroup === "" || (exponentDigits > 0 && whole + fraction === "")) return undefined;
  const zerosOf = (part: string): number => part.replaceAll("#", "").length;
  const isSame = other.prefix === prefix && other.suffix === suffix;
  return {
    positive: [prefix, suffix],
    negative: isSame ? [`-${prefix}`, suffix] : [other.prefix, other.suffix],
    scale,
    whole: [zerosOf(whole), whole.length],
    fraction: [zerosOf(fraction), fraction.length],
    alwaysHasPoint: point !== undefined && (whole === "" || fraction === ""),
    groupSize: lastGroup?.length ?? 0,
    exponentDigits,
  };
}
