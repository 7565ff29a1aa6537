import { Condition, type Context, Effect, SimpleExpression } from "skriptkit";
import type { Vector } from "skriptkit/standard";
import { Uuid } from "skriptkit/standard";
import { itemHandlers, knockback, lastClicks, minecartDrag, spawnedAt } from "../../model/traits/entities.js";
import { pathGoal } from "../../model/traits/mobs.js";
import { Entity, type Player } from "../../model/world/entity.js";
import { between, type Point, withLength } from "../../model/world/location.js";
import { toPoint, toVector } from "../builders/conversions.js";
import { convertingEditor, vectorEditor } from "../builders/editors.js";
import { mapped, ofSpecies } from "../builders/fields.js";
import { durationProperty, editable, holderEffect, numberProperty } from "../builders/properties.js";
import { DUPLICATION_COOLDOWN, duplicationCooldown } from "./mobs.js";
import { spawn } from "./spawning.js";

/**
 * How long ago an entity was spawned. It cannot be set to less than a tick.
 * @example
 * the time alive of {_minion} is more than 5 minutes
 */
export class ExprTimeLived extends durationProperty("time (alive|lived) of %entities%", {
  get: (entity) => entity.server.now() - spawnedAt.get(entity),
  set: (entity, age = 0) => spawnedAt.set(entity, entity.server.now() - Math.max(50, age)),
}) {}

/**
 * Who alone may pick up a dropped item, or who threw it.
 * @example
 * set the uuid of the dropped item owner of {_prize} to {_winner}
 */
export class ExprItemOwner extends editable(
  "uuid",
  [
    "uuid of [the] [dropped] item (:owner|:thrower) [of %itementities%]",
    "[dropped] item (:owner|:thrower)'s uuid [of %itementities%]",
  ],
  ({ tags }) => itemHandlers[tags[0]],
  convertingEditor("uuid/offlineplayer/entity", (given: Uuid | Entity) =>
    given instanceof Entity ? new Uuid(given.uuid) : given,
  ),
  undefined,
  { priority: "combined" },
) {}

/**
 * How much of its speed a minecart keeps off the rails, or in the air.
 * @example
 * set the derailed velocity of {_cart} to vector(1, 1, 1)
 */
export class ExprMinecartDerailedFlyingVelocity extends editable(
  "vector",
  "[minecart] (:derailed|:flying) velocity of %entities%",
  ({ tags }) => ofSpecies("any_minecart", mapped<Entity, Point, Vector>(minecartDrag[tags[0]], toVector, toPoint)),
  vectorEditor,
) {}

/**
 * How hard an arrow pushes what it hits.
 * @example
 * set the arrow knockback strength of {_arrow} to 2
 */
export class ExprArrowKnockbackStrength extends numberProperty(
  "arrow knockback strength of %projectiles%",
  ofSpecies("any_arrow", knockback),
  { isWhole: true },
) {}

const CLICK = "(attack:attack[ed]|use:interact[ed] with|click[ed] [on])";

/**
 * Who last hit or used an entity, or when that was.
 * @example
 * set {_visitor} to the last player to interact with {_button}
 */
export class ExprLastClick extends SimpleExpression.of("offlineplayer/date", [
  `[the] last player[s] (to|who|that) ${CLICK} %entities%`,
  `[the] last (date|time)[s] [that|when] %entities% (were|was) ${CLICK}`,
]) {
  protected get(context: Context): (Player | Date | undefined)[] {
    return this.slots[0].getArray(context).map((entity) => {
      const clicks = [...lastClicks.get(entity)].filter(([kind]) => this.tags.length === 0 || this.hasTag(kind));
      const last = clicks
        .map(([, click]) => click)
        .sort((a, b) => a.at - b.at)
        .at(-1);
      return this.patternIndex === 0 ? last?.player : last && new Date(last.at);
    });
  }
}

/**
 * Makes allays produce a copy of themselves, whether or not they could by themselves.
 * @example
 * make {_allay} duplicate
 */
export class EffAllayDuplicate extends holderEffect("make %livingentities% (duplicate|clone)", (allay, _, context) => {
  if (!allay.is("allay")) return;
  for (const each of [allay, spawn(context, allay.data, allay.location)])
    if (each) duplicationCooldown.set?.(each, DUPLICATION_COOLDOWN);
}) {}

/**
 * Teleports endermen to a place within 32 blocks, at random or towards an entity.
 * @example
 * make {_enderman} teleport randomly
 */
export class EffEndermanTeleport extends Effect.of(
  "(make %-livingentities%|force %-livingentities% to) (randomly teleport|teleport randomly|teleport [randomly] towards %-entity%)",
) {
  execute(context: Context): void {
    const goal = this.slots[2]?.getSingle(context)?.location;
    const stray = (): number => (context.engine.random() - 0.5) * (goal ? 8 : 64);
    for (const enderman of (this.slots[0] ?? this.slots[1])?.getArray(context) ?? []) {
      const { location } = enderman;
      const start = goal ? location.plus(withLength(between(location, goal), 16)) : location;
      if (enderman.is("enderman")) enderman.server.teleport(enderman, start.plus({ x: stray(), y: 0, z: stray() }));
    }
  }
}

const goal = ofSpecies("mob", pathGoal);

/**
 * Gives mobs a place or an entity to walk to, or takes it away. In the simulation they keep the goal, and do not walk.
 * @example
 * make {_guard} pathfind to {_player}
 */
export class EffPathfind extends Effect.of(
  "make %livingentities% ((pathfind|move) to[wards] %-livingentity/location% [at speed %-number%]|stop (pathfinding|moving))",
) {
  execute(context: Context): void {
    for (const mob of this.slots[0].getArray(context)) goal.set?.(mob, this.slots[1]?.getSingle(context));
  }
}

/**
 * Whether mobs have a goal to walk to, or a certain one.
 * @example
 * {_guard} is pathfinding to {_player}
 */
export class CondIsPathfinding extends Condition.of(
  "%livingentities% (is|are)[not:(n't| not)] pathfinding [to[wards] %-livingentity/location%]",
) {
  check(context: Context): boolean {
    const [mobs, wanted] = this.slots;
    const hasGoal = (own: unknown): boolean =>
      own !== undefined && (!wanted || context.types.compare(own, wanted.getSingle(context)) === 0);
    return mobs.check(context, (mob) => hasGoal(goal.get(mob)), this.hasTag("not"));
  }
}
