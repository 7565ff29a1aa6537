import { type Context, quote, ScriptError } from "skriptkit";
import type { Site } from "../runtime/live.js";
import type { Outcome } from "../values/outcome.js";
import type { Type, Value } from "../values/types.js";

/** A function, a method or a constructor, of a script or built in. */
export interface Routine {
  /** Without the value that a method is called on, which is the first of `args`. */
  readonly parameters: readonly Type[];
  readonly returns: Type;
  invoke(args: Value[], context: Context, site: Site): Outcome;
}

/**
 * Built-in routines by their signatures, such as `Int String.indexOf(String)`, or `Int Int(Double)` for a constructor.
 * `T` is the type of a list's elements. Each gets the arguments, and then the context.
 */
export type Natives = Readonly<Record<string, (...args: never[]) => Outcome | void>>;

/** Each routine with its name. */
export function toRoutines(natives: Natives): [name: string, routine: Routine][] {
  return Object.entries(natives).map(([signature, code]) => {
    const [returns, name, ...parameters] = signature.split(/[ (),]+/).filter(Boolean);
    const types = name.includes(".") ? ["", ...parameters] : parameters;
    const invoke: Routine["invoke"] = (args, context, site) => {
      if (args.some((value, index) => value === null && types[index] !== "T")) {
        throw new ScriptError({ code: "null-value", message: `${quote(name)} cannot be given null` }, site);
      }
      for (const value of args) if (typeof value === "string") context.reserveText(value.length);
      return code(...([...args, context] as never[])) ?? null;
    };
    return [name, { parameters, returns, invoke }];
  });
}

export function badArgument(message: string): never {
  throw new ScriptError({ code: "bad-argument", message });
}

/** @param last the greatest index that is allowed */
export function checkIndex(index: number, last: number, where?: Site): number {
  if (index >= 0 && index <= last) return index;
  const range = last < 0 ? "the list is empty" : `it can be from 0 to ${last}`;
  throw new ScriptError({ code: "out-of-range", message: `the index ${index} is out of range: ${range}` }, where);
}

/** The same natives for each of several types. */
export const forEach = (types: readonly string[], natives: (type: string) => Natives): Natives =>
  Object.fromEntries(types.flatMap((type) => Object.entries(natives(type))));
