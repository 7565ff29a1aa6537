import { defineFunction } from "skriptkit";

/** `top * (top - 1) * …`, with `count` factors. */
function fallingProduct(top: number, count: number): number {
  let product = 1;
  for (let step = 0; step < count && Number.isFinite(product); step++) product *= top - step;
  return product;
}

const arrangements = (options: number, selected: number): number | undefined =>
  selected >= 0 && selected <= options ? fallingProduct(options, selected) : undefined;

/**
 * The product of the integers from 1 to a number. Large results are approximate, and past 170 they are infinite.
 * @example
 * set {_orders} to factorial(5)
 */
export const factorialFunction = defineFunction({
  name: "factorial",
  parameters: { number: "number" },
  returns: "number",
  call: ({ number }) => arrangements(number, Math.max(number - 1, 0)),
});

/**
 * In how many ways some of the options can be picked, if their order matters. Large results are approximate or infinite.
 * @example
 * set {_podiums} to permutations(8, 3)
 */
export const permutationsFunction = defineFunction({
  name: "permutations",
  parameters: { options: "number", selected: "number" },
  returns: "number",
  call: ({ options, selected }) => arrangements(options, selected),
});

/**
 * In how many ways some of the options can be picked, in any order. Large results are approximate or infinite.
 * @example
 * set {_hands} to combinations(52, 5)
 */
export const combinationsFunction = defineFunction({
  name: "combinations",
  parameters: { options: "number", selected: "number" },
  returns: "number",
  call: ({ options, selected }) => {
    const ordered = arrangements(options, selected);
    return ordered === undefined || ordered === Infinity ? ordered : ordered / fallingProduct(selected, selected - 1);
  },
});

export const countingFunctions = [factorialFunction, permutationsFunction, combinationsFunction];
