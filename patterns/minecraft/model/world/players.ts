import { type Stateful, serverOf } from "./current.js";
import { Player } from "./entity.js";

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** A dot in front marks a player of the Bedrock edition. */
export const isPlayerName = (text: string): boolean => /^\.?\w{1,16}$/.test(text);

export const onlinePlayers = (environment: Stateful): Player[] =>
  serverOf(environment)
    .entities()
    .filter((entity) => entity instanceof Player);

/** By uuid, by name, or by the start of just one player's name. */
export function findOnlinePlayer(text: string, environment: Stateful, isExact = false): Player | undefined {
  const wanted = text.toLowerCase();
  const players = onlinePlayers(environment);
  const close = players.filter(({ name }) => wanted !== "" && !isExact && name.toLowerCase().startsWith(wanted));
  return (
    players.find(({ name, uuid }) => name.toLowerCase() === wanted || uuid === wanted) ??
    (close.length === 1 ? close[0] : undefined)
  );
}

export function findOfflinePlayer(text: string, environment: Stateful): Player | undefined {
  if (UUID.test(text)) return serverOf(environment).player({ uuid: text.toLowerCase() });
  return isPlayerName(text) ? serverOf(environment).player({ name: text }) : undefined;
}
