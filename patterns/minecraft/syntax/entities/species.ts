import { type ChangeMode, Condition, type Context, Effect, SimpleExpression } from "skriptkit";
import type { Vector } from "skriptkit/standard";
import type { Constant } from "../../model/data/constant-set.js";
import { transformReasons } from "../../model/data/constants.js";
import { transformEvent } from "../../model/events/mobs.js";
import { itemHandlers, knockback, lastClicks, minecartDrag, spawnedAt } from "../../model/traits/entities.js";
import { anger, pathGoal } from "../../model/traits/mobs.js";
import { EntityData } from "../../model/values/entity-data.js";
import { customName, type Entity, type Player } from "../../model/world/entity.js";
import { between, type Point, withLength } from "../../model/world/location.js";
import { toPoint, toVector } from "../builders/conversions.js";
import { numberEditor } from "../builders/editors.js";
import { mapped, ofSpecies } from "../builders/fields.js";
import { durationProperty, holderEffect, numberProperty, valueProperty } from "../builders/properties.js";
import { duplicates, duplicationCooldown } from "./mobs.js";
import { spawn } from "./spawning.js";

/**
 * How long ago an entity was spawned.
 * @example
 * the time alive of {_minion} is more than 5 minutes
 */
export class ExprTimeAlive extends durationProperty("time (alive|lived) of %entities%", {
  get: (entity) => entity.server.now() - spawnedAt.get(entity),
  set: (entity, age = 0) => spawnedAt.set(entity, entity.server.now() - age),
}) {}

/**
 * Who alone may pick up a dropped item, or who threw it.
 * @example
 * set the uuid of the dropped item owner of {_prize} to uuid of {_winner}
 */
export class ExprItemOwner extends valueProperty(
  "uuid",
  "uuid of [the] [dropped] item (:owner|:thrower) [of %itementities%]",
  ({ tags }) => itemHandlers[tags[0]],
  { priority: "combined" },
) {}

/**
 * How much of its speed a minecart keeps off the rails, or in the air.
 * @example
 * set the derailed velocity of {_cart} to vector(1, 1, 1)
 */
export class ExprMinecartVelocity extends valueProperty(
  "vector",
  "[minecart] (:derailed|:flying) velocity of %entities%",
  ({ tags }) => ofSpecies("any_minecart", mapped<Entity, Point, Vector>(minecartDrag[tags[0]], toVector, toPoint)),
) {}

/**
 * How hard an arrow pushes what it hits.
 * @example
 * set the arrow knockback strength of {_arrow} to 2
 */
export class ExprArrowKnockback extends numberProperty(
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

/** Puts an entity of another species in the place of one, with its name, age and trade. */
function transform(context: Context, entity: Entity, species: string, reason: Constant): void {
  if (!entity.isAlive) return;
  spawn(context, new EntityData(species, species, entity.data.states), entity.location, (made) => {
    customName.set(made, customName.get(entity));
    entity.server.remove(entity.server.allows(transformEvent, { entity, reason, results: [made] }) ? entity : made);
  });
}

/**
 * Turns villagers into zombie villagers, or cures them. In the simulation a cure takes no time.
 * @example
 * zombify {_villager}
 */
export class EffZombify extends holderEffect(
  "(zombify|cure:unzombify) %livingentities%",
  (entity, element, context) => {
    const [from, to] = element.hasTag("cure") ? ["zombie_villager", "villager"] : ["villager", "zombie_villager"];
    if (entity.is(from))
      transform(context, entity, to, transformReasons.get(element.hasTag("cure") ? "curing" : "infection"));
  },
) {}

/**
 * How angry a warden is with an entity, from 0 to 150.
 * @example
 * set the anger level of {_warden} towards {_player} to 80
 */
export class ExprAnger extends SimpleExpression.of("integer", [
  "[the] anger level [of] %livingentities% towards %livingentities%",
  "%livingentities%'[s] anger level towards %livingentities%",
]) {
  override readonly changes = { set: "number", add: "number", remove: "number", delete: "object" };

  protected get(context: Context): number[] {
    return this.pairs(context).map(([warden, key]) => anger.at(warden, key) ?? 0);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const editor = numberEditor({ isWhole: true, max: 150 });
    for (const [warden, key] of this.pairs(context))
      anger.put(warden, key, editor.apply(anger.at(warden, key), delta, mode, context) || undefined);
  }

  private pairs(context: Context): [Entity, string][] {
    const wardens = this.slots[0].getArray(context).filter((entity) => entity.is("warden"));
    return wardens.flatMap((warden) =>
      this.slots[1].getArray(context).map(({ uuid }): [Entity, string] => [warden, uuid]),
    );
  }
}

/**
 * The entity that a warden is angriest with.
 * @example
 * set {_prey} to the most angered entity of {_warden}
 */
export class ExprMostAngered extends valueProperty("livingentity", "most angered entity of %livingentities%", {
  get(warden) {
    const level = ({ uuid }: Entity): number => anger.at(warden, uuid) ?? 0;
    return warden.server
      .entities()
      .filter(level)
      .sort((a, b) => level(b) - level(a))[0];
  },
}) {}

/**
 * Makes allays produce a copy of themselves, if they are ready to.
 * @example
 * make {_allay} duplicate
 */
export class EffDuplicate extends holderEffect("make %livingentities% (duplicate|clone)", (allay, _, context) => {
  if (!duplicates.get(allay) || duplicationCooldown.get(allay)) return;
  for (const each of [allay, spawn(context, allay.data, allay.location)])
    if (each) duplicationCooldown.set?.(each, 300_000);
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
