import {
  type Cancel,
  type Context,
  DeferredSection,
  defineFunction,
  defineState,
  Effect,
  RunValue,
  SimpleExpression,
  type Verdict,
} from "skriptkit";
import { Entity } from "skriptkit/minecraft";
import { Timespan } from "skriptkit/standard";
import { defineEnum, type Named, wordsOf } from "./builders/enums.js";

const tasks = defineState(() => ({ lastId: 0, waiting: new Map<number, Cancel>() }));
const currentTask = new RunValue<number>();

/**
 * Runs its block later, once or again and again, while the trigger goes on at once. The block has a copy of the local
 * variables. A task `for` an entity ends when that is gone.
 * @example
 * run task 3 seconds later repeating every 1 second and store id in {_task}:
 *   broadcast "Hurry!"
 */
export class SecRunLater extends DeferredSection.of(
  "[async] (run|execute) [task] %timespan% later [repeating every %-timespan%] [globally|(at|on|for) %-entity/location%] [and store [task] id in %-~object%]",
) {
  override init(): Verdict {
    return (
      !this.slots[3] || this.slots[3].acceptChange("set") !== undefined || "the id can be stored only in a variable"
    );
  }

  execute(context: Context): void {
    const { engine, script } = context;
    const [delay, period] = [this.slots[0].getSingle(context)?.toDelay(), this.slots[1]?.getSingle(context)?.toDelay()];
    if (delay === undefined || !Number.isFinite(delay)) return;
    const [state, owner] = [context.state(tasks), this.slots[2]?.getSingle(context)];
    const id = ++state.lastId;
    this.slots[3]?.change(context, [id], "set");
    const run = this.defer(context, (later) => {
      currentTask.set(later, id);
      return this.body.run(later);
    });
    const tick = (): void => {
      state.waiting.delete(id);
      if (owner instanceof Entity && !owner.isAlive) return;
      if (period !== undefined && Number.isFinite(period)) state.waiting.set(id, engine.schedule(script, period, tick));
      run();
    };
    state.waiting.set(id, engine.schedule(script, delay, tick));
  }
}

/**
 * The id of the task that is running, or of the one that was made last.
 * @example
 * set {timer} to the last created task id
 */
export class ExprTaskId extends SimpleExpression.of("integer", "[the] (current|last:last [created]) task id") {
  protected get(context: Context): (number | undefined)[] {
    return [this.tags.length > 0 ? context.state(tasks).lastId || undefined : currentTask.get(context)];
  }
}

/**
 * Keeps tasks from running again: some by their ids, or the one that is running.
 * @example
 * cancel task with id {timer}
 */
export class EffStopTask extends Effect.of("(stop|cancel) ([the] current task|task[s] with id[s] %-numbers%)") {
  execute(context: Context): void {
    const { waiting } = context.state(tasks);
    for (const id of this.slots[0]?.getArray(context) ?? [currentTask.get(context) ?? 0]) {
      waiting.get(id)?.();
      waiting.delete(id);
    }
  }
}

/**
 * So many of a unit of time.
 * @example
 * wait timespan({_count}, ticks)
 */
export const timespan = defineFunction({
  name: "timespan",
  parameters: { time: "number", timePeriod: "timespanperiod" },
  returns: "timespan",
  call({ time, timePeriod }, { types }) {
    const unit = types.parseInput(`1 ${timePeriod.id}`, types.get("timespan")) as Timespan;
    return time >= 0 ? new Timespan(time * unit.milliseconds) : undefined;
  },
});

const UNITS = wordsOf("millisecond tick second minute hour day week month year");

/**
 * A unit of time, from `milliseconds` to `years`.
 * @example
 * set {_delay} to timespan(3, seconds)
 */
export const timeUnitType = defineEnum(
  {
    name: "timespanperiod",
    nouns: ["time span period"],
    aliases: Object.fromEntries(UNITS.map((unit) => [`${unit}s`, unit])),
  },
  UNITS,
);

declare module "skriptkit" {
  interface Types {
    timespanperiod: Named;
  }
}
