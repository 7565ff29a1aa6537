import type { Context } from "./context.js";

/**
 * A value that one element leaves for others later in the same run, such as the answer to a request. Runs that overlap
 * each have their own. A function starts with its caller's, and what it sets stays with it.
 */
export class RunValue<T> {
  get(context: Context): T | undefined {
    return context.runValues?.get(this) as T | undefined;
  }

  set(context: Context, value: T | undefined): void {
    context.runValues = new Map(context.runValues).set(this, value);
  }
}
