import { defineState } from "skriptkit";
import { lists } from "./lists.js";
import { type Routine, toRoutines } from "./native.js";
import { numbers } from "./numbers.js";
import { scriptedEntity } from "./scripted-entity.js";
import { strings } from "./strings.js";
import { world } from "./world.js";

/** The built-in routines by name, such as `math::abs`, `String.trim` and `Int`. */
export const library = defineState((): ReadonlyMap<string, readonly Routine[]> => {
  const routines = new Map<string, Routine[]>();
  for (const [name, routine] of [numbers, strings, lists, world, scriptedEntity].flatMap((part) =>
    toRoutines(part()),
  )) {
    routines.set(name, [...(routines.get(name) ?? []), routine]);
  }
  return routines;
});
