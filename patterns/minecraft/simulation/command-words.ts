import { spawnPoint } from "../model/traits/worlds.js";
import { type CommandSender, Entity, Player } from "../model/world/entity.js";
import { Location } from "../model/world/location.js";
import type { World } from "../model/world/world.js";
import type { Simulation } from "./simulation.js";

/** One of the game's commands, as it is run. `execute` changes as whom and where. */
export interface Call {
  readonly server: Simulation;
  readonly sender: CommandSender;
  readonly executor: CommandSender;
  readonly place: Location;
  readonly words: readonly string[];
}

export const placeOf = (sender: CommandSender): Location =>
  sender instanceof Entity ? sender.location : spawnPoint.get(sender.server.worlds()[0]).copy();

export const unprefixed = (id = ""): string => id.replace(/^minecraft:/, "");

/** The entities that a name, a uuid or a selector without brackets stands for. A word that is left out is `@s`. */
export function entitiesNamed({ server, executor, place }: Call, word = "@s"): Entity[] {
  const all = server.entities();
  const players = all.filter((entity) => entity instanceof Player);
  if (word === "@s") return executor instanceof Entity ? [executor] : [];
  if (word === "@a") return players;
  if (word === "@e") return [...all];
  if (word === "@p")
    return players.sort((a, b) => a.location.distanceTo(place) - b.location.distanceTo(place) || 0).slice(0, 1);
  const name = word.toLowerCase();
  return all.filter((it) => it.uuid === name || (it instanceof Player && it.name.toLowerCase() === name));
}

export const playersNamed = (call: Call, word?: string): Player[] =>
  entitiesNamed(call, word).filter((entity) => entity instanceof Player);

/** A number, or `~` and what is added to `base`. A whole number is moved by `centring`. */
function coordinate(word: string, base: number, centring = 0): number {
  if (!/^(~|~?-?(\d+\.?\d*|\.\d+))$/.test(word)) return Number.NaN;
  return word.startsWith("~") ? base + Number(word.slice(1)) : Number(word) + (word.includes(".") ? 0 : centring);
}

/** `x y z`, with or without `yaw pitch`. As in the game, whole numbers mean the middle of a block. */
export function locationIn(words: readonly string[], from: Location, facing: Location): Location | undefined {
  if (words.length !== 3 && words.length !== 5) return undefined;
  const [x, y, z] = [
    coordinate(words[0], from.x, 0.5),
    coordinate(words[1], from.y),
    coordinate(words[2], from.z, 0.5),
  ];
  const [yaw, pitch] =
    words.length === 5
      ? [coordinate(words[3], from.yaw), coordinate(words[4], from.pitch)]
      : [facing.yaw, facing.pitch];
  return [x, y, z, yaw, pitch].every(Number.isFinite) ? new Location(from.world, x, y, z, yaw, pitch) : undefined;
}

/** The loaded world with a dimension's id: `minecraft:the_nether`, or a world's own name. */
export function worldNamed({ server }: Call, word: string): World | undefined {
  const [{ name: main }] = server.worlds();
  const id = unprefixed(word).toLowerCase();
  const name =
    id === "overworld" ? main : id === "the_nether" ? `${main}_nether` : id === "the_end" ? `${main}_${id}` : id;
  return server.worlds().find((world) => world.name.toLowerCase() === name.toLowerCase());
}

/** Commands by their usage. Each says whether it understood its words. */
export type Commands = Readonly<Record<string, (call: Call) => boolean>>;

/** Acts on each, and says whether there was any. */
export function each<T>(targets: readonly T[], act: (target: T) => void): boolean {
  for (const target of targets) act(target);
  return targets.length > 0;
}
