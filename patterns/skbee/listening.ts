import type { Engine, EventType, Occurrence } from "skriptkit";
import { type DataOf, events, Player } from "skriptkit/minecraft";
import { allBarsOf } from "./boss-bars.js";
import { mainBoard, playerBoard } from "./scoreboard/boards.js";
import { fastboard } from "./scoreboard/fastboards.js";
import { countUp } from "./scoreboard/statistics.js";

/** Before the scripts' `lowest`, and after their `monitor`. */
const [FIRST, LAST] = [-3, 4];

/** What the game does about teams, statistics and boards without being asked. */
export function listenToGame(engine: Engine): void {
  function on<Type extends EventType>(
    type: Type,
    priority: number,
    hear: (data: DataOf<Type>, occurrence: Occurrence) => void,
  ): void {
    engine.listen({
      types: [type],
      priority,
      hear: (occurrence) => occurrence.isCancelled || hear(occurrence.data as DataOf<Type>, occurrence),
    });
  }

  on(events.damage, FIRST, ({ entity, attacker }, occurrence) => {
    if (!(entity instanceof Player && attacker instanceof Player) || entity === attacker) return;
    const team = mainBoard(entity.server).teamOf(entity.name);
    occurrence.isCancelled = team?.allowsFriendlyFire === false && team.entries.has(attacker.name);
  });
  on(events.death, LAST, ({ entity, attacker }) => {
    if (entity instanceof Player) countUp(entity, "deaths");
    if (!(attacker instanceof Player)) return;
    countUp(attacker, entity instanceof Player ? "player_kills" : "mob_kills");
    countUp(attacker, `kill_entity:${entity.species.id}`);
  });
  on(events.break, LAST, ({ player, block }) => countUp(player, `mine_block:${block.id}`));
  on(events.quit, LAST, ({ player }) => {
    countUp(player, "leave_game");
    fastboard.set(player, undefined);
    playerBoard.set(player, undefined);
    for (const bar of allBarsOf(player)) if (bar.id === undefined) bar.hideFrom(player);
  });
}
