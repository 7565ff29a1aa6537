import { defineComparator, defineType, instanceOf } from "skriptkit";

declare module "skriptkit" {
  interface Types {
    time: TimeOfDay;
    timeperiod: TimePeriod;
  }
}

const DAY = 24_000;
const HOUR = 1000;
/** The game's day starts at six in the morning. */
const SUNRISE = 6 * HOUR;

/** A reading of the game's clock. */
export class TimeOfDay {
  /** Since 6:00, from 0 up to 24,000. */
  readonly ticks: number;

  constructor(ticks: number) {
    this.ticks = ((ticks % DAY) + DAY) % DAY;
  }

  get ticksSinceMidnight(): number {
    return (this.ticks + SUNRISE) % DAY;
  }

  toString(): string {
    const minutes = Math.round((this.ticksSinceMidnight * 60) / HOUR);
    return `${Math.floor(minutes / 60) % 24}:${String(minutes % 60).padStart(2, "0")}`;
  }
}

/** A part of the game's day, with both its ends. It may run past sunrise. */
export class TimePeriod {
  constructor(
    readonly start: TimeOfDay,
    readonly end: TimeOfDay,
  ) {}

  includes({ ticks }: TimeOfDay): boolean {
    const [start, end] = [this.start.ticks, this.end.ticks];
    return start <= end ? ticks >= start && ticks <= end : ticks >= start || ticks <= end;
  }

  toString(): string {
    return this.start.ticks === this.end.ticks ? String(this.start) : `${this.start}-${this.end}`;
  }
}

function parseTime(text: string): TimeOfDay | undefined {
  const [, hours, minutes, half] = /^(\d\d?)(?::([0-5]\d))?(?: ?([ap])m)?$/i.exec(text) ?? [];
  if (!(minutes || half) || Number(hours) > (half ? 12 : 24)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  return new TimeOfDay(Math.round((hour + Number(minutes ?? 0) / 60) * HOUR) - SUNRISE);
}

const periodOf = (start: number, end: number): TimePeriod => new TimePeriod(new TimeOfDay(start), new TimeOfDay(end));

const PERIODS = new Map([
  ["day", periodOf(0, 11_999)],
  ["dusk", periodOf(12_000, 13_799)],
  ["night", periodOf(13_800, 22_199)],
  ["dawn", periodOf(22_200, 23_999)],
]);

function parsePeriod(text: string): TimePeriod | undefined {
  if (!/^\d/.test(text)) return PERIODS.get(text.toLowerCase());
  const ends = text.split("-").map((end) => parseTime(end.trim()));
  const [start, end] = [ends[0], ends.at(-1)];
  return start && end && ends.length <= 2 ? new TimePeriod(start, end) : undefined;
}

/**
 * A time of day on the game's clock, such as `18:30` or `6 pm`.
 * @example
 * set {_curfew} to 10:30 pm
 */
export const timeType = defineType({
  name: "time",
  is: instanceOf(TimeOfDay),
  parse: parseTime,
  literalOrder: -2,
  isCyclic: true,
  toText: String,
  toKey: ({ ticks }) => `time:${ticks}`,
  serializer: { write: ({ ticks }) => ticks, read: (json) => new TimeOfDay(Number(json)) },
});

/**
 * A part of the game's day: `day`, `dusk`, `night`, `dawn`, or two times such as `9:00 - 17:00`.
 * A time `is` each period that it lies in.
 * @example
 * set {_dark} to whether 23:00 is night
 */
export const timePeriodType = defineType({
  name: "timeperiod",
  nouns: ["time period", "duration"],
  is: instanceOf(TimePeriod),
  parse: parsePeriod,
  literalOrder: -1,
  spellings: () => PERIODS.keys(),
  toText: String,
  toKey: ({ start, end }) => `timeperiod:${start.ticks}-${end.ticks}`,
  serializer: {
    write: ({ start, end }) => [start.ticks, end.ticks],
    read: (json) => periodOf(...(json as [number, number])),
  },
});

export const timeComparators = [
  defineComparator("time", "time", (a, b) => a.ticksSinceMidnight - b.ticksSinceMidnight),
  defineComparator("time", "timeperiod", (time, period) => period.includes(time)),
  defineComparator(
    "timeperiod",
    "timeperiod",
    (a, b) => a.start.ticks === b.start.ticks && a.end.ticks === b.end.ticks,
  ),
];
