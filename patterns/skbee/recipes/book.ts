import { type Item, type Server, Trait } from "skriptkit/minecraft";
import type { Timespan } from "skriptkit/standard";

/** A way to make an item. Each ingredient stands for any of its kinds. */
export interface Recipe {
  readonly id: string;
  readonly station:
    | "shaped"
    | "shapeless"
    | "furnace"
    | "blasting"
    | "smoking"
    | "campfire"
    | "stonecutting"
    | "smithing"
    | "brewing";
  readonly result: Item;
  /** For a shaped recipe they go row by row, with nothing for an empty place. */
  readonly ingredients: readonly (Item | undefined)[];
  readonly width?: number;
  readonly cookTime?: Timespan;
  readonly experience?: number;
}

/** The recipes that scripts have added, by their ids. The game's own are not simulated. */
export const recipes = new Trait<ReadonlyMap<string, Recipe>>("skbee recipes", new Map());

export const recipeKey = (id: string): string =>
  (id.includes(":") ? id : `minecraft:${id}`).toLowerCase().replaceAll(" ", "_");

/** It takes the place of one with the same id. */
export function addRecipe({ settings }: Server, recipe: Recipe): void {
  const id = recipeKey(recipe.id);
  recipes.set(settings, new Map(recipes.get(settings)).set(id, { ...recipe, id }));
}

type Grid = readonly (readonly (Item | undefined)[])[];

/** The rows of some places, without the empty rows and columns around them. */
function trimmed(places: readonly (Item | undefined)[], width: number): Grid {
  const filled = places.flatMap((item, index) => (item && !item.isEmpty ? [index] : []));
  const [rows, columns] = [filled.map((index) => Math.floor(index / width)), filled.map((index) => index % width)];
  const span = (values: number[]): number[] =>
    Array.from({ length: Math.max(...values) - Math.min(...values) + 1 }, (_, step) => Math.min(...values) + step);
  return span(rows).map((row) => span(columns).map((column) => places[row * width + column]));
}

const fits = (item: Item | undefined, wanted: Item | undefined): boolean =>
  !item || item.isEmpty ? !wanted || wanted.isEmpty : wanted !== undefined && item.isLike(wanted);

/** Whether each item can be given an ingredient of its own. */
function pairsUp([item, ...rest]: readonly Item[], wanted: readonly (Item | undefined)[]): boolean {
  if (!item) return wanted.length === 0;
  const tried = wanted.filter(
    (each, index) => fits(item, each) && wanted.findIndex((other) => String(other) === String(each)) === index,
  );
  return tried.some((each) => pairsUp(rest, wanted.toSpliced(wanted.indexOf(each), 1)));
}

/** Whether a crafting grid of 4 or 9 places makes a recipe. A shape can stand anywhere in it, and can be mirrored. */
export function isCraftedBy({ station, ingredients, width = 3 }: Recipe, items: readonly Item[]): boolean {
  if (station === "shapeless")
    return pairsUp(
      items.filter(({ isEmpty }) => !isEmpty),
      ingredients,
    );
  if (station !== "shaped") return false;
  const [given, shape] = [trimmed(items, items.length === 4 ? 2 : 3), trimmed(ingredients, width)];
  const matches = (rows: Grid): boolean =>
    rows.length === given.length &&
    rows.every((row, y) => row.length === given[y].length && row.every((wanted, x) => fits(given[y][x], wanted)));
  return matches(shape) || matches(shape.map((row) => row.toReversed()));
}
