import { Condition, type Context, Effect } from "skriptkit";
import * as entityTraits from "../../model/traits/entities.js";
import { isPowered } from "../../model/traits/mobs.js";
import { BlockData } from "../../model/values/block-data.js";
import { serverOf } from "../../model/world/current.js";
import type { Entity } from "../../model/world/entity.js";
import type { Location } from "../../model/world/location.js";
import { blocksInRadius } from "../../model/world/shapes.js";
import { ofSpecies } from "../builders/fields.js";
import { flagEffect, holderEffect, numberProperty } from "../builders/properties.js";
import { notifyNear } from "../effects/playing.js";
import { placesOf } from "../places/locations.js";

const isIgnited = ofSpecies("creeper", entityTraits.isIgnited);

/** As in the game, fire starts on a third of the ground that a blast has reached. */
function kindle(centre: Location, power: number): void {
  for (const block of blocksInRadius(centre, Math.min(power + 1, 32))) {
    const isGround = block.data.isAir && block.plus({ x: 0, y: -1, z: 0 }).data.material.isSolid;
    if (isGround && block.server.random() < 1 / 3) block.data = new BlockData("fire");
  }
}

function detonate(entity: Entity): void {
  if (!entity.isAlive || !entity.is("explosive", "creeper", "firework_rocket")) return;
  entity.server.remove(entity);
  if (entity.is("firework_rocket", "wind_charge", "breeze_wind_charge")) return;
  const power = entityTraits.explosionPower.get(entity) * (entity.is("creeper") && isPowered.get(entity) ? 2 : 1);
  entity.server.explode(entity.location, { power, source: entity });
  if (entityTraits.isIncendiary.get(entity)) kindle(entity.location, power);
}

/**
 * Makes an explosion. A safe one breaks no blocks, and a fake one is only seen.
 * @example
 * create an explosion of force 4 at {_target}
 * create a fake explosion at {_player}
 */
export class EffExplosion extends Effect.of(
  "[create|make] [a[n]] ([:safe] explosion (of|with) (force|strength|power) %-number%|fake explosion|explosion[ ]effect) [%directions% %locations%] [fire:with fire]",
) {
  execute(context: Context): void {
    const force = this.slots[0]?.getSingle(context);
    for (const location of placesOf(context, this.slots[1], this.slots[2])) {
      notifyNear(location, { channel: "particle", text: "explosion" });
      if (force === undefined || !(force > 0)) continue;
      serverOf(context).explode(location, { power: force, breaksBlocks: !this.hasTag("safe") });
      if (this.hasTag("fire")) kindle(location, force);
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
export class CondIgnitionProcess extends Condition.of([
  "[creeper[s]] %livingentities% (is|are)[not:(n't| not)] (going to explode|in the (ignition|explosion) process)",
  "creeper[s] %livingentities% (is|are)[not:(n't| not)] ignited",
]) {
  check(context: Context): boolean {
    return this.slots[0].check(context, (creeper) => isIgnited.get(creeper) === true, this.hasTag("not"));
  }
}

/**
 * How strong the explosion of a creeper, of TNT, or of a fireball or its ghast is.
 * @example
 * set the explosive power of {_creeper} to 10
 */
export class ExprExplosiveYield extends numberProperty(
  "explosive (yield|radius|size|power) of %entities%",
  ofSpecies("explosive creeper ghast", entityTraits.explosionPower),
  { deleted: 0 },
) {}
