import { levelChangeEvent } from "../events/players.js";
import { experiencePoints } from "../traits/entities.js";
import type { Player } from "../world/entity.js";

/** The points that it takes to reach a level from nothing. */
export function pointsForLevel(level: number): number {
  if (level <= 16) return level * level + 6 * level;
  return level <= 31 ? 2.5 * level * level - 40.5 * level + 360 : 4.5 * level * level - 162.5 * level + 2220;
}

/** A level with its fraction, which is the progress towards the next. */
export function exactLevelOf(player: Player): number {
  const points = experiencePoints.get(player);
  let level = Math.max(0, Math.floor(Math.sqrt(points / 4.5)) - 1);
  while (pointsForLevel(level + 1) <= points) level++;
  return level + (points - pointsForLevel(level)) / (pointsForLevel(level + 1) - pointsForLevel(level));
}

export function setExactLevel(player: Player, exact: number): void {
  const level = Math.floor(exact);
  const [low, high] = [pointsForLevel(level), pointsForLevel(level + 1)];
  addExperience(
    player,
    Math.min(high - 1, Math.round(low + (exact - level) * (high - low))) - experiencePoints.get(player),
  );
}

export function addExperience(player: Player, points: number): void {
  const before = Math.floor(exactLevelOf(player));
  experiencePoints.set(player, Math.max(0, Math.min(2 ** 31 - 1, experiencePoints.get(player) + points)));
  const after = Math.floor(exactLevelOf(player));
  if (after !== before) player.server.allows(levelChangeEvent, { player, isUp: after > before, before });
}
