import type { Constant } from "../data/constant-set.js";
import { type Entity, gameMode, type Player } from "../world/entity.js";
import { Countdown, flag, optional, Table, Trait } from "../world/holder.js";
import type { Location } from "../world/location.js";
import type { Block } from "../world/world.js";
import { spawnPoint, weather } from "./worlds.js";
/** The bed that a player lies in. */
export const sleepsIn = optional<Block, Player>("sleeps in");
export const foodLevel = new Trait<number, Player>("food level", 10);
export const displayName = new Trait<string, Player>("display name", (player) => player.name);
export const bed = optional<Location, Player>("bed");
export const deathLocation = optional<Location, Player>("death location");
export const firstLogin = optional<number, Player>("first login");
export const lastLogin = optional<number, Player>("last login");
export const hasPlayedBefore = flag<Player>("played before");
/** In milliseconds, up to the last login. */
export const earlierPlayTime = new Trait<number, Player>("play time", 0);
export const address = new Trait<string, Player>("address", "127.0.0.1");
export const isWhitelisted = flag<Player>("whitelisted");

/** When each kind of item can be used again. */
export const itemCooldowns = new Table<number, Player>("item cooldowns");
export const ownWeather = new Trait<Constant | undefined, Player>(
  "own weather",
  ({ location: { world } }) => world && weather.get(world),
);
export const groups = new Trait<readonly string[], Player>("groups", ["default"]);
export const hiddenEntities = new Trait<readonly Entity[], Player>("hidden entities", []);
export const unlistedPlayers = new Trait<readonly Player[], Player>("unlisted players", []);
export const chatCompletions = new Trait<readonly string[], Player>("chat completions", []);
export const experienceCooldown = new Countdown<Player>("experience cooldown");
export const tabHeader = optional<string, Player>("tab header");
export const tabFooter = optional<string, Player>("tab footer");
export const chatPrefix = new Trait<string, Player>("prefix", "");
export const chatSuffix = new Trait<string, Player>("suffix", "");
export const tabName = new Trait<string, Player>("tab name", ({ name }) => name);
export const balance = new Trait<number, Player>("balance", 0);
export const ping = new Trait<number, Player>("ping", 0);
export const language = new Trait<string, Player>("language", "en_us");
export const compassTarget = new Trait<Location, Player>("compass target", ({ server }) =>
  spawnPoint.get(server.worlds()[0]),
);
export const canFly = new Trait<boolean, Player>("can fly", (player) =>
  /creative|spectator/.test(gameMode.get(player).id),
);
export const walkSpeed = new Trait<number, Player>("walk speed", 0.2);
export const flySpeed = new Trait<number, Player>("fly speed", 0.1);
export const saturation = new Trait<number, Player>("saturation", 5);
export const exhaustion = new Trait<number, Player>("exhaustion", 0);
export const spectatorTarget = optional<Entity, Player>("spectator target");
