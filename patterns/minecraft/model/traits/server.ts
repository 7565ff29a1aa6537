import type { Player } from "../world/entity.js";
import { type ByTag, flag, type Holder, Table, Trait } from "../world/holder.js";

export interface Ban {
  readonly reason: string;
  readonly until: number;
}

/** By a player's uuid, or by an address. */
export const bans = new Table<Ban>("bans");
export const maxPlayers = new Trait("max players", 20);
export const motd = new Trait("motd", "A Minecraft Server");
export const hasWhitelist = flag("whitelist");

export function banOf(player: Player, key = player.uuid): Ban | undefined {
  const ban = bans.at(player.server.settings, key);
  return ban && ban.until > player.server.now() ? ban : undefined;
}

export const isWhitelistEnforced = flag("whitelist enforced");
export const ticksPerSecond = new Trait("tps", 20);
/** In megabytes. */
export const memory: ByTag<number, Holder> = {
  free: new Trait("free memory", 512),
  total: new Trait("total memory", 1024),
  max: new Trait("max memory", 2048),
};
export const plugins = new Trait<readonly string[]>("plugins", ["Skript"]);
