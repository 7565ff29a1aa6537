import { defineComparator, defineType, formatNumber } from "skriptkit";

declare module "skriptkit" {
  interface Types {
    timespan: Timespan;
  }
}

/** Milliseconds in each unit, largest first. */
export const UNITS = {
  year: 365 * 86_400_000,
  month: 30 * 86_400_000,
  week: 7 * 86_400_000,
  day: 86_400_000,
  hour: 3_600_000,
  minute: 60_000,
  second: 1000,
  tick: 50,
  millisecond: 1,
} as const;

/** A length of time. */
export class Timespan {
  constructor(readonly milliseconds: number) {}

  /** How long waiting for it takes: whole ticks, and at least one. */
  toDelay(): number {
    return Math.max(1, Math.floor(this.milliseconds / UNITS.tick)) * UNITS.tick;
  }

  toString(): string {
    const amount = (count: number, unit: string): string =>
      `${formatNumber(count, 2)} ${unit}${count === 1 ? "" : "s"}`;
    const units = Object.entries(UNITS).filter(([, size]) => size >= UNITS.second);
    const index = units.findIndex(([, size]) => this.milliseconds >= size);
    const [next] = index < 0 ? [] : units.slice(index + 1);
    if (!next) return amount(this.milliseconds / UNITS.second, "second");
    const [unit, size] = units[index];
    const rest = (this.milliseconds % size) / next[1];
    return amount(Math.floor(this.milliseconds / size), unit) + (rest > 0 ? ` and ${amount(rest, next[0])}` : "");
  }
}

const PART = new RegExp(
  `(?:(\\d+(?:\\.\\d+)?|an?) +)?(${Object.keys(UNITS).join("|")})s?(?:$|,? +(?:and +)?(?=.))`,
  "iy",
);

function parseTimespan(text: string): Timespan | undefined {
  let milliseconds = 0;
  for (PART.lastIndex = 0; PART.lastIndex < text.length; ) {
    const [, amount, unit] = PART.exec(text) ?? [];
    if (!unit) return undefined;
    milliseconds += Math.round(
      (/^\d/.test(amount) ? Number(amount) : 1) * UNITS[unit.toLowerCase() as keyof typeof UNITS],
    );
  }
  return new Timespan(milliseconds);
}

/**
 * A length of time, such as `3 seconds` or `1 hour and 30 minutes`. A tick is a twentieth of a second.
 * @example
 * set {_cooldown} to 1 minute and 30 seconds
 */
export const timespanType = defineType({
  name: "timespan",
  nouns: ["time span", "timespan"],
  is: (value) => value instanceof Timespan,
  parse: parseTimespan,
  spellings: () => Object.keys(UNITS),
  toText: String,
  zero: new Timespan(0),
  serializer: { write: ({ milliseconds }) => String(milliseconds), read: (json) => new Timespan(Number(json)) },
});

export const timespanComparator = defineComparator("timespan", "timespan", (a, b) => a.milliseconds - b.milliseconds);
