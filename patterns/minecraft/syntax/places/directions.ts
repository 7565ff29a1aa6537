import { type Context, PropertyExpression, SimpleExpression, type Verdict } from "skriptkit";
import type { Vector } from "skriptkit/standard";
import { Direction, FACES, nearestFace } from "../../model/world/direction.js";
import { type Entity, position } from "../../model/world/entity.js";
import { type Point, scaled, sum, viewVector, withLength, ZERO } from "../../model/world/location.js";
import { Block } from "../../model/world/world.js";
import { toVector } from "../builders/conversions.js";

const DISTANCE = "[%-number% [(block|met(er|re))[s]]]";
const WARD = "[ward[s|ly]|er[n|ly]] [of]";
const COMPASS = `((:north|:south)[[-| ](:east|:west)]${WARD}|(:east|:west)${WARD}|up:(above|over|up[ward[s|ly]])|down:(below|under[neath]|beneath|down[ward[s|ly]]))`;
const BODY = "(south:(in[ ]front [of]|forward[s])|north:(behind|backwards)|[to the] (west:right|east:left) [of])";

/**
 * A direction and a distance, which is one block if none is given. It goes by the compass, or by where something looks.
 * @example
 * set the block 2 blocks above and east of {_player} to glass
 * push {_player} forwards
 */
export class ExprDirection extends SimpleExpression.of(
  "direction",
  [`${DISTANCE} [to the] ${COMPASS} [[and] %-direction%]`, `${DISTANCE} [level:horizontal[ly]] ${BODY}`],
  { priority: "matches-everything" },
) {
  protected get(context: Context): Direction[] {
    const [length, next] = this.slots;
    const distance = length ? length.getSingle(context) : 1;
    const rest = next ? next.getSingle(context) : new Direction();
    if (distance === undefined || !rest) return [];
    const way = scaled(this.tags.map((tag) => FACES[tag] ?? ZERO).reduce(sum), distance);
    if (this.patternIndex === 0) return [new Direction(way).plus(rest)];
    return [this.hasTag("level") ? new Direction(ZERO, ZERO, way) : new Direction(ZERO, way)];
  }
}

function viewOf(holder: Entity | Block, isLevel: boolean, isRounded: boolean): Point | undefined {
  if (holder instanceof Block) return FACES[holder.data.state("facing") ?? ""];
  const { yaw, pitch } = holder.location;
  const view = viewVector(yaw, isLevel ? 0 : pitch);
  return isRounded ? FACES[nearestFace(view)] : view;
}

const VIEW = "[level:horizontal] (direction|:facing)";

/**
 * The direction in which an entity or a block looks. As a facing, it is the nearest of the six sides.
 * @example
 * push {_player} in the direction of {_player}
 */
export class ExprViewDirection extends SimpleExpression.of("direction", [
  `${DISTANCE} in [the] ${VIEW} of %entity/block% [of|from]`,
  `${DISTANCE} in %entity/block%'[s] ${VIEW} [of|from]`,
]) {
  protected get(context: Context): Direction[] {
    const holder = this.slots[1].getSingle(context);
    const view = holder && viewOf(holder, this.hasTag("level"), this.hasTag("facing"));
    return view ? [new Direction(withLength(view, this.slots[0]?.getSingle(context) ?? 1))] : [];
  }
}

/**
 * The side that an entity or a block is turned to. A block's can be set.
 * @example
 * the horizontal facing of {_player} is north
 */
export class ExprFacing extends PropertyExpression.of(
  "direction",
  "[level:horizontal] facing of %livingentities/blocks%",
) {
  override readonly changes = { set: "direction" };

  protected read(holder: Entity | Block): Direction | undefined {
    const view = viewOf(holder, this.hasTag("level"), true);
    return view && new Direction(view);
  }

  override change(context: Context, [direction]: readonly unknown[]): void {
    for (const holder of this.holders.getArray(context)) {
      const way = (direction as Direction).offset(holder.location);
      if (holder instanceof Block) holder.data = holder.data.with("facing", nearestFace(way));
      else position.set(holder, holder.location.facing(way));
    }
  }
}

/**
 * A direction as a vector.
 * @example
 * set {_step} to the vector from 2 blocks north
 */
export class ExprDirectionVector extends SimpleExpression.of(
  "vector",
  ["[the] vector[s] [from] %directions%", "%directions% vector[s]"],
  { priority: "property", order: 2 },
) {
  override init(): Verdict {
    const { source } = this.slots[0];
    return this.patternIndex === 0 || source.returnType.name === "direction";
  }

  protected get(context: Context): Vector[] {
    return this.slots[0].getArray(context).map((direction) => toVector(direction.offset()));
  }
}
