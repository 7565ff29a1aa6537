import { defineComparator, defineOperation, defineType, instanceOf } from "skriptkit";
import { Timespan, UNITS, type Unit } from "./timespan.js";

declare module "skriptkit" {
  interface Types {
    timespan: Timespan;
  }
}

const SHORT_UNITS: Readonly<Record<string, Unit>> = {
  y: "year",
  mo: "month",
  w: "week",
  d: "day",
  h: "hour",
  m: "minute",
  s: "second",
  t: "tick",
  ms: "millisecond",
};

/** A day of the game passes in twenty minutes. */
const GAME_SPEED = 72;

const PART = new RegExp(
  `(?:(\\d+(?:\\.\\d+)?) +|an? +)?(?:(minecraft|mc) +|(real|rl|irl) +)?(${Object.keys(UNITS).join("|")})s?(?:$|,? +(?:and +)?(?=.))`,
  "iy",
);

/** `1 minecraft day and 2 hours`. The first part says whose time all are in. */
function parseWords(text: string): Timespan | undefined {
  let milliseconds = 0;
  let isGameTime: boolean | undefined;
  for (PART.lastIndex = 0; PART.lastIndex < text.length; ) {
    const match = PART.exec(text);
    if (!match) return undefined;
    const [, amount = 1, game, real, unit] = match;
    isGameTime ??= game !== undefined;
    if (isGameTime ? real : game) return undefined;
    const size = UNITS[unit.toLowerCase() as Unit];
    milliseconds += Math.round((Number(amount) * size) / (isGameTime && size !== UNITS.tick ? GAME_SPEED : 1));
  }
  return text === "" ? undefined : new Timespan(milliseconds);
}

/** `[[days:]hours:]minutes:seconds[.milliseconds]` */
function parseClock(text: string): Timespan | undefined {
  const [, fields, milliseconds = 0] = /^(\d+(?::\d\d){1,3})(?:\.(\d{1,4}))?$/.exec(text) ?? [];
  const sizes = [UNITS.second, UNITS.minute, UNITS.hour, UNITS.day];
  const add = (sum: number, field: string, index: number): number => sum + Number(field) * sizes[index];
  return fields ? new Timespan(fields.split(":").reverse().reduce(add, Number(milliseconds))) : undefined;
}

/** People may type `1d 6h`, and whatever a time span is shown as. */
function parseTyped(text: string): Timespan | undefined {
  if (/^(?:forever|(?:an )?eternity)$/i.test(text)) return new Timespan(Infinity);
  const spell = (_: string, unit: string): string => ` ${SHORT_UNITS[unit.toLowerCase()] ?? unit}`;
  return parseWords(text.replace(/(?<=\d) ?(m[os]|[ywdhmst]|[a-z]{4,})\b/gi, spell));
}

/**
 * A length of time, such as `3 seconds`, `1 hour and 30 minutes`, `2 minecraft days` or `1:30:00`. A tick is a twentieth
 * of a second, a month has 30 days and a year 365. In a command or with `parsed as`, `1d 6h` works too. Time spans can be
 * added, subtracted, divided, and scaled by a number. They stop at zero.
 * @example
 * set {_cooldown} to 1 minute and 30 seconds
 */
export const timespanType = defineType({
  name: "timespan",
  nouns: ["time span", "timespan"],
  is: instanceOf(Timespan),
  parse: (text) => (text.includes(":") ? parseClock(text) : parseWords(text)),
  parseInput: parseTyped,
  spellings: () => Object.keys(UNITS),
  toText: String,
  toKey: ({ milliseconds }) => `timespan:${milliseconds}`,
  zero: new Timespan(0),
  serializer: { write: ({ milliseconds }) => String(milliseconds), read: (json) => new Timespan(Number(json)) },
});

export const timespanComparator = defineComparator("timespan", "timespan", (a, b) =>
  a.milliseconds === b.milliseconds ? 0 : a.milliseconds - b.milliseconds,
);

/** There is no such thing as a negative share of a time span. */
const scaled = (milliseconds: number, by: number): Timespan | undefined =>
  by >= 0 ? new Timespan(Math.trunc(milliseconds)) : undefined;

export const timespanOperations = [
  defineOperation(["timespan", "+", "timespan"], "timespan", (a, b) => new Timespan(a.milliseconds + b.milliseconds)),
  defineOperation(["timespan", "-", "timespan"], "timespan", (a, b) => new Timespan(a.milliseconds - b.milliseconds)),
  defineOperation(["timespan", "*", "number"], "timespan", (span, n) => scaled(span.milliseconds * n, n)),
  defineOperation(["number", "*", "timespan"], "timespan", (n, span) => scaled(span.milliseconds * n, n)),
  defineOperation(["timespan", "/", "number"], "timespan", (span, n) => scaled(span.milliseconds / n, n)),
  defineOperation(["timespan", "/", "timespan"], "number", (a, b) => a.milliseconds / b.milliseconds),
];
