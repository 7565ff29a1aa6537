import { type Context, Effect } from "skriptkit";
import { burning, freezeTime, noDamageTime, remainingAir } from "../../model/traits/entities.js";
import { mapped } from "../builders/fields.js";
import { durationProperty, flagCondition, numberProperty } from "../builders/properties.js";

/**
 * Sets entities on fire, for 8 seconds if no time is given, or puts them out.
 * @example
 * ignite {_zombie} for 5 seconds
 */
export class EffIgnite extends Effect.of(
  [
    "(ignite|set fire to) %entities% [for %-timespan%]",
    "(set|light) %entities% on fire [for %-timespan%]",
    "extinguish %entities%",
  ],
  { order: 1 },
) {
  execute(context: Context): void {
    const duration = this.patternIndex === 2 ? 0 : (this.slots[1]?.getSingle(context)?.milliseconds ?? 8000);
    for (const entity of this.slots[0].getArray(context)) burning.set(entity, duration);
  }
}

/**
 * Whether entities are on fire.
 * @example
 * {_zombie} is burning
 */
export class CondIsBurning extends flagCondition(
  "%entities% are (burning|ignited|on fire)",
  (entity) => burning.get(entity) > 0,
) {}

/**
 * How long an entity will go on burning. The `max` is how long it can stand in fire before it catches.
 * @example
 * set the burning time of {_zombie} to 3 seconds
 */
export class ExprFireTicks extends durationProperty(
  "[:max[imum]] (burn[ing]|fire) (time|duration) of %entities%",
  (element) => (element.tags.length > 0 ? { get: (entity) => (entity.is("player") ? 1000 : 0) } : burning),
) {}

/**
 * How long an entity can stay under water before it starts to drown.
 * @example
 * reset the remaining air of {_player}
 */
export class ExprRemainingAir extends durationProperty("remaining air of %livingentities%", remainingAir) {}

/**
 * How long an entity has been freezing.
 * @example
 * set the freeze time of {_player} to 7 seconds
 */
export class ExprFreezeTicks extends durationProperty("freeze time of %entities%", freezeTime) {}

/**
 * How long an entity can be in powder snow before it is frozen.
 * @example
 * set the freeze time of {_player} to the max freeze time of {_player}
 */
export class ExprMaxFreezeTicks extends durationProperty("max[imum] freeze time of %entities%", { get: () => 7000 }) {}

/**
 * Whether entities are frozen through.
 * @example
 * {_player} is frozen
 */
export class CondIsFrozen extends flagCondition("%entities% are frozen", (entity) => freezeTime.get(entity) >= 7000) {}

/**
 * How long an entity is spared after being hurt.
 * @example
 * set the no damage time of {_player} to 0 seconds
 */
export class ExprNoDamageTime extends durationProperty(
  "(invulnerability|invincibility|no damage) time[[ ]span] [of %livingentities%]",
  noDamageTime,
) {}

/**
 * The same as the no damage time, in ticks.
 * @example
 * set the no damage ticks of {_player} to 0
 */
export class ExprNoDamageTicks extends numberProperty(
  "(invulnerability|invincibility|no damage) tick[s] [of %livingentities%]",
  mapped(
    noDamageTime,
    (time) => Math.round(time / 50),
    (ticks) => ticks * 50,
  ),
  { isWhole: true },
) {}
