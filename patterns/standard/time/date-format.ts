import { type Context, Literal, SimpleExpression, type Verdict } from "skriptkit";
import { dateTokens } from "./date-tokens.js";
import { UNITS } from "./timespan.js";
import { longZoneName, shortZoneName } from "./zone-names.js";

const MONTHS = "January February March April May June July August September October November December".split(" ");
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** Writes one field. `width` is how often its letter is repeated. */
type Field = (date: Date, width: number) => string;

const pad = (number: number, width: number): string => String(number).padStart(width, "0");
const numeric =
  (read: (date: Date) => number): Field =>
  (date, width) =>
    pad(read(date), width);
const named = (name: string, width: number): string => (width > 3 ? name : name.slice(0, 3));
const year = (number: number, width: number): string => {
  const inEra = number > 0 ? number : 1 - number;
  return pad(width === 2 ? inEra % 100 : inEra, width);
};
const month: Field = (date, width) =>
  width > 2 ? named(MONTHS[date.getMonth()], width) : pad(date.getMonth() + 1, width);

function dayOfYear(date: Date): number {
  const year = date.getFullYear();
  return (Date.UTC(year, date.getMonth(), date.getDate()) - Date.UTC(year, 0, 0)) / UNITS.day;
}

/** Weeks start on Sunday, and belong to the year in which they end. */
function endOfWeek(date: Date): Date {
  const saturday = new Date(date);
  saturday.setDate(date.getDate() + 6 - date.getDay());
  return saturday;
}

/** The sign with the hours, and the minutes, by which the local clock is ahead of UTC. */
function offsetOf(date: Date): [hours: string, minutes: string] {
  const behind = Math.round(date.getTimezoneOffset());
  return [`${behind > 0 ? "-" : "+"}${pad(Math.floor(Math.abs(behind) / 60), 2)}`, pad(Math.abs(behind) % 60, 2)];
}

/** The letters of Java's `SimpleDateFormat`. */
const FIELDS: Readonly<Record<string, Field>> = {
  G: (date) => (date.getFullYear() > 0 ? "AD" : "BC"),
  y: (date, width) => year(date.getFullYear(), width),
  Y: (date, width) => year(endOfWeek(date).getFullYear(), width),
  M: month,
  L: month,
  w: numeric((date) => Math.ceil(dayOfYear(endOfWeek(date)) / 7)),
  W: numeric((date) => Math.ceil((date.getDate() + 6 - date.getDay()) / 7)),
  D: numeric(dayOfYear),
  d: numeric((date) => date.getDate()),
  F: numeric((date) => Math.ceil(date.getDate() / 7)),
  E: (date, width) => named(WEEKDAYS[date.getDay()], width),
  u: numeric((date) => date.getDay() || 7),
  a: (date) => (date.getHours() < 12 ? "AM" : "PM"),
  H: numeric((date) => date.getHours()),
  k: numeric((date) => date.getHours() || 24),
  K: numeric((date) => date.getHours() % 12),
  h: numeric((date) => date.getHours() % 12 || 12),
  m: numeric((date) => date.getMinutes()),
  s: numeric((date) => date.getSeconds()),
  S: numeric((date) => date.getMilliseconds()),
  z: (date, width) => (width > 3 ? longZoneName(date) : shortZoneName(date)),
  Z: (date) => offsetOf(date).join(""),
  X(date, width) {
    if (date.getTimezoneOffset() === 0) return "Z";
    return width === 1 ? offsetOf(date)[0] : offsetOf(date).join(width > 2 ? ":" : "");
  },
};

function faultOf(pattern: string): string | undefined {
  try {
    dateTokens(pattern);
    return undefined;
  } catch (error) {
    return (error as SyntaxError).message;
  }
}

/** @throws SyntaxError for a malformed pattern */
export function formatDate(date: Date, pattern: string): string {
  return dateTokens(pattern)
    .map((token) => (typeof token === "string" ? token : FIELDS[token.letter](date, token.width)))
    .join("");
}

/**
 * Dates as texts, in the local time zone. The format is `yyyy-MM-dd HH:mm:ss z` unless given, and has the letters of
 * Java's `SimpleDateFormat`: `MMMM` is the month's name, `EEE` the day's short name, `h:mm a` the time on a 12-hour clock.
 * Other letters go between `'` marks. There is no value if the format is malformed.
 * @example
 * set {_stamp} to now formatted as "d MMMM yyyy 'at' HH:mm"
 */
export class ExprFormatDate extends SimpleExpression.of(
  "string",
  [
    "%dates% formatted [human-readable] [(with|as) %-string%]",
    "[human-readable] formatted %dates% [(with|as) %-string%]",
  ],
  { priority: "property" },
) {
  override init(): Verdict {
    const format = this.slots[1]?.source;
    const message = format instanceof Literal && faultOf(String(format.value));
    return !message || { code: "bad-format", message, hint: "put plain words between `'` marks", where: format.origin };
  }

  protected get(context: Context): string[] {
    const [dates, format] = this.slots;
    const pattern = format ? format.getSingle(context) : "yyyy-MM-dd HH:mm:ss z";
    context.reserveList(pattern?.length ?? 0, "entries");
    if (pattern === undefined || faultOf(pattern)) return [];
    return dates.getArray(context).map((date, index) => {
      context.reserveText((index + 1) * pattern.length);
      return formatDate(date, pattern);
    });
  }
}
