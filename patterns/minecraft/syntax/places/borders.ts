import { type Context, defineComparator, defineType, Effect, instanceOf, PropertyExpression } from "skriptkit";
import { Timespan } from "skriptkit/standard";
import {
  borderBuffer,
  borderDamage,
  borderWarningDistance,
  borderWarningTime,
  ownBorder,
} from "../../model/traits/worlds.js";
import { centre, size, WIDEST, WorldBorder } from "../../model/world/border.js";
import { serverOf } from "../../model/world/current.js";
import type { Trait } from "../../model/world/holder.js";
import { Location } from "../../model/world/location.js";
import { World } from "../../model/world/world.js";
import { MAX_INTEGER, numberEditor } from "../builders/editors.js";
import { mapped } from "../builders/fields.js";
import { editable, numberProperty, valueProperty } from "../builders/properties.js";
import { maker } from "../builders/sections.js";

declare module "skriptkit" {
  interface Types {
    worldborder: WorldBorder;
  }
}

/**
 * The square edge of a world, or one that is shown to a player.
 * @example
 * set {_edge} to the world border of world "world"
 */
export const borderType = defineType({
  name: "worldborder",
  nouns: ["world border"],
  is: instanceOf(WorldBorder),
  default: "event-world border",
});

export const borderTypes = [borderType];
export const borderComparators = [defineComparator("worldborder", "worldborder", (a, b) => a.isSameAs(b))];

/**
 * The border of a world, or the one that a player is shown instead.
 * @example
 * set the world border of {_player} to {_edge}
 */
export class ExprWorldBorder extends valueProperty("worldborder", "world[ ]border [of %worlds/players%]", {
  get: (holder) => (holder instanceof World ? new WorldBorder(holder.server, holder) : ownBorder.get(holder)),
  set(holder, border) {
    if (!(holder instanceof World)) ownBorder.set(holder, border);
    else
      for (const trait of [
        size,
        centre,
        borderDamage,
        borderBuffer,
        borderWarningDistance,
        borderWarningTime,
      ] as Trait<unknown>[])
        trait.set(new WorldBorder(holder.server, holder), border && trait.get(border));
  },
}) {}

/**
 * Makes a border that belongs to no world. Lines under it can set it up.
 * @example
 * set {_edge} to a world border:
 *   set the world border size to 50
 */
export class ExprSecCreateWorldBorder extends maker("worldborder", "a [virtual] world[ ]border", (_, context) => [
  new WorldBorder(serverOf(context)),
]) {}

const KEPT = { takesInfinity: true, deleted: false } as const;

/**
 * How wide a border is, or half of that.
 * @example
 * set the world border radius of {_edge} to 500
 */
export class ExprWorldBorderSize extends numberProperty(
  "world[ ]border (size|diameter|:radius) [of %worldborders%]",
  (element) => {
    const factor = element.hasTag("radius") ? 2 : 1;
    return {
      get: ({ width }) => width / factor,
      set: (border, value) => border.resize(value === undefined ? undefined : value * factor),
    };
  },
  KEPT,
) {}

/**
 * Makes borders wider or narrower. With a time, they move evenly.
 * @example
 * shrink {_edge} to 20 over 5 minutes
 */
export class EffWorldBorderExpand extends Effect.of(
  "((expand|grow)|shrink:(contract|shrink)) [[the] (diameter|:radius) of] %worldborders%['s (diameter|:radius)] (:by|to) %number% [over [a period of] %-timespan%]",
) {
  execute(context: Context): void {
    const amount = (this.slots[1].getSingle(context) ?? Number.NaN) * (this.hasTag("radius") ? 2 : 1);
    for (const border of Number.isNaN(amount) ? [] : this.slots[0].getArray(context)) {
      const width = this.hasTag("by") ? border.width + (this.hasTag("shrink") ? -amount : amount) : amount;
      border.resize(width, this.slots[2]?.getSingle(context)?.milliseconds);
    }
  }
}

/**
 * The middle of a border.
 * @example
 * set the world border center of {_edge} to {spawn}
 */
export class ExprWorldBorderCenter extends PropertyExpression.of(
  "location",
  "world[ ]border (center|middle) [of %worldborders%]",
) {
  override readonly changes = { set: "location", reset: "object" };

  protected read(border: WorldBorder): Location {
    return new Location(border.world, centre.get(border).x, 0, centre.get(border).z);
  }

  override change(context: Context, delta: readonly unknown[]): void {
    const given = (delta[0] as Location | undefined) ?? { x: 0, z: 0 };
    const [x, z] = [given.x, given.z].map((value) => Math.max(-WIDEST / 2, Math.min(WIDEST / 2, value)));
    if (Number.isNaN(x + z))
      context.error(this, "a border's centre needs numbers for x and z, and one of these is NaN");
    else for (const border of this.holders.getArray(context)) centre.set(border, { x, z });
  }
}

/**
 * How much damage a player takes each second for each block that they are outside a border's buffer.
 * @example
 * set the world border damage amount of {_edge} to 1
 */
export class ExprWorldBorderDamageAmount extends numberProperty(
  "world[ ]border damage amount [of %worldborders%]",
  borderDamage,
  {
    deleted: false,
  },
) {}

/**
 * How far outside a border a player can be without damage.
 * @example
 * set the world border damage buffer of {_edge} to 0
 */
export class ExprWorldBorderDamageBuffer extends numberProperty(
  "world[ ]border damage buffer [of %worldborders%]",
  borderBuffer,
  KEPT,
) {}

/**
 * How near a border a player's screen turns red.
 * @example
 * set the world border warning distance of {_edge} to 10
 */
export class ExprWorldBorderWarningDistance extends numberProperty(
  "world[ ]border warning distance [of %worldborders%]",
  borderWarningDistance,
  { ...KEPT, isWhole: true, max: MAX_INTEGER },
) {}

const wholeSeconds = numberEditor({ ...KEPT, isWhole: true, max: Math.floor(MAX_INTEGER / 20) }, "timespan");

/**
 * How long before a moving border reaches a player their screen turns red, in whole seconds.
 * @example
 * set the world border warning time of {_edge} to 30 seconds
 */
export class ExprWorldBorderWarningTime extends editable<WorldBorder, number>(
  "timespan",
  "world[ ]border warning time [of %worldborders%]",
  mapped(
    borderWarningTime,
    (milliseconds) => milliseconds / 1000,
    (seconds) => seconds * 1000,
  ),
  {
    accepts: wholeSeconds.accepts,
    apply: (old, [given], mode, context) =>
      wholeSeconds.apply(old, [given instanceof Timespan ? given.milliseconds / 1000 : given], mode, context),
  },
  (seconds) => new Timespan(seconds * 1000),
) {}
