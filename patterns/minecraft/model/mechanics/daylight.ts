import type { Constant } from "../data/constant-set.js";
import { weatherEvent } from "../events/worlds.js";
import { ruleOf, weather, worldClock } from "../traits/worlds.js";
import type { World } from "../world/world.js";

export const DAY = 24_000;

/** The ticks since a world's first dawn. */
export function ticksOf(world: World): number {
  const now = world.server.now();
  const { ticks, at } = worldClock.get(world) ?? { ticks: 0, at: now };
  const passed = Math.floor((now - at) / 50);
  const current = ticks + (ruleOf(world, "advance_time") ? passed : 0);
  worldClock.set(world, { ticks: current, at: at + passed * 50 });
  return current;
}

export function advanceTime(world: World, ticks: number): void {
  worldClock.set(world, { ticks: ticksOf(world) + Math.trunc(ticks), at: world.server.now() });
}

/** As in the game, the clock never goes back: an earlier time is that of the next day. */
export function setTimeOfDay(world: World, ticks: number): void {
  advanceTime(world, (((ticks - ticksOf(world)) % DAY) + DAY) % DAY);
}

export function changeWeather(world: World, next: Constant): void {
  if (next !== weather.get(world) && world.server.allows(weatherEvent, { world, weather: next }))
    weather.set(world, next);
}
