import { Condition, type Context, PropertyExpression, SimpleExpression } from "skriptkit";
import { dateAt } from "./date.js";
import { Timespan, UNITS } from "./timespan.js";

/**
 * The present moment, as a date.
 * @example
 * set {last-seen} to now
 */
export class ExprNow extends SimpleExpression.of("date", "now") {
  protected get(context: Context): Date[] {
    return [new Date(context.engine.clock.now())];
  }
}

/**
 * The date a time span before or after now, or before or after another date.
 * @example
 * set {_yesterday} to 1 day ago
 * set {_reminder} to 2 hours before {_meeting}
 */
export class ExprDateAgoLater extends SimpleExpression.of("date", [
  "%timespan% (ago|in the past|before [the] [date] %-date%)",
  "%timespan% (later|(from|after) [the] [date] %-date%)",
]) {
  protected get(context: Context): (Date | undefined)[] {
    const [span, date] = this.slots;
    const length = span.getSingle(context)?.milliseconds;
    const start = date ? date.getSingle(context)?.getTime() : context.engine.clock.now();
    if (length === undefined || start === undefined) return [];
    return [dateAt(this.patternIndex === 0 ? start - length : start + length)];
  }
}

/**
 * How long ago a date was, or how long it is until then. It is zero for a date on the other side of now.
 * @example
 * set {_away} to time since {last-seen}
 * set {_left} to time until {deadline}
 */
export class ExprTimeSince extends SimpleExpression.of(
  "timespan",
  ["[the] time since %dates%", "[the] (time [remaining]|remaining time) until %dates%"],
  { priority: "property" },
) {
  protected get(context: Context): Timespan[] {
    const dates = this.slots[0].getArray(context);
    const now = context.engine.clock.now();
    return dates.map((date) => new Timespan(this.patternIndex === 0 ? now - date.getTime() : date.getTime() - now));
  }
}

/**
 * The date some seconds after the start of 1970 in UTC.
 * @example
 * set {_date} to unix date of 1000000000
 */
export class ExprUnixDate extends PropertyExpression.of("date", "unix date of %numbers%") {
  protected read(seconds: number): Date | undefined {
    return dateAt(Math.round(seconds * UNITS.second));
  }
}

/**
 * The seconds from the start of 1970 in UTC to a date, with their fraction.
 * @example
 * set {_stamp} to unix timestamp of now
 */
export class ExprUnixTicks extends PropertyExpression.of("number", "unix timestamp of %dates%") {
  protected read(date: Date): number {
    return date.getTime() / UNITS.second;
  }
}

/**
 * Whether dates are before or after now. `now` itself is neither.
 * @example
 * if {deadline} has passed:
 *   delete {deadline}
 */
export class CondPastFuture extends Condition.of([
  "%dates% (is|are)[not:(n't| not)] in the (past|:future)",
  "%dates% ha(s|ve)[not:(n't| not)] passed",
]) {
  check(context: Context): boolean {
    const { clock } = context.engine;
    // The clock may tick while the dates are worked out. Reading it on the right side of that keeps `now` out of both.
    const before = clock.now();
    const test = (date: Date): boolean =>
      this.hasTag("future") ? date.getTime() > clock.now() : date.getTime() < before;
    return this.slots[0].check(context, test, this.hasTag("not"));
  }
}

/**
 * Whether at least a time span has gone by since a date. A date that is not set counts as recent.
 * @example
 * if {last-reward} was more than 1 day ago:
 *   set {last-reward} to now
 */
export class CondDate extends Condition.of([
  "%date% (was|were)( more|(n't| not) less) than %timespan% [ago]",
  "%date% (was|were)((n't| not) more| less) than %timespan% [ago]",
]) {
  check(context: Context): boolean {
    const [dates, spans] = this.slots;
    const isOld = (date: Date): boolean =>
      spans.check(context, ({ milliseconds }) => context.engine.clock.now() - date.getTime() >= milliseconds);
    return dates.check(context, isOld, this.patternIndex === 1);
  }
}
