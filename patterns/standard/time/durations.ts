import {
  type Context,
  defineProperty,
  type Expression,
  findProperty,
  Literal,
  PropertyCondition,
  SharedProperty,
  SimpleExpression,
} from "skriptkit";
import { LONGEST, Timespan, UNITS } from "./timespan.js";

const ETERNITY = new Timespan(Infinity);

/**
 * A time span without end. Adding to it or dividing it changes nothing.
 * @example
 * set {_ban} to forever
 */
export class LitEternity extends SimpleExpression.of("timespan", [
  "[an] eternity",
  "forever",
  "[an] (indefinite|infinite) (duration|timespan)",
]) {
  protected get(): Timespan[] {
    return [ETERNITY];
  }

  override simplify(): Expression<Timespan> {
    return new Literal(this.origin, ETERNITY);
  }
}

/**
 * Whether time spans, or things that last for one, never end. Addons give it to their types as the property `infinite`.
 * @example
 * if {_ban} is infinite:
 *   set {_note} to "for good"
 */
export class CondIsInfinite extends PropertyCondition.of("%objects% are infinite", { priority: "property" }) {
  protected test(value: unknown, context: Context): boolean {
    const [definition, holder] = findProperty(context, "infinite", value) ?? [];
    return definition?.get(holder, context) === true;
  }
}

export const infiniteProperty = defineProperty({
  property: "infinite",
  of: "timespan",
  returns: "boolean",
  get: ({ milliseconds }) => milliseconds === Infinity,
});

/**
 * How many whole ticks, seconds, minutes, hours, days, weeks, months or years fit in a time span. An addon can give
 * dates the properties of these names.
 * @example
 * set {_minutes} to minutes of 2 hours
 */
export class ExprTimespanDetails extends SharedProperty.of(
  "integer",
  ":(tick|second|minute|hour|day|week|month|year)s of %timespans/dates%",
) {
  protected readonly property = `${this.tags[0]}s`;
}

export const unitProperties = Object.entries(UNITS).map(([unit, size]) =>
  defineProperty({
    property: `${unit}s`,
    of: "timespan",
    returns: "integer",
    get: ({ milliseconds }) => Math.floor(Math.min(milliseconds, LONGEST) / size),
  }),
);
