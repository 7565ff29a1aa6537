import { Condition, type Context, Effect } from "skriptkit";
import * as entityTraits from "../../model/traits/entities.js";
import { serverOf } from "../../model/world/current.js";
import type { Entity } from "../../model/world/entity.js";
import { ofSpecies } from "../builders/fields.js";
import { flagEffect, holderEffect, numberProperty } from "../builders/properties.js";
import { notifyNear } from "../effects/playing.js";
import { placesOf } from "../places/locations.js";

const isIgnited = ofSpecies("creeper", entityTraits.isIgnited);

function detonate(entity: Entity): void {
  if (!entity.isAlive || !entity.is("explosive", "creeper", "firework_rocket")) return;
  entity.server.remove(entity);
  if (!entity.is("firework_rocket", "wind_charge", "breeze_wind_charge"))
    entity.server.explode(entity.location, { power: entityTraits.explosionPower.get(entity), source: entity });
}

/**
 * Makes an explosion. A safe one breaks no blocks, and a fake one is only seen.
 * @example
 * create an explosion of force 4 at {_target}
 * create a fake explosion at {_player}
 */
export class EffExplosion extends Effect.of(
  "[create|make] [a[n]] ([:safe] explosion (of|with) (force|strength|power) %-number%|fake explosion|explosion[ ]effect) [%directions% %locations%] [with fire]",
) {
  execute(context: Context): void {
    const force = this.slots[0]?.getSingle(context);
    for (const location of placesOf(context, this.slots[1], this.slots[2])) {
      notifyNear(location, { channel: "particle", text: "explosion" });
      if (force !== undefined && force > 0)
        serverOf(context).explode(location, { power: force, breaksBlocks: !this.hasTag("safe") });
    }
  }
}

/**
 * Makes creepers, TNT, fireballs or fireworks go off at once.
 * @example
 * detonate the last spawned creeper
 */
export class EffDetonate extends holderEffect(
  [
    "detonate %entities%",
    "instantly explode [creeper[s]] %livingentities%",
    "explode [creeper[s]] %livingentities% instantly",
  ],
  detonate,
) {}

/**
 * Lights a creeper's fuse, or puts it out. In the simulation it does not burn down.
 * @example
 * start ignition of {_creeper}
 */
export class EffFuse extends flagEffect(
  [
    "ignite creeper[s] %livingentities%",
    "(start|not:stop) (ignition|explosion) [process] of [creeper[s]] %livingentities%",
  ],
  isIgnited,
) {}

/**
 * Whether a creeper's fuse is lit.
 * @example
 * {_creeper} is going to explode
 */
export class CondFuseIsLit extends Condition.of(
  "[creeper[s]] %livingentities% (is|are)[not:(n't| not)] (going to explode|in the (ignition|explosion) process)",
) {
  check(context: Context): boolean {
    return this.slots[0].check(context, (creeper) => isIgnited.get(creeper) === true, this.hasTag("not"));
  }
}

/**
 * How strong the explosion of a creeper, of TNT or of a fireball is.
 * @example
 * set the explosive power of {_creeper} to 10
 */
export class ExprExplosivePower extends numberProperty(
  "explosive (yield|radius|size|power) of %entities%",
  ofSpecies("explosive creeper", entityTraits.explosionPower),
  { deleted: 0 },
) {}
