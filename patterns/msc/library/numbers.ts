import { type Context, quote } from "skriptkit";
import { cast, type Numeric, negate, parseNumber } from "../values/numbers.js";
import { describe, NUMBERS } from "../values/types.js";
import { badArgument, forEach, type Natives } from "./native.js";

const toRadians = (degrees: number): number => degrees * (Math.PI / 180);
const toDegrees = (radians: number): number => radians * (180 / Math.PI);

/** From `low` up to, but without, `high`. */
function randomWhole(low: Numeric, high: Numeric, { engine }: Context): bigint {
  if (high <= low) badArgument(`no whole number is at least ${low} and less than ${high}`);
  const bits = (): bigint => BigInt(Math.floor(engine.random() * 2 ** 32));
  return BigInt(low) + (((BigInt(high) - BigInt(low)) * ((bits() << 32n) | bits())) >> 64n);
}

export const numbers = (): Natives => ({
  ...forEach(NUMBERS, (type) => ({
    ...forEach(NUMBERS, (from) => ({ [`${type} ${type}(${from})`]: (value: Numeric) => cast(value, type) })),
    [`${type} ${type}(String)`]: (text: string) =>
      parseNumber(text, type) ?? badArgument(`${quote(text)} cannot be read as ${describe(type)}`),
    [`${type} math::abs(${type})`]: (x: Numeric) => (x < 0 || Object.is(x, -0) ? negate(x, type) : x),
    [`${type} math::min(${type}, ${type})`]: (a: Numeric, b: Numeric) => (a <= b || Number.isNaN(a) ? a : b),
    [`${type} math::max(${type}, ${type})`]: (a: Numeric, b: Numeric) => (a >= b || Number.isNaN(a) ? a : b),
  })),
  "Boolean Boolean(Boolean)": (value: boolean) => value,
  "Boolean Boolean(String)": (text: string) => text.toLowerCase() === "true",

  "Double math::sqrt(Double)": (x: number) => Math.sqrt(x),
  "Double math::pow(Double, Double)": (x: number, y: number) => x ** y,
  "Double math::log(Double)": (x: number) => Math.log(x),
  ...forEach(["floor", "ceil", "round"], (name) => ({
    [`Int math::${name}(Double)`]: (x: number) => cast(Math[name as "floor"](x), "Int"),
  })),
  ...forEach(["sin", "cos", "tan"], (name) => ({
    [`Double math::${name}(Double)`]: (x: number) => Math[name as "sin"](toRadians(x)),
    [`Double math::rad${name}(Double)`]: (x: number) => Math[name as "sin"](x),
    [`Double math::arc${name}(Double)`]: (x: number) => toDegrees(Math[`a${name}` as "asin"](x)),
    [`Double math::radarc${name}(Double)`]: (x: number) => Math[`a${name}` as "asin"](x),
  })),
  "Double math::rad(Double)": toRadians,
  "Double math::deg(Double)": toDegrees,

  ...forEach(["random", "randomDouble"], (name) => ({
    [`Double math::${name}()`]: ({ engine }: Context) => engine.random(),
    [`Double math::${name}(Double, Double)`]: (low: number, high: number, { engine }: Context) =>
      low + engine.random() * (high - low),
  })),
  "Float math::randomFloat()": ({ engine }: Context) => Math.floor(engine.random() * 2 ** 24) / 2 ** 24,
  ...forEach(["Int", "Long"], (type) => ({
    [`${type} math::random${type}(${type}, ${type})`]: (low: Numeric, high: Numeric, context: Context) =>
      cast(randomWhole(low, high, context), type),
  })),
});
