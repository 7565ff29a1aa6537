import { defineComparator, defineFunction, defineOperation, defineType, instanceOf } from "skriptkit";
import { formatDate } from "./date-format.js";
import { UNITS } from "./timespan.js";

declare module "skriptkit" {
  interface Types {
    /** Never changed in place. */
    date: Date;
  }
}

/** The date some milliseconds after 1970 began, unless that is out of the calendar's reach. */
export function dateAt(milliseconds: number): Date | undefined {
  const date = new Date(milliseconds);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/**
 * A moment in the real world. A time span can be added to it or taken from it.
 * @example
 * set {_due} to now + 3 days
 */
export const dateType = defineType({
  name: "date",
  is: instanceOf(Date),
  toText: (date) => formatDate(date, "M/d/yy, h:mm a"),
  toKey: (date) => `date:${date.getTime()}`,
  serializer: { write: (date) => date.getTime(), read: (json) => dateAt(Number(json)) },
});

export const dateComparator = defineComparator("date", "date", (a, b) => a.getTime() - b.getTime());

export const dateOperations = [
  defineOperation(["date", "+", "timespan"], "date", (date, span) => dateAt(date.getTime() + span.milliseconds)),
  defineOperation(["date", "-", "timespan"], "date", (date, span) => dateAt(date.getTime() - span.milliseconds)),
];

/** How many of the next smaller field make one of the year, the month, the day, the hour, the minute and the second. */
const SUBDIVISIONS = [12, 30, 24, 60, 60, 1000];

/** Whole fields, with each fraction handed down to the next: half a day is twelve hours. */
function wholeFields(fields: readonly number[]): number[] {
  let carry = 0;
  return fields.map((field, index) => {
    const exact = field + carry;
    const whole = Math.floor(exact + 1e-10);
    carry = (exact - whole) * (SUBDIVISIONS[index] ?? 0);
    return whole;
  });
}

/** Minutes by which the local clock is ahead of UTC in a year, summer time aside. */
const standardOffset = (year: number): number =>
  -Math.max(new Date(year, 0).getTimezoneOffset(), new Date(year, 6).getTimezoneOffset());

/**
 * The date with these parts. January is month 1. The two offsets are the minutes by which the time zone, and its summer
 * time, are ahead; without them the local ones are used.
 * @example
 * set {_launch} to date(2031, 5, 17, 14, 30)
 */
export const dateFunction = defineFunction({
  name: "date",
  parameters: {
    year: "number",
    month: "number",
    day: "number",
    hour: "number = 0",
    minute: "number = 0",
    second: "number = 0",
    millisecond: "number = 0",
    zone_offset: "-number",
    dst_offset: "-number",
  },
  returns: "date",
  call({ year, month, day, hour, minute, second, millisecond, zone_offset: zone, dst_offset: summer }) {
    const [y, m, d, h, min, s, ms] = wholeFields([year, month - 1, day, hour, minute, second, millisecond]);
    // The constructor would read a year below 100 as one of the 1900s.
    const local = new Date(2000, 0, 1, 12);
    local.setFullYear(y, m, d);
    local.setHours(h, min, s, ms);
    const localZone = standardOffset(y);
    const localSummer = -local.getTimezoneOffset() - localZone;
    const shift = (given: number | undefined, usual: number): number =>
      given === undefined || Number.isNaN(given) ? 0 : given - usual;
    return dateAt(local.getTime() - (shift(zone, localZone) + shift(summer, localSummer)) * UNITS.minute);
  },
});
