import type { Constant } from "../model/data/constant-set.js";
import { type Chat, chatEvent, commandListEvent, connectEvent, joinEvent, quitEvent } from "../model/events/players.js";
import { legacyOfPacked, unpackChat, unpackText } from "../model/text/packing.js";
import {
  address,
  displayName,
  earlierPlayTime,
  firstLogin,
  hasPlayedBefore,
  isWhitelisted,
  lastLogin,
} from "../model/traits/players.js";
import { banOf, hasWhitelist } from "../model/traits/server.js";
import { spawnPoint } from "../model/traits/worlds.js";
import { Player, position } from "../model/world/entity.js";
import { textNotice } from "../model/world/notices.js";
import type { Simulation } from "./simulation.js";

const onlinePlayers = (server: Simulation): Player[] => server.entities().filter((entity) => entity instanceof Player);

/**
 * Tells every player one of the game's own messages. The default ones for joining and leaving are left out, so that a
 * test sees only what its scripts said.
 */
export function announce(server: Simulation, text: string | undefined): void {
  if (text) for (const player of onlinePlayers(server)) server.notify(player, textNotice("message", unpackText(text)));
}

function refusalOf(server: Simulation, player: Player): string | undefined {
  const ban = banOf(player) ?? banOf(player, address.get(player));
  const isLockedOut = hasWhitelist.get(server.settings) && !isWhitelisted.get(player);
  return ban?.reason ?? (isLockedOut ? "You are not on the whitelist." : undefined);
}

/** Lets a player in, unless a ban or the whitelist keeps them out. */
export function join(server: Simulation, player: Player): void {
  if (player.isOnline) return;
  const refusal = refusalOf(server, player);
  if (refusal !== undefined) {
    server.log(player, { channel: "kick message", text: legacyOfPacked(refusal) });
    return;
  }
  if (firstLogin.get(player) === undefined) {
    firstLogin.set(player, server.now());
    position.set(player, spawnPoint.get(server.worlds()[0]).copy());
  }
  lastLogin.set(player, server.now());
  server.setPresent(player, true);
  server.host.fire(connectEvent, { player, hostname: "localhost" });
  if (!player.isOnline) return;
  server.host.fire(commandListEvent, { player, commands: server.labels });
  const standard = `§e${player} joined the game`;
  const { message } = server.host.fire(joinEvent, { player, message: standard }).data;
  if (message !== standard) announce(server, message);
}

export function quit(server: Simulation, player: Player, reason: Constant): void {
  if (!player.isOnline) return;
  server.open(player, undefined, "disconnect");
  const standard = `§e${player} left the game`;
  const { message } = server.host.fire(quitEvent, { player, reason, message: standard }).data;
  server.setPresent(player, false);
  hasPlayedBefore.set(player, true);
  earlierPlayTime.set(player, earlierPlayTime.get(player) + server.now() - (lastLogin.get(player) ?? 0));
  if (message !== standard) announce(server, message);
}

export function chat(server: Simulation, player: Player, message: string): void {
  const data: Chat = { player, message, format: "<[player]> [message]", recipients: onlinePlayers(server) };
  if (server.host.fire(chatEvent, data).isCancelled) return;
  const line = unpackText(data.format ?? "").replace(
    (format) => format.split(/\[(player|sender|message|msg)\]/i),
    (part) => (/^m/i.test(part) ? unpackChat(data.message ?? "") : unpackText(displayName.get(player))),
  );
  for (const recipient of data.recipients) server.notify(recipient, textNotice("message", line));
}
