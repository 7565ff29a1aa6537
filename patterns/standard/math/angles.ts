import { type Addon, type Context, defineFunction, SimpleExpression } from "skriptkit";
import { unary } from "./algebra.js";

export const RADIANS_PER_DEGREE = Math.PI / 180;

const toDegrees = (radians: number): number => radians * (180 / Math.PI);

/**
 * An angle as a number of degrees, which is what everything else takes. Radians are converted.
 * @example
 * set {_right-angle} to 90 degrees
 * set {_half-turn} to pi radians
 */
export class ExprAngle extends SimpleExpression.of(
  "number",
  ["%number% [in] (deg[ree]|:rad[ian])[s]", "%numbers% in (deg[ree]|:rad[ian])[s]"],
  { priority: "plain" },
) {
  protected get(context: Context): number[] {
    const angles = this.slots[0].getArray(context);
    return this.hasTag("rad") ? angles.map(toDegrees) : angles;
  }
}

/** Lets `"90 degrees" parsed as number` work as the same words do in a script. */
export const angleLiterals: Addon["literals"] = [
  {
    type: "number",
    parse(text, { types }) {
      const [, digits, radians] = /^(-?\d\S*) (?:in )?(?:deg(?:ree)?|(rad)(?:ian)?)s?$/i.exec(text) ?? [];
      const angle = digits && types.parseInput(digits, types.number);
      return typeof angle === "number" && radians ? toDegrees(angle) : angle;
    },
  },
];

/**
 * The sine of an angle in degrees.
 * @example
 * set {_height} to 10 * sin(30)
 */
export const sinFunction = unary("sin", (n) => Math.sin(n * RADIANS_PER_DEGREE));

/**
 * The cosine of an angle in degrees.
 * @example
 * set {_reach} to 10 * cos(60)
 */
export const cosFunction = unary("cos", (n) => Math.cos(n * RADIANS_PER_DEGREE));

/**
 * The tangent of an angle in degrees.
 * @example
 * set {_slope} to tan(45)
 */
export const tanFunction = unary("tan", (n) => Math.tan(n * RADIANS_PER_DEGREE));

/**
 * The angle, from -90 to 90 degrees, that has this sine.
 * @example
 * set {_angle} to asin(0.5)
 */
export const asinFunction = unary("asin", (n) => toDegrees(Math.asin(n)));

/**
 * The angle, from 0 to 180 degrees, that has this cosine.
 * @example
 * set {_angle} to acos(0.5)
 */
export const acosFunction = unary("acos", (n) => toDegrees(Math.acos(n)));

/**
 * The angle, from -90 to 90 degrees, that has this tangent.
 * @example
 * set {_angle} to atan(0.5)
 */
export const atanFunction = unary("atan", (n) => toDegrees(Math.atan(n)));

/**
 * The angle from the x axis to a point, anticlockwise, from -180 to 180 degrees.
 * @example
 * set {_bearing} to atan2(1, 1)
 */
export const atan2Function = defineFunction({
  name: "atan2",
  parameters: { x: "number", y: "number" },
  returns: "number",
  isPure: true,
  call: ({ x, y }) => toDegrees(Math.atan2(y, x)),
});

export const angleFunctions = [
  sinFunction,
  cosFunction,
  tanFunction,
  asinFunction,
  acosFunction,
  atanFunction,
  atan2Function,
];
