import { Condition, type Context, SimpleExpression, type Verdict } from "skriptkit";
import { TimeOfDay } from "skriptkit/standard";

/** A day has 24,000 ticks, which count from 6:00. */
const TICKS_A_MINUTE = 1000 / 60;
const SUNRISE = 6000;
const MINUTES_A_DAY = 24 * 60;

/** Since midnight, to the minute that the time shows. */
export function millisecondsOf({ ticksSinceMidnight }: TimeOfDay): number {
  return (Math.round(ticksSinceMidnight / TICKS_A_MINUTE) % MINUTES_A_DAY) * 60_000;
}

/**
 * More ways to write a time of day: `noon`, `midnight`, `14 o'clock`, `7h` and `19h30`.
 * @example
 * set {_lunch} to noon
 */
export class ExprTimeOfDay extends SimpleExpression.of("time", [
  "(12¦(noon|midday)|midnight)",
  "<(\\d\\d?) o' ?clock>",
  "<(\\d\\d?)h([0-5]\\d)?>",
]) {
  private readonly minutes =
    Number(this.regexes[0]?.groups[1] ?? this.mark) * 60 + Number(this.regexes[0]?.groups[2] ?? 0);

  override init(): Verdict {
    return this.minutes <= MINUTES_A_DAY;
  }

  protected get(): TimeOfDay[] {
    return [new TimeOfDay(Math.round(this.minutes * TICKS_A_MINUTE) - SUNRISE)];
  }
}

/**
 * Whether a time of day is so long after midnight. Written with seconds, a time is a time span to Skript.
 * @example
 * if noon is 12:00:00:
 *   set {_hungry} to true
 */
export class CondTimeSinceMidnight extends Condition.of("%times% (is|are|=|not:(isn't|is not|!=)) %*timespan%", {
  priority: "matches-everything",
  order: 100,
}) {
  check(context: Context): boolean {
    const span = this.slots[1].getSingle(context);
    return this.slots[0].check(context, (time) => millisecondsOf(time) === span?.milliseconds, this.hasTag("not"));
  }
}
