import { type Context, SkriptEvent } from "skriptkit";
import { bedLeaveEvent } from "../../model/events/blocks.js";
import {
  chatEvent,
  connectEvent,
  flightToggleEvent,
  gameModeEvent,
  hungerEvent,
  joinEvent,
  jumpEvent,
  kickEvent,
  levelChangeEvent,
  quitEvent,
  respawnEvent,
  sneakToggleEvent,
  sprintToggleEvent,
  worldChangeEvent,
} from "../../model/events/players.js";
import { broadcastEvent, commandEvent, type SentCommand, tabCompleteEvent } from "../../model/events/server.js";
import { hasPlayedBefore } from "../../model/traits/players.js";
import { listener } from "../builders/listener.js";

/**
 * A player is about to join, and can still be kicked unseen.
 * @example
 * on connect:
 *   broadcast "%player% is on the way"
 */
export class EvtConnect extends listener(connectEvent, "[player] connect[ing]") {}

/**
 * A player joins the server.
 * @example
 * on join:
 *   set the join message to "Hello, %player%"
 */
export class EvtJoin extends listener(joinEvent, "[player] (login|logging in|join[ing])") {}

/**
 * A player joins who has never played here.
 * @example
 * on first join:
 *   give 16 bread to the player
 */
export class EvtFirstJoin extends listener(
  joinEvent,
  "first (join|login)",
  ({ player }) => !hasPlayedBefore.get(player),
) {}

/**
 * A player leaves the server, or is kicked from it.
 * @example
 * on quit:
 *   delete {fighting::%player%}
 */
export class EvtQuit extends listener(
  quitEvent,
  "[player] (quit[ting]|disconnect[ing]|log[ ]out|logging out|leav(e|ing))",
) {}

/**
 * A player is about to be kicked.
 * @example
 * on kick:
 *   player is op
 *   cancel the event
 */
export class EvtKick extends listener(kickEvent, "[player] (kick|being kicked)") {}

/**
 * A dead player comes back.
 * @example
 * on respawn:
 *   set the respawn location to spawn of "world"
 */
export class EvtRespawn extends listener(respawnEvent, "[player] respawn[ing]") {}

/**
 * A player says something.
 * @example
 * on chat:
 *   set the chat format to "[player] > [message]"
 */
export class EvtChat extends listener(chatEvent, "[player] chat") {}

/**
 * A message is about to be broadcast.
 * @example
 * on broadcast:
 *   set the broadcast message to "News: %broadcast message%"
 */
export class EvtBroadcast extends listener(broadcastEvent, "broadcast") {}

const isAmong = (line: string, labels: readonly string[] | undefined): boolean =>
  labels?.some((label) => `${line.toLowerCase()} `.startsWith(`${label.toLowerCase().replace(/^\//, "")} `)) ?? true;

/**
 * A player or the console has typed a command, which need not exist.
 * @example
 * on command "/plugins":
 *   cancel the event
 */
export class EvtCommand extends SkriptEvent.of(commandEvent, "command [%-strings%]") {
  override check(context: Context, { line }: SentCommand): boolean {
    return isAmong(line, this.slots[0]?.getAll(context));
  }
}

/**
 * A player asks how the command that they are typing could go on. On a real server this needs the addon SkBee.
 * @example
 * on tab complete of "/warp":
 *   set tab completions for position 1 to indices of {warps::*}
 */
export class EvtTabComplete extends SkriptEvent.of(tabCompleteEvent, "[skbee] tab complete [(of|for) %-strings%]") {
  override check(context: Context, { line }: SentCommand): boolean {
    return isAmong(line, this.slots[0]?.getAll(context));
  }
}

/**
 * A player starts or stops sneaking. During the event they are still as they were before.
 * @example
 * on sneak toggle:
 *   player is not sneaking
 *   send "Down you go."
 */
export class EvtSneakToggle extends listener(sneakToggleEvent, "[player] (toggl(e|ing) sneak|sneak toggl(e|ing))") {}

/**
 * A player starts or stops sprinting.
 * @example
 * on sprint toggle:
 *   add 1 to {dashes::%player%}
 */
export class EvtSprintToggle extends listener(
  sprintToggleEvent,
  "[player] (toggl(e|ing) sprint|sprint toggl(e|ing))",
) {}

/**
 * A player starts or stops flying.
 * @example
 * on flight toggle:
 *   cancel the event
 *   push the player upwards
 */
export class EvtFlightToggle extends listener(
  flightToggleEvent,
  "[player] (toggl(e|ing) flight|flight toggl(e|ing))",
) {}

/**
 * A player jumps.
 * @example
 * on jump:
 *   add 1 to {jumps::%player%}
 */
export class EvtJump extends listener(jumpEvent, "[player] jump[ing]") {}

/**
 * A player's hunger bar is about to change by eating.
 * @example
 * on hunger meter change:
 *   cancel the event
 */
export class EvtHunger extends listener(hungerEvent, "(food|hunger) (level|met(er|re)|bar) chang(e|ing)") {}

/**
 * A player's experience level has changed.
 * @example
 * on level up:
 *   send "You are now level %player's level%."
 */
export class EvtLevelChange extends listener(
  levelChangeEvent,
  "[player] level (change|:up|:down)",
  ({ isUp }, _, element) => !element.hasTag(isUp ? "down" : "up"),
) {}

/**
 * A player's game mode is about to change.
 * @example
 * on game mode change to creative:
 *   broadcast "%player% went creative"
 */
export class EvtGameMode extends listener(gameModeEvent, "game[ ]mode change [to %-*gamemode%]", ({ mode }, passes) =>
  passes(0, mode),
) {}

/**
 * A player has come into another world.
 * @example
 * on player world change:
 *   send "Welcome to %player's world%."
 */
export class EvtWorldChange extends listener(worldChangeEvent, "[player] world chang(ing|e[d])") {}

/**
 * A player is about to get out of a bed.
 * @example
 * on bed leave:
 *   send "Good morning!"
 */
export class EvtBedLeave extends listener(bedLeaveEvent, ["bed leav(e|ing)", "[player] leav(e|ing) [a] bed"]) {}
