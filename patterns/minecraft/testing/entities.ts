import { type Context, Effect, ScriptError } from "skriptkit";
import { tame } from "../simulation/acts/creatures.js";
import { attack, shoot } from "../simulation/acts/fighting.js";
import { land } from "../simulation/combat.js";
import * as nature from "../simulation/nature.js";
import { rememberLatest } from "../syntax/builders/latest.js";
import { act, simulationOf } from "./act.js";

/**
 * Hits an entity with what the player holds.
 * @example
 * simulate {_alex} attacking the last spawned zombie
 */
export class EffSimulateAttack extends act("(attacking|hitting) %entity%", (actor, [victim]) =>
  attack(actor, victim),
) {}

/**
 * Lets a projectile hit a block or an entity, since nothing flies by itself.
 * @example
 * simulate the last shot arrow landing on test-block
 */
export class EffSimulateLanding extends Effect.of("simulate %entity% landing (on|at|in) %entity/block%") {
  execute(context: Context): void {
    const [projectile, target] = [this.slots[0].getSingle(context), this.slots[1].getSingle(context)];
    if (!projectile?.is("projectile") || !target)
      throw new ScriptError("this needs a projectile, and an entity or a block", this);
    land(simulationOf(context, this), projectile, target);
  }
}

/**
 * Tames an animal.
 * @example
 * simulate {_alex} taming the last spawned wolf
 */
export class EffSimulateTame extends act("taming %entity%", (actor, [animal], element) => {
  if (!animal.is("tameable")) throw new ScriptError(`${animal} cannot be tamed`, element);
  tame(actor, animal);
}) {}

/**
 * Shoots or throws a projectile. It stays where it starts until a test lets it land.
 * @example
 * simulate {_alex} shooting an arrow
 */
export class EffSimulateShoot extends act("(shooting|throwing) %entitydata%", (actor, [kind], element, _, context) => {
  const projectile = shoot(actor, kind.kind);
  if (!projectile) throw new ScriptError(`${kind} is not one kind of projectile`, element);
  rememberLatest(context, "shot", projectile);
}) {}

/**
 * Breeds two animals of one species.
 * @example
 * simulate {_alex} breeding {_cow} with {_bull}
 */
export class EffSimulateBreed extends act(
  "breeding %entity% with %entity%",
  (_, [mother, father], element, player, context) => {
    if (!nature.breed(simulationOf(context, element), player, mother, father))
      throw new ScriptError(`${mother} and ${father} cannot breed`, element);
  },
) {}
