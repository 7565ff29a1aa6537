// Java's arithmetic, conversions and printing.
import { ScriptError } from "skriptkit";
import { NUMBERS, type Type } from "./types.js";

export type Numeric = number | bigint;

const INT_MAX = 2 ** 31 - 1;
const LONG_MAX = 2n ** 63n - 1n;

export const widerOf = (a: Type, b: Type): Type => (NUMBERS.indexOf(a) > NUMBERS.indexOf(b) ? a : b);

/** As Java casts: a fraction is cut off, what is too large saturates, and a Long wraps into an Int. */
export function cast(value: Numeric, type: Type): Numeric {
  if (type === "Double") return Number(value);
  if (type === "Float") return Math.fround(Number(value));
  if (typeof value === "bigint") return type === "Long" ? value : Number(BigInt.asIntN(32, value));
  if (type === "Int") return Math.max(-INT_MAX - 1, Math.min(INT_MAX, value)) | 0;
  if (Math.abs(value) >= 2 ** 63) return value > 0 ? LONG_MAX : -LONG_MAX - 1n;
  return BigInt(Math.trunc(value) || 0);
}

/** Nothing, if the text is no number of that type, or does not fit in it. */
export function parseNumber(text: string, type: Type): Numeric | undefined {
  if (type === "Float" || type === "Double") {
    const isDecimal = /^[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|Infinity|NaN)$/.test(text.trim());
    return isDecimal ? cast(Number(text), type) : undefined;
  }
  if (!/^[-+]?\d{1,100}$/.test(text)) return undefined;
  const whole = BigInt(text);
  return BigInt.asIntN(type === "Int" ? 32 : 64, whole) === whole ? cast(whole, type) : undefined;
}

function nonZero<T extends Numeric>(divisor: T): T {
  if (divisor) return divisor;
  throw new ScriptError({ code: "division-by-zero", message: "a whole number cannot be divided by zero" });
}

type Operations<T> = Readonly<Record<string, (a: T, b: T) => T>>;

const DOUBLE: Operations<number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};

const INT: Operations<number> = {
  ...DOUBLE,
  "*": Math.imul,
  "/": (a, b) => a / nonZero(b),
  "%": (a, b) => a % nonZero(b),
};

const LONG: Operations<bigint> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / nonZero(b),
  "%": (a, b) => a % nonZero(b),
};

/** One of `+ - * / %`, worked out in a type to which both operands are first widened. */
export function arithmetic(sign: string, type: Type): (a: Numeric, b: Numeric) => Numeric {
  const [whole, long, real] = [INT[sign], LONG[sign], DOUBLE[sign]];
  const { fround } = Math;
  if (type === "Int") return (a, b) => whole(Number(a), Number(b)) | 0;
  if (type === "Long") return (a, b) => BigInt.asIntN(64, long(BigInt(a), BigInt(b)));
  if (type === "Float") return (a, b) => fround(real(fround(Number(a)), fround(Number(b))));
  return (a, b) => real(Number(a), Number(b));
}

export function negate(value: Numeric, type: Type): Numeric {
  return typeof value === "bigint" ? BigInt.asIntN(64, -value) : type === "Int" ? -value | 0 : -value;
}

/** The fewest digits that tell a Float or a Double from its neighbours, with an exponent outside 0.001 to 10,000,000. */
export function showReal(value: number, type: Type): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  let scientific = type === "Double" ? value.toExponential() : "";
  for (let decimals = 1; !scientific.includes(".") || cast(Number(scientific), type) !== value; decimals++) {
    scientific = value.toExponential(decimals);
  }
  const [digits, power] = scientific.split("e");
  const exponent = Number(power);
  if (exponent < -3 || exponent >= 7) return `${digits}E${exponent}`;
  const plain = String(Number(scientific));
  return plain.includes(".") ? plain : `${plain}.0`;
}
