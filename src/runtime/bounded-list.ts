import { LIMITS, tooManyValues } from "../source/limits.js";
import type { Context } from "./context.js";
import { ScriptError } from "./script-error.js";
import { WEIGHTS } from "./weights.js";

/**
 * Makes a list whose length a script has asked for, and which therefore might not fit in memory.
 * @param context the run whose limit on memory it is held to as well
 * @throws ScriptError past the limit
 */
export function boundedList<T>(length: number, valueAt: (index: number) => T, context?: Context): T[] {
  if (length > LIMITS.values) throw new ScriptError(tooManyValues());
  context?.reserveList(length);
  const values: T[] = [];
  for (let index = 0; index < length; index++) values.push(valueAt(index));
  return values;
}

/** As `boundedList`, for values whose number is not known until they have all been made. */
export function collectBounded<T>(source: Iterable<T>, context?: Context): T[] {
  const values: T[] = [];
  for (const value of source) {
    if (values.push(value) > LIMITS.values)
      throw new ScriptError({ ...tooManyValues(), hint: "work on a smaller part at a time" });
    // What is still to come is a copy of the array, as it grows.
    const bytes = values.length * WEIGHTS.value;
    if (values.length % 1024 === 0) context?.reserve(bytes, bytes / 2);
  }
  return values;
}
