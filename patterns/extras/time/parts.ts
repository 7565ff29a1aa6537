import { type Context, defineProperty, SimpleExpression } from "skriptkit";
import type { TimeOfDay } from "skriptkit/standard";
import { millisecondsOf } from "./clock.js";

type Moment = Date | TimeOfDay;
type Part = (moment: Moment) => number | undefined;

const DAY = 86_400_000;

const ofCalendar =
  (read: (date: Date) => number): Part =>
  (moment) =>
    moment instanceof Date ? read(moment) : undefined;

/** A time of day is read as that time on a day with no change of the clocks. */
const ofClock =
  (read: (date: Date) => number): Part =>
  (moment) =>
    read(moment instanceof Date ? moment : new Date(2001, 0, 15, 0, 0, 0, millisecondsOf(moment)));

function dayOfYear(date: Date): number {
  const year = date.getFullYear();
  return (Date.UTC(year, date.getMonth(), date.getDate()) - Date.UTC(year, 0, 0)) / DAY;
}

const PARTS: Readonly<Record<string, Part>> = {
  year: ofCalendar((date) => date.getFullYear()),
  month: ofCalendar((date) => date.getMonth() + 1),
  day: ofCalendar((date) => date.getDate()),
  yearday: ofCalendar(dayOfYear),
  weekday: ofCalendar((date) => date.getDay() || 7),
  hour: ofClock((date) => date.getHours()),
  minute: ofClock((date) => date.getMinutes()),
  second: ofClock((date) => date.getSeconds()),
  millisecond: ofClock((date) => date.getMilliseconds()),
};

/**
 * A part of a local date, or of a time of day. Months count from 1 for January, and days of the week from 1 for Monday.
 * @example
 * if day of week of now is 7:
 *   set {_hour} to hours of now
 */
export class ExprDatePart extends SimpleExpression.of(
  "integer",
  [
    "[the] (:year|:month|:day|:hour|:minute|:second|:millisecond)[s] (of|in) %dates/times%",
    "[the] day (of|in) [the] (yearday:year|day:month|weekday:week) (of|in) %dates%",
  ],
  { priority: "property" },
) {
  protected get(context: Context): (number | undefined)[] {
    return this.slots[0].getArray(context).map(PARTS[this.tags[0]]);
  }
}

/** Skript reads `hours of {_x}` as a question about a time span, and has no answer for a date. */
export const partProperties = ["year", "month", "day", "hour", "minute", "second"].map((part) =>
  defineProperty({ property: `${part}s`, of: "date", returns: "integer", get: PARTS[part] }),
);

/**
 * The English name of a date's month, day of the week or era.
 * @example
 * print "It is %weekday name of now%."
 */
export class ExprDateName extends SimpleExpression.of("string", "[the] ((:month|:weekday) name|:era) (of|in) %dates%", {
  priority: "property",
  order: -1,
}) {
  protected get(context: Context): string[] {
    return this.slots[0].getArray(context).map((date) => {
      if (this.hasTag("era")) return date.getFullYear() > 0 ? "AD" : "BC";
      return date.toLocaleString("en-US", { [this.tags[0]]: "long" });
    });
  }
}
