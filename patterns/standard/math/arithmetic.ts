import { type Addon, defineComparator, defineOperation, fromBigInt } from "skriptkit";

type Numeric = number | bigint;

/** Decimals this close are equal, so that `0.1 + 0.2` is `0.3`. */
export const EPSILON = 1e-10;

export function compareNumbers(left: number, right: number): number {
  return left === right || Math.abs(left - right) < EPSILON ? 0 : left - right;
}

export const isWhole = (value: unknown): value is Numeric => typeof value === "bigint" || Number.isSafeInteger(value);

/** Whole numbers stay exact up to 64 bits, and become decimals past that. */
function exactly(
  left: Numeric,
  right: Numeric,
  rounded: number,
  whole: (left: bigint, right: bigint) => bigint,
): Numeric {
  return isWhole(left) && isWhole(right) ? fromBigInt(whole(BigInt(left), BigInt(right))) : rounded;
}

const isSafe = (value: number): boolean => value <= Number.MAX_SAFE_INTEGER && value >= Number.MIN_SAFE_INTEGER;

const sum = (a: bigint, b: bigint): bigint => a + b;
const difference = (a: bigint, b: bigint): bigint => a - b;
const product = (a: bigint, b: bigint): bigint => a * b;

const onLongs = (["long", "number"] as const).flatMap((left) =>
  (left === "long" ? (["long", "number"] as const) : (["long"] as const)).flatMap((right) => [
    defineOperation([left, "+", right], "number/long", (a, b) => exactly(a, b, Number(a) + Number(b), sum)),
    defineOperation([left, "-", right], "number/long", (a, b) => exactly(a, b, Number(a) - Number(b), difference)),
    defineOperation([left, "*", right], "number/long", (a, b) => exactly(a, b, Number(a) * Number(b), product)),
    defineOperation([left, "/", right], "number", (a, b) => Number(a) / Number(b)),
    defineOperation([left, "^", right], "number", (a, b) => Number(a) ** Number(b)),
  ]),
);

const native = [
  defineOperation(["number", "+", "number"], "number/long", (a, b) =>
    isSafe(a + b) ? a + b : exactly(a, b, a + b, sum),
  ),
  defineOperation(["number", "-", "number"], "number/long", (a, b) =>
    isSafe(a - b) ? a - b : exactly(a, b, a - b, difference),
  ),
  defineOperation(["number", "*", "number"], "number/long", (a, b) =>
    isSafe(a * b) ? a * b : exactly(a, b, a * b, product),
  ),
  defineOperation(["number", "/", "number"], "number", (a, b) => a / b),
].map((operation) => ({ ...operation, isNative: true }));

/** The operators, and what they do with numbers and texts. */
export const arithmetic: Pick<Addon, "operators" | "operations" | "comparators"> = {
  operators: [
    { sign: "+", precedence: 10 },
    { sign: "-", precedence: 10 },
    { sign: "*", precedence: 20 },
    { sign: "/", precedence: 20 },
    { sign: "^", precedence: 30 },
  ],
  operations: [
    ...native,
    defineOperation(["number", "^", "number"], "number", (a, b) => a ** b),
    ...onLongs,
    defineOperation(["string", "+", "string"], "string", (a, b) => a + b),
  ],
  comparators: [
    defineComparator("number", "number", compareNumbers),
    defineComparator("long", "long", (a, b) => Number(a - b)),
    defineComparator("long", "number", (a, b) =>
      Number.isSafeInteger(b) ? Number(a - BigInt(b)) : compareNumbers(Number(a), b),
    ),
  ],
};
