import { type Context, Effect, type Flow, Jump, Literal, type Parser, type Verdict } from "skriptkit";
import { type Timespan, UNITS } from "../time/timespan.js";

/**
 * Pauses this trigger for at least one tick, while all others go on. A function that waits returns to its caller at that
 * point. A wait for a timespan that turns out to be unset, or to have no end, ends the trigger.
 * @example
 * wait 2 seconds
 */
export class EffWait extends Effect.of("(wait|halt) [for] %timespan%") {
  override init(parser: Parser): Verdict {
    const { source } = this.slots[0];
    if (!(source instanceof Literal)) return;
    const { milliseconds } = source.value as Timespan;
    if (milliseconds === Infinity)
      return { code: "endless-wait", message: "this wait would never end", hint: "`stop` ends the trigger" };
    if (milliseconds < UNITS.tick)
      parser.warn(source.origin, {
        code: "short-wait",
        message: "no wait is shorter than a tick, so this one lasts a tick",
      });
  }

  override get waits(): boolean {
    return true;
  }

  execute(context: Context): Flow {
    const timespan = this.slots[0].getSingle(context);
    const delay = timespan?.toDelay() ?? Infinity;
    return Number.isFinite(delay) ? context.sleep(delay) : Jump.stop;
  }
}
