// A delay in a function pauses its caller, in the middle of whatever expression that is working out.
import { andThen, type Context, type Flow, type Jump, Pause } from "skriptkit";
import type { Value } from "./types.js";

/** A value that is not there yet, as a function has paused, or never will be, as one has ended the whole script. */
export class Interruption {
  /** Set by the time that the pause has run to its end. */
  value: Value = null;

  constructor(readonly flow: Pause | Jump) {}
}

export type Outcome<T extends Value = Value> = T | Interruption;

export type Evaluate<T extends Value = Value> = (context: Context) => Outcome<T>;

/** Ends a statement: does `use` with the value, at once or after the waits. */
export function finish<T extends Value>(outcome: Outcome<T>, use: (value: T) => Flow | void): Flow {
  if (!(outcome instanceof Interruption)) return use(outcome) as Flow;
  return andThen(outcome.flow, (jump) => jump ?? (use(outcome.value as T) as Flow));
}

/** Goes on with an expression. Where nothing waits, this is a plain call. */
export function bind<T extends Value, U extends Value>(
  outcome: Outcome<T>,
  next: (value: T) => Outcome<U>,
): Outcome<U> {
  if (!(outcome instanceof Interruption)) return next(outcome);
  const keep = (value: Value): void => {
    outcome.value = value;
  };
  if (outcome.flow instanceof Pause) outcome.flow.andThen((jump) => jump ?? finish(next(outcome.value as T), keep));
  return outcome;
}

/** The values of several expressions, from left to right. */
export function evaluateAll(parts: readonly Evaluate[], context: Context, values: Value[] = []): Outcome<Value[]> {
  while (values.length < parts.length) {
    const outcome = parts[values.length](context);
    if (outcome instanceof Interruption)
      return bind(outcome, (value) => evaluateAll(parts, context, [...values, value]));
    values.push(outcome);
  }
  return values;
}
