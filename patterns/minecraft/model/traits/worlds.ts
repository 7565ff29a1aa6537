import type { Constant } from "../data/constant-set.js";
import { difficulties, environments, weathers } from "../data/constants.js";
import { NUMERIC_RULES, RULES_OFF_BY_DEFAULT } from "../data/registries.js";
import type { WorldBorder } from "../world/border.js";
import type { Player } from "../world/entity.js";
import { type ByTag, optional, Table, Trait } from "../world/holder.js";
import { Location } from "../world/location.js";
import type { World } from "../world/world.js";

export const spawnPoint = new Trait<Location, World>("spawn", (world) => new Location(world, 0, -60, 0));
export const weather = new Trait<Constant, World>("weather", () => weathers.get("clear"));
export const environment = new Trait<Constant, World>("environment", ({ name }) =>
  environments.get(name.endsWith("_nether") ? "nether" : name.endsWith("_the_end") ? "the_end" : "normal"),
);
export const worldSeed = new Trait<number, World>("seed", 0);
export const ruleValues = new Table<number | boolean, World>("game rules");

export function ruleOf(world: World, id: string): number | boolean {
  return ruleValues.at(world, id) ?? NUMERIC_RULES[id] ?? !RULES_OFF_BY_DEFAULT.split(/\s+/).includes(id);
}

export const borderDamage = new Trait<number, WorldBorder>("damage", 0.2);
export const ownBorder = optional<WorldBorder, Player>("border");
export const borderBuffer = new Trait<number, WorldBorder>("buffer", 5);
export const borderWarningDistance = new Trait<number, WorldBorder>("warning distance", 5);
export const borderWarningTime = new Trait<number, WorldBorder>("warning time", 15_000);
/** A world's age in ticks at some moment. */
export const worldClock = new Trait<{ readonly ticks: number; readonly at: number } | undefined, World>(
  "time",
  undefined,
);
export const difficulty = new Trait<Constant, World>("difficulty", () => difficulties.get("easy"));

/** In chunks. */
export const distances: ByTag<number, World | Player> = {
  view: new Trait("view distance", 10),
  simulation: new Trait("simulation distance", 10),
};
