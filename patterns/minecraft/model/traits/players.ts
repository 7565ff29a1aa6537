import type { Constant } from "../data/constant-set.js";
import { environments, weathers } from "../data/constants.js";
import { NUMERIC_RULES, RULES_OFF_BY_DEFAULT } from "../data/registries.js";
import type { Entity, Player } from "../world/entity.js";
import { Countdown, flag, optional, Table, Trait } from "../world/holder.js";
import { Location } from "../world/location.js";
import type { Harm } from "../world/server.js";
import type { Block, World } from "../world/world.js";

// The traits that both a server and the elements act on. Those that only one element knows stand beside it.

export const isInvulnerable = flag<Entity>("invulnerable");
export const burning = new Countdown<Entity>("burning");
/** The bed that a player lies in. */
export const sleepsIn = optional<Block, Player>("sleeps in");
export const lastHarm = optional<Harm, Entity>("last harm");
export const spawnedAt = new Trait<number, Entity>("spawned at", ({ server }) => server.now());
/** Under `attack` and `use`. */
export const lastClicks = new Table<{ readonly player: Player; readonly at: number }, Entity>("last clicks");
export const lastBlow = new Trait<number, Entity>("last blow", Number.NEGATIVE_INFINITY);
export const shooter = optional<Entity, Entity>("shooter");
export const experiencePoints = new Trait<number, Entity>("experience", 0);
export const foodLevel = new Trait<number, Player>("food level", 10);
export const isSneaking = flag<Entity>("sneaking");
export const isSprinting = flag<Entity>("sprinting");
export const isSwimming = flag<Entity>("swimming");
export const isGliding = flag<Entity>("gliding");
export const isBlocking = flag<Entity>("blocking");
export const isFlying = flag<Entity>("flying");
export const displayName = new Trait<string, Player>("display name", (player) => player.name);
export const bed = optional<Location, Player>("bed");
export const deathLocation = optional<Location, Player>("death location");
export const firstLogin = optional<number, Player>("first login");
export const lastLogin = optional<number, Player>("last login");
export const hasPlayedBefore = flag<Player>("played before");
/** In milliseconds, up to the last login. */
export const earlierPlayTime = new Trait<number, Player>("play time", 0);
export const address = new Trait<string, Player>("address", "127.0.0.1");

export const signLines = new Trait<readonly string[], Block>("sign lines", ["", "", "", ""]);

export const anvilText = optional<string>("anvil text");

export const spawnPoint = new Trait<Location, World>("spawn", (world) => new Location(world, 0, -60, 0));
export const weather = new Trait<Constant, World>("weather", () => weathers.get("clear"));
export const environment = new Trait<Constant, World>("environment", ({ name }) =>
  environments.get(name.endsWith("_nether") ? "nether" : name.endsWith("_the_end") ? "the_end" : "normal"),
);
export const ruleValues = new Table<number | boolean, World>("game rules");

export function ruleOf(world: World, id: string): number | boolean {
  return ruleValues.at(world, id) ?? NUMERIC_RULES[id] ?? !RULES_OFF_BY_DEFAULT.split(/\s+/).includes(id);
}

export interface Ban {
  readonly reason: string;
  readonly until: number;
}

/** By a player's uuid, or by an address. */
export const bans = new Table<Ban>("bans");
export const maxPlayers = new Trait("max players", 20);
export const motd = new Trait("motd", "A Minecraft Server");
export const hasWhitelist = flag("whitelist");
export const isWhitelisted = flag<Player>("whitelisted");

export function banOf(player: Player, key = player.uuid): Ban | undefined {
  const ban = bans.at(player.server.settings, key);
  return ban && ban.until > player.server.now() ? ban : undefined;
}
