import { Condition, type Context, PropertyExpression, SimpleExpression } from "skriptkit";
import { Timespan } from "skriptkit/standard";
import { millisecondsOf } from "./clock.js";

const DAY = 86_400_000;

const valid = (date: Date): Date | undefined => (Number.isNaN(date.getTime()) ? undefined : date);

/**
 * The moment 24 hours before or after now.
 * @example
 * set {_due} to tomorrow
 */
export class ExprNearbyDay extends SimpleExpression.of("date", ["yesterday", "tomorrow"]) {
  protected get({ engine }: Context): Date[] {
    return [new Date(engine.clock.now() + (this.patternIndex === 0 ? -DAY : DAY))];
  }
}

/**
 * The moment that is some time from now.
 * @example
 * set {_expiry} to 3 days in the future
 */
export class ExprInFuture extends SimpleExpression.of("date", "%timespans% in the future") {
  protected get(context: Context): (Date | undefined)[] {
    const now = context.engine.clock.now();
    return this.slots[0].getArray(context).map(({ milliseconds }) => valid(new Date(now + milliseconds)));
  }
}

/**
 * The start of today, or the moment at which today's clocks show a time.
 * @example
 * set {_closing} to today at 5pm
 */
export class ExprToday extends SimpleExpression.of("date", "today [at %-time%]") {
  protected get(context: Context): Date[] {
    const times = this.slots[0]?.getArray(context).map(millisecondsOf) ?? [0];
    return times.map((time) => new Date(new Date(context.engine.clock.now()).setHours(0, 0, 0, time)));
  }
}

/**
 * The date that is some milliseconds after the start of 1970, or with `unix` some seconds.
 * @example
 * set {_then} to date from unix timestamp 1000000000
 */
export class ExprDateFromTimestamp extends SimpleExpression.of(
  "date",
  "[the] date (from|of) [the] [:unix] timestamp %numbers%",
) {
  protected get(context: Context): (Date | undefined)[] {
    return this.slots[0].getArray(context).map((count) => valid(new Date(count * (this.hasTag("unix") ? 1000 : 1))));
  }
}

/**
 * The milliseconds from the start of 1970 to a date.
 * @example
 * set {_id} to timestamp of now
 */
export class ExprTimestamp extends PropertyExpression.of("integer", "timestamp of %dates%") {
  protected read(date: Date): number {
    return date.getTime();
  }
}

/**
 * The time from a past date to now, or from now to a future one. It is not set for a date on the other side of now.
 * @example
 * set {_left} to duration until tomorrow
 */
export class ExprDuration extends SimpleExpression.of(
  "timespan",
  "[the] duration ([passed] :since|[left] (until|till)) %dates%",
) {
  protected get(context: Context): (Timespan | undefined)[] {
    return this.slots[0].getArray(context).map((date) => {
      const ahead = date.getTime() - context.engine.clock.now();
      return (this.hasTag("since") ? ahead <= 0 : ahead >= 0) ? new Timespan(Math.abs(ahead)) : undefined;
    });
  }
}

/**
 * Whether several dates are each more, or less, than some time in the past.
 * @example
 * if {_logins::*} were more than 30 days ago:
 *   set {_abandoned} to true
 */
export class CondDatesAgo extends Condition.of(
  "%dates% (was|were)[not:(n't| not)] (:more|less) than %timespan% [ago]",
  { order: 2 },
) {
  check(context: Context): boolean {
    const limit = context.engine.clock.now() - (this.slots[1].getSingle(context)?.milliseconds ?? Number.NaN);
    const test = (date: Date): boolean => (this.hasTag("more") ? date.getTime() <= limit : date.getTime() > limit);
    return this.slots[0].check(context, test, this.hasTag("not"));
  }
}
