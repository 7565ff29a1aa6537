import { defineFunction, type FunctionDefinition } from "skriptkit";

/** A function from one number to another. */
export const unary = (name: string, calculate: (n: number) => number): FunctionDefinition =>
  defineFunction({ name, parameters: { n: "number" }, returns: "number", isPure: true, call: ({ n }) => calculate(n) });

/**
 * A number without its sign.
 * @example
 * set {_gap} to abs(3 - 10)
 */
export const absFunction = defineFunction({
  name: "abs",
  parameters: { n: "number/long" },
  returns: "number/long",
  isPure: true,
  call: ({ n }) => (n < 0 ? -n : n),
});

/**
 * What is left of `d` after dividing it by `m`. It has the sign of `m`, so `mod(-1, 10)` is 9. It is NaN if `m` is 0.
 * @example
 * set {_seconds} to mod(135, 60)
 */
export const modFunction = defineFunction({
  name: "mod",
  parameters: { d: "number", m: "number" },
  returns: "number",
  isPure: true,
  call: ({ d, m }) => ((d % m) + m) % m,
});

/**
 * The square root. That of a negative number is NaN.
 * @example
 * set {_side} to sqrt(81)
 */
export const sqrtFunction = unary("sqrt", Math.sqrt);

/**
 * The `n`th root of a number. There is no 0th root.
 * @example
 * set {_edge} to root(3, 27)
 */
export const rootFunction = defineFunction({
  name: "root",
  parameters: { n: "number", number: "number" },
  returns: "number",
  isPure: true,
  call: ({ n, number }) => (n === 0 ? undefined : number ** (1 / n)),
});

/**
 * The number e to the power of `n`.
 * @example
 * set {_growth} to exp(0.05)
 */
export const expFunction = unary("exp", Math.exp);

/**
 * The natural logarithm. That of a negative number is NaN.
 * @example
 * set {_rate} to ln(2)
 */
export const lnFunction = unary("ln", Math.log);

/**
 * The power to which the base must be raised to give `n`.
 * @example
 * set {_bits} to log(256, 2)
 */
export const logFunction = defineFunction({
  name: "log",
  parameters: { n: "number", base: "number = 10" },
  returns: "number",
  isPure: true,
  call: ({ n, base }) => Math.log10(n) / Math.log10(base),
});

/**
 * Whether a number is NaN, the result of a calculation such as `0 / 0`. Comparing cannot tell, as NaN equals nothing.
 * @example
 * set {_failed} to isNaN(sqrt(-1))
 */
export const isNaNFunction = defineFunction({
  name: "isNaN",
  parameters: { n: "number" },
  returns: "boolean",
  isPure: true,
  call: ({ n }) => Number.isNaN(n),
});

export const algebraFunctions = [
  absFunction,
  modFunction,
  sqrtFunction,
  rootFunction,
  expFunction,
  lnFunction,
  logFunction,
  isNaNFunction,
];
