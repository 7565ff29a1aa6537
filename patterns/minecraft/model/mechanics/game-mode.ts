import type { Constant } from "../data/constant-set.js";
import { gameModeEvent } from "../events/players.js";
import { gameMode, type Player } from "../world/entity.js";

/** During the event the player has the new mode, as Skript has it. It is taken back if that is cancelled. */
export function changeGameMode(player: Player, mode: Constant | undefined): void {
  const before = gameMode.get(player);
  gameMode.set(player, mode);
  if (mode && mode !== before && !player.server.allows(gameModeEvent, { player, mode, before }))
    gameMode.set(player, before);
}
