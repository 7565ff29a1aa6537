import { defineFunction, type FunctionDefinition } from "skriptkit";

/** A function from a list to a number. Nothing comes of an empty list. */
function summary(
  name: string,
  parameter: string,
  summarise: (numbers: number[]) => number | undefined,
): FunctionDefinition {
  return defineFunction({
    name,
    parameters: { [parameter]: "numbers" } as Record<string, "numbers">,
    returns: "number",
    isPure: true,
    call: ({ [parameter]: numbers }) => (numbers.length > 0 ? summarise(numbers) : undefined),
  });
}

/**
 * All the numbers added up.
 * @example
 * set {_total} to sum({_scores::*})
 */
export const sumFunction = summary("sum", "ns", (ns) => ns.reduce((a, b) => a + b));

/**
 * All the numbers multiplied together.
 * @example
 * set {_volume} to product(2, 3, 4)
 */
export const productFunction = summary("product", "ns", (ns) => ns.reduce((a, b) => a * b));

/**
 * The smallest of the numbers.
 * @example
 * set {_cheapest} to min(12, 8, 15)
 */
export const minFunction = summary("min", "ns", (ns) => ns.reduce((a, b) => (b < a || Number.isNaN(a) ? b : a)));

/**
 * The largest of the numbers.
 * @example
 * set {_record} to max({_scores::*})
 */
export const maxFunction = summary("max", "ns", (ns) => ns.reduce((a, b) => (b > a || Number.isNaN(a) ? b : a)));

/**
 * The average of the numbers. There is none if one of them is infinite or NaN.
 * @example
 * set {_average} to mean(4, 8, 9)
 */
export const meanFunction = summary("mean", "numbers", (ns) =>
  ns.every(Number.isFinite) ? ns.reduce((mean, n) => mean + n / ns.length, 0) : undefined,
);

/**
 * The middle one of the numbers in order of size, or the average of the middle two. There is none if one is NaN.
 * @example
 * set {_typical} to median(1, 2, 100)
 */
export const medianFunction = summary("median", "numbers", (ns) => {
  if (ns.some(Number.isNaN)) return undefined;
  const sorted = Float64Array.from(ns).sort();
  const middle = ns.length >> 1;
  return ns.length % 2 === 1 ? sorted[middle] : (sorted[middle - 1] + sorted[middle]) / 2;
});

/**
 * Each value, or the nearer limit if it lies outside the two. The values of a list keep their indices.
 * @example
 * set {_health} to clamp(25, 0, 20)
 */
export const clampFunction = defineFunction({
  name: "clamp",
  parameters: { values: "numbers", min: "number", max: "number" },
  returns: "numbers",
  isElementwise: true,
  isPure: true,
  call: ({ values, min, max }) =>
    values.map((value) => Math.max(Math.min(value, Math.max(min, max)), Math.min(min, max))),
});

export const statisticsFunctions = [
  sumFunction,
  productFunction,
  minFunction,
  maxFunction,
  meanFunction,
  medianFunction,
  clampFunction,
];
