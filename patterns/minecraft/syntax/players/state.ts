import { type Context, Effect } from "skriptkit";
import { gameModeEvent, hungerEvent, levelChangeEvent, spectateEvent } from "../../model/events/players.js";
import { addExperience, exactLevelOf, setExactLevel } from "../../model/mechanics/experience.js";
import { changeGameMode } from "../../model/mechanics/game-mode.js";
import { chargeOf } from "../../model/mechanics/strength.js";
import { experiencePoints, isFlying, isSneaking, isSprinting } from "../../model/traits/entities.js";
import {
  canFly,
  exhaustion,
  experienceCooldown,
  flySpeed,
  foodLevel,
  saturation,
  spectatorTarget,
  walkSpeed,
} from "../../model/traits/players.js";
import { type Entity, gameMode, Player } from "../../model/world/entity.js";
import { MAX_INTEGER } from "../builders/editors.js";
import { ofSpecies } from "../builders/fields.js";
import {
  durationProperty,
  flagCondition,
  flagEffect,
  holderEffect,
  numberProperty,
  valueProperty,
} from "../builders/properties.js";
import { changedBy, withStates } from "../builders/time-states.js";

/**
 * A player's game mode.
 * @example
 * set the game mode of {_player} to creative
 */
export class ExprGameMode extends changedBy(
  gameModeEvent,
  ({ before }) => before,
  valueProperty("gamemode", "game[ ]mode of %players%", { get: (player) => gameMode.get(player), set: changeGameMode }),
) {}

/**
 * How full a player's hunger bar is, from 0 to 10.
 * @example
 * set the food level of {_player} to 10
 */
export class ExprFoodLevel extends changedBy(
  hungerEvent,
  ({ before }) => before,
  numberProperty("(food|hunger)[[ ](level|met(er|re)|bar)] [of %players%]", foodLevel, { max: 10, deleted: 0 }),
) {}

/**
 * How long a player can go on before their hunger bar starts to fall.
 * @example
 * add 5 to the saturation of {_player}
 */
export class ExprSaturation extends numberProperty("saturation of %players%", saturation, {
  deleted: 0,
}) {}

/**
 * How tired a player is from running and jumping.
 * @example
 * reset the exhaustion of {_player}
 */
export class ExprExhaustion extends numberProperty("exhaustion of %players%", exhaustion) {}

/**
 * Fills players' hunger bars, wholly or by some of its 20 halves.
 * @example
 * feed all players
 */
export class EffFeed extends Effect.of("feed [the] %players% [by %-number% [beef[s]]]") {
  execute(context: Context): void {
    const halves = this.slots[1] ? (this.slots[1].getSingle(context) ?? 0) : 20;
    for (const player of this.slots[0].getArray(context))
      foodLevel.set(player, Math.min(10, foodLevel.get(player) + halves / 2));
  }
}

/**
 * A player's experience level.
 * @example
 * add 1 to the level of {_player}
 */
export class ExprLevel extends changedBy(
  levelChangeEvent,
  ({ before }) => before,
  numberProperty(
    "[xp|exp[erience]] level [of %players%]",
    {
      get: (player) => Math.floor(exactLevelOf(player)),
      set: (player, level = 0) => setExactLevel(player, level + (exactLevelOf(player) % 1)),
    },
    { isWhole: true, max: 21_000 },
  ),
) {}

/**
 * How far a player is towards the next level, from 0 to 1.
 * @example
 * set the level progress of {_player} to 0.5
 */
export class ExprLevelProgress extends numberProperty(
  "level progress of %players%",
  {
    get: (player) => exactLevelOf(player) % 1,
    set: (player, progress = 0) => setExactLevel(player, Math.floor(exactLevelOf(player)) + progress),
  },
  { max: 1000 },
) {}

/**
 * All the experience points that a player has, or that an orb holds.
 * @example
 * add 100 to the total experience of {_player}
 */
export class ExprTotalExperience extends numberProperty(
  "[total] experience of %entities%",
  ofSpecies("player experience_orb", {
    get: (entity) => experiencePoints.get(entity),
    set(entity: Entity, points = 0) {
      if (entity instanceof Player) addExperience(entity, points - experiencePoints.get(entity));
      else experiencePoints.set(entity, points);
    },
  }),
  { isWhole: true, max: MAX_INTEGER },
) {}

/**
 * Whether a player is allowed to fly.
 * @example
 * set the flight mode of {_player} to true
 */
export class ExprFlightMode extends valueProperty("boolean", "fl(y[ing]|ight) (mode|state) of %players%", canFly) {}

/**
 * Whether players are allowed to fly.
 * @example
 * {_player} can fly
 */
export class CondCanFly extends flagCondition("%players% can fly", canFly) {}

/**
 * Lets players fly, or stops them.
 * @example
 * allow flight for all players
 */
export class EffToggleFlight extends holderEffect(
  "(allow|enable|not:(disallow|disable)) (fly|flight) (for|to) %players%",
  (player, element) => {
    canFly.set(player, !element.hasTag("not"));
    if (element.hasTag("not")) isFlying.set(player, false);
  },
) {}

/**
 * Makes players start or stop flying.
 * @example
 * make all players stop flying
 */
export class EffMakeFly extends holderEffect(
  ["force %players% to [start|not:stop] fly[ing]", "make %players% ((start|not:stop) flying|fly)"],
  (player, element) => {
    for (const trait of [canFly, isFlying]) trait.set(player, !element.hasTag("not"));
  },
) {}

/**
 * Makes players start or stop sprinting.
 * @example
 * make all players start sprinting
 */
export class EffSprinting extends flagEffect(
  [
    "make %players% (start sprinting|sprint|not:(stop sprinting|not sprint))",
    "force %players% to (start sprinting|sprint|not:(stop sprinting|not sprint))",
  ],
  isSprinting,
) {}

/**
 * Whether players are sneaking, sprinting or flying.
 * @example
 * {_player} is sneaking
 */
export class CondIsMoving extends flagCondition("%players% are (:sneaking|:sprinting|flying)", (player, element) =>
  (element.hasTag("sneaking") ? isSneaking : element.hasTag("sprinting") ? isSprinting : isFlying).get(player),
) {}

/**
 * How fast a player walks or flies, from -1 to 1. The defaults are 0.2 and 0.1.
 * @example
 * set the walk speed of {_player} to 0.4
 */
export class ExprSpeed extends numberProperty(
  "(walk[ing]|fly:fl(y[ing]|ight))[ |-]speed of %players%",
  (element) => (element.hasTag("fly") ? flySpeed : walkSpeed),
  { min: -1, max: 1 },
) {}

/**
 * The entity through whose eyes a spectator sees.
 * @example
 * set the spectator target of {_admin} to {_suspect}
 */
export class ExprSpectatorTarget extends withStates(
  spectateEvent,
  { holder: ({ player }) => player, past: (it) => it.from, future: (it) => it.to },
  valueProperty("entity", "spectator target [of %players%]", spectatorTarget),
) {}

/**
 * Brings dead players back at once.
 * @example
 * force all players to respawn
 */
export class EffRespawn extends holderEffect("force %players% to respawn", (player) => player.server.respawn(player)) {}

/**
 * How far a player's next blow is charged, from 0 just after one to 1.
 * @example
 * on damage:
 *   the attack cooldown of the attacker is less than 1
 *   cancel the event
 */
export class ExprAttackCooldown extends numberProperty("attack cooldown of %players%", { get: chargeOf }) {}

/**
 * How long until a player can pick up another orb of experience.
 * @example
 * set the xp pickup cooldown of {_player} to 1 minute
 */
export class ExprExperienceCooldown extends durationProperty(
  "(experience|[e]xp) [pickup|collection] cooldown of %players%",
  experienceCooldown,
) {}
