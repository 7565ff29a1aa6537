import { difficulties, weathers } from "../model/data/constants.js";
import { gameRules, NUMERIC_RULES } from "../model/data/registries.js";
import { advanceTime, changeWeather, DAY, setTimeOfDay } from "../model/mechanics/daylight.js";
import { difficulty, ruleValues } from "../model/traits/worlds.js";
import { BlockData } from "../model/values/block-data.js";
import { blocksWithin } from "../model/world/shapes.js";
import type { World } from "../model/world/world.js";
import { type Call, type Commands, locationIn, unprefixed } from "./command-words.js";

const worldOf = ({ place, server }: Call): World => place.world ?? server.worlds()[0];

/** A block entity's NBT is left out. */
function blockIn(word = ""): BlockData | undefined {
  const name = word.replace(/\{.*/s, "");
  return BlockData.parse(name.endsWith("]") ? name : `${name}[]`);
}

/** The game's limit, unless a game rule moves it. */
const MOST_FILLED = NUMERIC_RULES.max_block_modifications;

function fill(call: Call, corners: readonly string[], [block, mode = "replace", only]: readonly string[]): boolean {
  const [from, to] = [corners.slice(0, 3), corners.slice(-3)].map(
    (words) => locationIn(words, call.place, call.place)?.block,
  );
  const [data, filter] = [blockIn(block), only === undefined ? undefined : blockIn(only)];
  if (!from || !to || !data || (only !== undefined && !filter) || !/^(replace|keep|destroy)$/.test(mode)) return false;
  const volume = (["x", "y", "z"] as const).reduce((total, axis) => total * (Math.abs(from[axis] - to[axis]) + 1), 1);
  if (volume > MOST_FILLED) return false;
  for (const place of blocksWithin(from.location, to.location)) {
    if ((mode === "keep" && !place.data.isAir) || (filter && !place.data.matches(filter))) continue;
    if (mode === "destroy") call.server.breakBlock(place);
    place.data = data;
  }
  return true;
}

const NAMED_TIMES = new Map(Object.entries({ day: 1000, noon: 6000, night: 13_000, midnight: 18_000 }));

function ticksIn(word = ""): number {
  const [, amount, unit] = /^(\d{1,9}(?:\.\d+)?)([dst]?)$/.exec(word) ?? [];
  return NAMED_TIMES.get(word) ?? Number(amount) * (unit === "d" ? DAY : unit === "s" ? 20 : 1);
}

/** The game's commands that change the world in which they are run. A form that only asks is understood, and not answered. */
export const WORLD_COMMANDS: Commands = {
  "setblock <x> <y> <z> <block> [replace|keep|destroy]": (call) =>
    fill(call, call.words.slice(0, 3), call.words.slice(3)),
  "fill <x> <y> <z> <x> <y> <z> <block> [replace [<block>]|keep|destroy]": (call) =>
    fill(call, call.words.slice(0, 6), call.words.slice(6)),
  "time (set|add|query) <time>"(call) {
    const [verb, ticks] = [call.words[0], ticksIn(call.words[1])];
    if (Number.isNaN(ticks) || (verb !== "set" && verb !== "add")) return verb === "query";
    (verb === "set" ? setTimeOfDay : advanceTime)(worldOf(call), ticks);
    return true;
  },
  "weather (clear|rain|thunder)"(call) {
    const next = weathers.parse(call.words[0] ?? "");
    if (next) changeWeather(worldOf(call), next);
    return next !== undefined;
  },
  "difficulty [<difficulty>]"(call) {
    const next = difficulties.parse(call.words[0] ?? "");
    if (next) difficulty.set(worldOf(call), next);
    return next !== undefined || call.words.length === 0;
  },
  "gamerule <rule> [<value>]"(call) {
    const [name, value] = call.words;
    const rule = gameRules.parse(unprefixed(name));
    if (!rule || value === undefined) return rule !== undefined;
    const isNumeric = rule.id in NUMERIC_RULES;
    if (!(isNumeric ? /^-?\d{1,9}$/ : /^(true|false)$/).test(value)) return false;
    ruleValues.put(worldOf(call), rule.id, isNumeric ? Number(value) : value === "true");
    return true;
  },
};
