import {
  type ChangeMode,
  type Context,
  defineComparator,
  defineProperty,
  defineType,
  type Expression,
  instanceOf,
  type Json,
  type Parser,
  PropertyExpression,
  ScriptError,
  SimpleExpression,
  type TypeSystem,
  withArticle,
} from "skriptkit";
import { isUsing } from "../structures/experiments.js";

declare module "skriptkit" {
  interface Types {
    queue: Queue;
  }
}

const LONGEST_QUEUE = 16_000_000;

const tooLong = (code: string, unit: string): ScriptError =>
  new ScriptError({ code, message: `a queue can have at most ${LONGEST_QUEUE.toLocaleString("en")} ${unit}` });

export class Queue {
  constructor(readonly values: unknown[]) {}

  /** @throws ScriptError if it would grow past the limit */
  add(types: TypeSystem, values: readonly unknown[], side: "push" | "unshift" = "push"): void {
    if (this.values.length + values.length > LONGEST_QUEUE) throw tooLong("too-many-values", "values");
    for (const value of values) this.values[side](types.copy(value));
  }

  /** Lets the engine's limit on memory see what it holds. */
  countContents(count: (value: unknown) => void): void {
    for (const value of this.values) count(value);
  }

  /** Queues can hold each other many times over, so a few small ones can have a text of any length. */
  toText(types: TypeSystem): string {
    let length = 0;
    const texts = this.values.map((value) => {
      const text = types.toText(value);
      length += text.length + ", ".length;
      if (length > LONGEST_QUEUE) throw tooLong("text-too-long", "characters as a text");
      return text;
    });
    return types.listToText(texts);
  }

  /** Removes the first value that equals `unwanted`, or the last. */
  remove(types: TypeSystem, unwanted: unknown, side: "findIndex" | "findLastIndex" = "findIndex"): void {
    const index = this.values[side]((value) => types.compare(value, unwanted) === 0);
    if (index >= 0) this.values.splice(index, 1);
  }
}

/** Whether an expression that stands where a list is wanted is to be looked at as a queue. */
export function mayBeQueue({ script, types }: Parser, { mayBeSeveral, possibleTypes }: Expression): boolean {
  return !mayBeSeveral && isUsing(script, "queues") && possibleTypes.some((type) => types.get("queue").extends(type));
}

/**
 * Values in a row, kept in a single variable. They are added at the end, and asking for an element or looping takes
 * them out. It needs `using queues`.
 * @example
 * using queues
 *
 * on load:
 *   set {_waiting} to a new queue
 *   add "Ada" to {_waiting}
 */
export const queueType = defineType({
  name: "queue",
  is: instanceOf(Queue),
  toText: (queue, { types }) => queue.toText(types),
  changer: {
    accepts: { add: "objects", remove: "objects", delete: "object", reset: "object" },
    change(queues, delta, mode, { types }) {
      for (const queue of queues) {
        if (mode === "add") queue.add(types, delta);
        else if (mode === "remove") for (const value of delta) queue.remove(types, value);
        else queue.values.length = 0;
      }
    },
  },
  serializer: {
    write: ({ values }, environment) =>
      values.map((value) => {
        const type = environment.types.typeOf(value);
        const serializer = type.inherited("serializer");
        if (!serializer) throw new Error(`its queue holds ${withArticle(type.noun)}, which has no stored form`);
        return [type.name, serializer.write(value, environment)];
      }),
    read(json, environment) {
      const values = (json as [string, Json][]).map(([name, data]) =>
        environment.types.byName(name)?.type.inherited("serializer")?.read(data, environment),
      );
      return values.includes(undefined) ? undefined : new Queue(values);
    },
  },
});

export const queueComparator = defineComparator(
  "queue",
  "queue",
  (a, b, { types }) =>
    a === b ||
    (a.values.length === b.values.length && a.values.every((value, at) => types.compare(value, b.values[at]) === 0)),
);

export const queueProperties = [
  defineProperty({ property: "amount", of: "queue", returns: "integer", get: ({ values }) => values.length }),
  defineProperty({ property: "empty", of: "queue", returns: "boolean", get: ({ values }) => values.length === 0 }),
  defineProperty({ property: "contents", of: "queue", returns: "objects", get: ({ values }) => values }),
];

/**
 * A new queue, which is empty or starts with some values.
 * @example
 * using queues
 *
 * on load:
 *   set {_waiting} to a queue of "Ada" and "Kim"
 */
export class ExprQueue extends SimpleExpression.of("queue", "[a] [new] queue [(of|with) %-objects%]", {
  isSingle: true,
}) {
  protected get(context: Context): Queue[] {
    const values = this.slots[0]?.getArray(context) ?? [];
    context.retain(values);
    return [new Queue(values.map((value) => context.types.copy(value)))];
  }
}

/**
 * The values of a queue as a list. The queue keeps them.
 * @example
 * using queues
 *
 * on load:
 *   set {_names::*} to dequeued {_waiting}
 */
export class ExprDequeuedQueue extends SimpleExpression.of("objects", "((de|un)queued|unrolled) %queue%") {
  protected get(context: Context): unknown[] {
    return this.slots[0].getSingle(context)?.values ?? [];
  }
}

/**
 * The first or the last value of a queue, which stays in it. It can be set or deleted, and values can be added or
 * removed at that side.
 * @example
 * using queues
 *
 * on load:
 *   add "urgent" to the start of {_tasks}
 */
export class ExprQueueStartEnd extends PropertyExpression.of("object", "(:start|end) of %queue%") {
  override readonly changes = { set: "object", add: "objects", remove: "objects", delete: "object" };

  protected read({ values }: Queue): unknown {
    return values.at(this.hasTag("start") ? 0 : -1);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const { types } = context;
    const isStart = this.hasTag("start");
    this.changeHolders(context, (queue) => {
      if (mode === "set" || mode === "delete") queue.values[isStart ? "shift" : "pop"]();
      if (mode === "remove") {
        for (const value of delta) queue.remove(types, value, isStart ? "findIndex" : "findLastIndex");
      } else {
        context.retain(delta);
        queue.add(types, delta, isStart ? "unshift" : "push");
      }
    });
  }
}
