import type { ChangeMode, Context } from "skriptkit";
import { Timespan, Vector } from "skriptkit/standard";

/** How a kind of value is changed. */
export interface Editor<T> {
  accepts(mode: ChangeMode): string | undefined;
  /** The value after a change: `undefined` for its default, and `old` itself to leave it. */
  apply(old: T | undefined, delta: readonly unknown[], mode: ChangeMode, context: Context): T | undefined;
}

const isClearing = (mode: ChangeMode): boolean => mode === "delete" || mode === "reset";

export function valueEditor<T>(type: string): Editor<T> {
  return {
    accepts: (mode) => (mode === "set" || isClearing(mode) ? type : undefined),
    apply: (old, [value], mode, { types }) =>
      mode === "set" ? ((types.copy(value) as T | undefined) ?? old) : undefined,
  };
}

/** For a value that can be set to values of other types too, which `convert` turns into its own. */
export function convertingEditor<Given, T>(types: string, convert: (given: Given) => T | undefined): Editor<T> {
  return {
    accepts: valueEditor(types).accepts,
    apply: (old, [given], mode) => (mode === "set" ? (convert(given as Given) ?? old) : undefined),
  };
}

/** @param isSet whether a value can be in the list only once */
export function listEditor<T>(type: string, isSet = true): Editor<readonly T[]> {
  return {
    accepts: () => type,
    apply(old = [], delta, mode, { types }) {
      const given = delta as readonly T[];
      const isIn = (list: readonly T[], value: T): boolean => list.some((other) => types.compare(value, other) === 0);
      if (isClearing(mode)) return undefined;
      if (mode !== "set" && mode !== "add") return old.filter((value) => !isIn(given, value));
      const all = mode === "set" ? given : [...old, ...given];
      return isSet ? all.filter((value, index) => !isIn(all.slice(0, index), value)) : all;
    },
  };
}

export const vectorEditor: Editor<Vector> = {
  accepts: (mode) => (mode === "remove all" ? undefined : "vector"),
  apply(old, [given], mode) {
    const vector = given as Vector | undefined;
    if (vector && !Number.isFinite(vector.length)) return old;
    const isStep = vector && (mode === "add" || mode === "remove");
    return isStep ? (old ?? new Vector(0, 0, 0)).plus(vector.times(mode === "add" ? 1 : -1)) : vector;
  },
};

export interface Limits {
  /** The default is 0. */
  readonly min?: number;
  readonly max?: number;
  readonly isWhole?: boolean;
  /** Whether an infinite value goes to the limit. By default it changes nothing, as `NaN` never does. */
  readonly takesInfinity?: boolean;
  /** What `delete` leaves, if not the default. With `false`, it cannot be deleted. */
  readonly deleted?: number | false;
  /** What `reset` leaves, if not the default. */
  readonly reset?: number;
}

export const MAX_INTEGER = 2 ** 31 - 1;

export function numberEditor(
  { min = 0, max = Number.POSITIVE_INFINITY, isWhole, takesInfinity, deleted, reset }: Limits = {},
  type = "number",
): Editor<number> {
  return {
    accepts: (mode) => (mode === "remove all" || (mode === "delete" && deleted === false) ? undefined : type),
    apply(old, [given], mode) {
      if (isClearing(mode)) return mode === "delete" && deleted !== false ? deleted : reset;
      const amount =
        given instanceof Timespan ? given.milliseconds : isWhole ? Math.trunc(Number(given)) : Number(given);
      const exact = mode === "set" ? amount : (old ?? 0) + (mode === "add" ? amount : -amount);
      if (Number.isNaN(exact) || !(takesInfinity || Number.isFinite(amount))) return old;
      return Math.max(min, Math.min(max, isWhole ? Math.trunc(exact) : exact));
    },
  };
}
