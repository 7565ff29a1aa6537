import { type Context, Effect, type Flow, Jump } from "skriptkit";

/**
 * Pauses this trigger for at least one tick, while all others go on. A function that waits returns to its caller at that
 * point. A wait for a timespan that is not set, or has no end, ends the trigger.
 * @example
 * wait 2 seconds
 */
export class EffWait extends Effect.of("(wait|halt) [for] %timespan%") {
  override get waits(): boolean {
    return true;
  }

  execute(context: Context): Flow {
    const timespan = this.slots[0].getSingle(context);
    const delay = timespan?.toDelay() ?? Infinity;
    return Number.isFinite(delay) ? context.sleep(delay) : Jump.stop;
  }
}
