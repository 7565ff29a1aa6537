import type { Context, Parser, Time } from "skriptkit";
import { Condition, SimpleExpression } from "skriptkit";
import type { Constant } from "../../model/data/constant-set.js";
import { bedEnterEvent, bedLeaveEvent } from "../../model/events/blocks.js";
import {
  armSwingEvent,
  deepSleepEvent,
  experienceCooldownEvent,
  experienceEvent,
  flightToggleEvent,
  gameModeEvent,
  hungerEvent,
  inputEvent,
  jumpEvent,
  keysDown,
  levelChangeEvent,
  sneakToggleEvent,
  spectateEvent,
  sprintToggleEvent,
  worldChangeEvent,
} from "../../model/events/players.js";
import { keysHeld } from "../../model/traits/client.js";
import type { Player } from "../../model/world/entity.js";
import { by, either, listener } from "../builders/listener.js";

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
 * A player swings their arm, as they do to hit or to dig.
 * @example
 * on arm swing:
 *   add 1 to {swings::%player%}
 */
export class EvtArmSwing extends listener(armSwingEvent, "[player] arm swing") {}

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
export class EvtLevelChange extends listener(levelChangeEvent, "[player] level (change|:up|:down)", (element) => ({
  isUp: either(element, "up", "down"),
})) {}

/**
 * A player is about to gain experience from an orb or, with `decrease`, to lose some.
 * @example
 * on experience change:
 *   send action bar "+%event-experience%"
 */
export class EvtExperience extends listener(
  experienceEvent,
  "[player] (level progress|[e]xp|experience) (change|update|:increase|:decrease)",
  ({ tags: [way] }) => ({
    experience: {
      wish: way,
      fits: (points: number) => points !== 0 && points > 0 === (way === "increase"),
      example: () => (way === "increase" ? 1 : -1),
    },
  }),
) {}

/**
 * The time has changed that a player must wait to pick up the next orb.
 * @example
 * on player experience cooldown change:
 *   send "Wait %event-timespan%."
 */
export class EvtExperienceCooldown extends listener(
  experienceCooldownEvent,
  "player (experience|[e]xp) cooldown change",
) {}

/**
 * A player's game mode is about to change.
 * @example
 * on game mode change to creative:
 *   broadcast "%player% went creative"
 */
export class EvtGameMode extends listener(gameModeEvent, "game[ ]mode change [to %-*gamemode%]", by("mode")) {}

/**
 * A player has come into another world.
 * @example
 * on player world change:
 *   send "Welcome to %player's world%."
 */
export class EvtWorldChange extends listener(worldChangeEvent, "[player] world chang(ing|e[d])") {}

/**
 * A player is about to lie down in a bed.
 * @example
 * on bed enter:
 *   send "Sleep well."
 */
export class EvtBedEnter extends listener(bedEnterEvent, "(bed enter[ing]|[player] enter[ing] [a] bed)") {}

/**
 * A player is about to get out of a bed.
 * @example
 * on bed leave:
 *   send "Good morning!"
 */
export class EvtBedLeave extends listener(bedLeaveEvent, ["bed leav(e|ing)", "[player] leav(e|ing) [a] bed"]) {}

/**
 * A player has slept long enough to count towards the end of the night.
 * @example
 * on player deep sleep:
 *   broadcast "%player% is fast asleep."
 */
export class EvtDeepSleep extends listener(deepSleepEvent, "[player] deep sleep[ing]") {}

/**
 * A spectator starts or stops looking through the eyes of an entity, or goes from one to another.
 * @example
 * on player start spectating of a creeper:
 *   cancel the event
 */
export class EvtSpectate extends listener(
  spectateEvent,
  [
    "[player] (:stop|swap:(swap|switch)) spectating [(of|from) %-*entitydatas%]",
    "[player] start spectating [of %-*entitydatas%]",
  ],
  ({ slots: [kind], tags: [how] }) =>
    how ? { from: kind ?? true, to: how === "swap" } : { from: false, to: kind ?? true },
) {}

const STROKE = "(toggle|toggling|down:press[ing]|up:(release|releasing))";

/**
 * A player presses or releases one of the keys for moving.
 * @example
 * on press of jump key:
 *   add 1 to {hops::%player%}
 */
export class EvtPlayerInput extends listener(
  inputEvent,
  [
    `[player] ${STROKE} of (%-*inputkeys%|(an|any) input key)`,
    `([player] %-*inputkeys%|[an|player] input key) ${STROKE}`,
  ],
  (element) => ({ key: element.slots[0], isPressed: either(element, "down", "up") }),
) {}

/** During the event of a key, its player's keys are those of the event. */
function keysOf(player: Player, isPast: boolean, context: Context): readonly Constant[] {
  const input = context.eventData(inputEvent);
  return input?.player === player ? keysDown(input, isPast) : keysHeld.get(player);
}

/**
 * The keys for moving that players hold down. In the event of a key it has a `past` state.
 * @example
 * set {_keys::*} to the input keys of {_player}
 */
export class ExprCurrentInputKeys extends SimpleExpression.of(
  "inputkeys",
  ["[the] [current] (inputs|input keys) of %players%", "%players%'[s] [current] (inputs|input keys)"],
  { priority: "property" },
) {
  private isPast = false;

  protected get(context: Context): Constant[] {
    return this.slots[0].getArray(context).flatMap((player) => keysOf(player, this.isPast, context));
  }

  override setTime(time: Time, parser: Parser): boolean {
    this.isPast = time < 0;
    return this.isPast && parser.isIn(inputEvent);
  }
}

/**
 * Whether players hold down keys for moving or, with `was`, did so before the event of a key.
 * @example
 * {_player} is pressing forward key
 */
export class CondIsPressingKey extends Condition.of(
  "%players% (is|are|past:(was|were))[not:(n't| not)] pressing %inputkeys%",
) {
  check(context: Context): boolean {
    const [players, keys] = this.slots;
    const holds = (player: Player): boolean =>
      keys.check(context, (key) => keysOf(player, this.hasTag("past"), context).includes(key));
    return players.check(context, holds, this.hasTag("not"));
  }
}
