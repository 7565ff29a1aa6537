import { type Context, fromBigInt, quote, SimpleExpression, type Type, type ValueOf, type Verdict } from "skriptkit";
import { Timespan, UNITS } from "../time/timespan.js";
import { isWhole } from "./arithmetic.js";

interface Measure {
  readonly of: string;
  readonly returns: string;
  between(a: unknown, b: unknown): unknown;
}

const measure = <Of extends string, Returns extends string>(
  of: Of,
  returns: Returns,
  between: (a: ValueOf<Of>, b: ValueOf<Of>) => ValueOf<Returns>,
): Measure => ({ of, returns, between });

const gap = (a: number, b: number): number => Math.abs(a - b);

/** An hour of the game's clock has 1,000 ticks. */
const minutesOnTheClock = (ticks: number): number => Math.round((ticks * 60) / 1000);

const MEASURES = [
  measure("number", "number", gap),
  measure("timespan", "timespan", (a, b) => new Timespan(gap(a.milliseconds, b.milliseconds))),
  measure("date", "timespan", (a, b) => new Timespan(gap(a.getTime(), b.getTime()))),
  measure(
    "time",
    "timespan",
    (a, b) => new Timespan(minutesOnTheClock(gap(a.ticksSinceMidnight, b.ticksSinceMidnight)) * UNITS.minute),
  ),
  measure("vector", "vector", (a, b) => a.combine(b, gap)),
];

/**
 * How far apart two numbers, time spans, dates, times or vectors are. It is never negative. For dates and times it is a
 * time span, and times are as far apart as they are on a clock.
 * @example
 * if difference between {last-vote} and now is more than a day:
 *   set {_may-vote} to true
 */
export class ExprDifference extends SimpleExpression.of("object", "difference (between|of) %object% and %object%") {
  private readonly measures = MEASURES.filter(({ of }) =>
    this.slots.every(({ possibleTypes }) =>
      possibleTypes.some((type) => this.types.conversions.mayConvert(type, this.types.get(of))),
    ),
  );

  override init(): Verdict {
    if (this.measures.length > 0) return true;
    return {
      code: "wrong-type",
      message: `${this.slots.map((slot) => quote(String(slot))).join(" and ")} have no difference`,
      hint: "both must be numbers, time spans, dates, times or vectors",
    };
  }

  protected get(context: Context): unknown[] {
    const values = this.slots.map((slot) => slot.getSingle(context));
    if (values.includes(undefined)) return [];
    if (values.some((value) => typeof value === "bigint") && values.every(isWhole)) {
      const [a, b] = values.map(BigInt);
      return [fromBigInt(a > b ? a - b : b - a)];
    }
    for (const { of, between } of this.measures) {
      const [a, b] = values.map((value) => context.types.convert(value, of));
      if (a !== undefined && b !== undefined) return [between(a, b)];
    }
    return [];
  }

  override get possibleTypes(): readonly Type[] {
    const names = this.measures.flatMap(({ returns }) => (returns === "number" ? [returns, "long"] : returns));
    return [...new Set(names.map((name) => this.types.get(name)))];
  }
}
