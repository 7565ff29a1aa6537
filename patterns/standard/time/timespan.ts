import { formatNumber } from "skriptkit";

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

export type Unit = keyof typeof UNITS;

/** Milliseconds in some 292 million years. Anything longer is an eternity. */
export const LONGEST = 2 ** 63;

const SHOWN_UNITS = ["year", "month", "week", "day", "hour", "minute", "second"] as const;

const amountOf = (count: number, unit: Unit): string => `${formatNumber(count, 2)} ${unit}${count === 1 ? "" : "s"}`;

/** A length of time. */
export class Timespan {
  /** Never negative. An eternity has `Infinity`. */
  readonly milliseconds: number;

  constructor(milliseconds: number) {
    this.milliseconds = milliseconds >= LONGEST ? Infinity : Math.max(milliseconds || 0, 0);
  }

  /** How long waiting for it takes: whole ticks, and at least one. */
  toDelay(): number {
    return Math.max(1, Math.floor(this.milliseconds / UNITS.tick)) * UNITS.tick;
  }

  toString(): string {
    const { milliseconds } = this;
    if (milliseconds === Infinity) return "forever";
    const index = SHOWN_UNITS.findIndex((unit) => milliseconds >= UNITS[unit]);
    if (index < 0 || SHOWN_UNITS[index] === "second") return amountOf(milliseconds / UNITS.second, "second");
    const [unit, next] = SHOWN_UNITS.slice(index);
    const rest = milliseconds % UNITS[unit];
    const whole = amountOf(Math.floor(milliseconds / UNITS[unit]), unit);
    return formatNumber(rest / UNITS[next], 2) === "0" ? whole : `${whole} and ${new Timespan(rest)}`;
  }
}
