import {
  attemptAttackEvent,
  combustEvent,
  damageEvent,
  deathEvent,
  explodeEvent,
  explosionPrimeEvent,
  healEvent,
  resurrectEvent,
} from "../../model/events/combat.js";
import { fireworkEvent } from "../../model/events/entities.js";
import { numberEditor } from "../builders/editors.js";
import { eventCondition, eventEffect, eventProperty } from "../builders/event-fields.js";
import { by, listener } from "../builders/listener.js";

/**
 * An entity is about to be hurt.
 * @example
 * on damage of player by zombie:
 *   set the damage to the damage * 2
 */
export class EvtDamage extends listener(
  damageEvent,
  "damag(e|ing) [of %-*entitydatas%] [by %-*entitydatas%]",
  ({ slots }) => ({ entity: slots[0], "projectile|attacker": slots[1] }),
) {}

/**
 * A living entity dies.
 * @example
 * on death of player:
 *   set {deaths::%victim%} to location of the victim
 */
export class EvtDeath extends listener(deathEvent, "death [of %-*entitydatas%]", by("entity")) {}

/**
 * An entity regains health by itself.
 * @example
 * on heal of player:
 *   cancel the event
 */
export class EvtHeal extends listener(
  healEvent,
  [
    "heal[ing] [of %-*entitydatas%] [(from|due to|by) %-*healreasons%]",
    "%*entitydatas% heal[ing] [(from|due to|by) %-*healreasons%]",
  ],
  ({ slots }) => ({ entity: slots[0], reason: slots[1] }),
) {}

/**
 * A totem of undying is about to save the entity that holds it.
 * @example
 * on resurrect:
 *   cancel the event
 */
export class EvtResurrect extends listener(resurrectEvent, "[entity] resurrect[ion] [attempt]") {}

/**
 * An entity is about to catch fire, by stepping into it or from a blow with fire aspect.
 * @example
 * on combust:
 *   cancel the event
 */
export class EvtCombust extends listener(combustEvent, "combust[ing]") {}

/**
 * A player swings at an entity, before it is known whether that will hurt it.
 * @example
 * on attempt to attack a villager:
 *   cancel the event
 */
export class EvtAttemptAttack extends listener(
  attemptAttackEvent,
  ["attack attempt", "attempt[ing] to attack %*entitydatas%"],
  by("victim"),
) {}

/**
 * An entity explodes.
 * @example
 * on explode:
 *   clear the exploded blocks
 */
export class EvtExplode extends listener(explodeEvent, "explo(d(e|ing)|sion)") {}

/**
 * The share of an explosion's blocks that drop their items, from 0 to 1.
 * @example
 * on explode:
 *   set the explosion's block yield to 1
 */
export class ExprExplosionBlockYield extends eventProperty(
  "number",
  ["[the] [explosion['s]] block (yield|amount)", "[the] percentage of blocks dropped"],
  [explodeEvent],
  "yield",
  numberEditor(),
) {}

/**
 * An entity is about to explode, and its blast can still be changed.
 * @example
 * on explosion prime:
 *   set the explosion radius to 1
 */
export class EvtExplosionPrime extends listener(explosionPrimeEvent, "explosion prime") {}

/**
 * The power of the explosion that is about to happen.
 * @example
 * on explosion prime:
 *   add 2 to the explosion radius
 */
export class ExprExplosionYield extends eventProperty(
  "number",
  ["[the] explosion (yield|radius|size)", "[the] (yield|radius|size) of [the] explosion"],
  [explosionPrimeEvent],
  "radius",
  numberEditor(),
) {}

/**
 * Says whether the explosion that is about to happen leaves fire.
 * @example
 * on explosion prime:
 *   make the explosion not fiery
 */
export class EffIncendiaryExplosion extends eventEffect(
  "make [the] [event(-| )]explosion [:not] (incendiary|fiery)",
  explosionPrimeEvent,
  "isIncendiary",
) {}

/**
 * Whether the explosion that is about to happen will leave fire.
 * @example
 * on explosion prime:
 *   the explosion is fiery
 *   cancel the event
 */
export class CondIncendiaryExplosion extends eventCondition(
  "the [event(-| )]explosion (is|not:(is not|isn't)) (incendiary|fiery)",
  explosionPrimeEvent,
  "isIncendiary",
) {}

/**
 * A firework rocket bursts.
 * @example
 * on firework explosion colored red:
 *   broadcast "Red alert"
 */
export class EvtFirework extends listener(
  fireworkEvent,
  "[a] firework explo(d(e|ing)|sion) [colo[u]red %-colors%]",
  by("colors"),
) {}
