import type { Type } from "./type.js";

/** The `is` of a type. One that `instanceOf` has made also tells its parts. */
interface Test {
  (value: unknown): boolean;
  readonly base?: Class<unknown>;
  readonly narrow?: (value: never) => boolean;
}

type Class<T> = abstract new (...args: never) => T;

/**
 * The `is` of a type whose values are the instances of a class, or those of them that pass `narrow`. To find a value's
 * type, an engine tries each `is` in turn, but one of these only on instances of its class.
 */
export function instanceOf<T>(base: Class<T>, narrow?: (value: T) => boolean): (value: unknown) => boolean {
  const is = (value: unknown): boolean => value instanceof base && (!narrow || narrow(value as T));
  return Object.assign(is, { base, narrow });
}

/** A type that the values of some class may have, and what is left to test. */
interface Candidate {
  readonly type: Type;
  readonly test: ((value: never) => boolean) | undefined;
}

function candidatesAmong(types: readonly Type[], maker: { readonly prototype: unknown }): Candidate[] {
  return types.flatMap((type) => {
    const { base, narrow }: Test = type.definition.is;
    if (!base) return { type, test: type.definition.is.bind(type.definition) };
    return maker === base || maker.prototype instanceof base ? { type, test: narrow } : [];
  });
}

/** Makes the function that finds the most specific of some types that a value has. */
export function recogniserOf(types: readonly Type[]): (value: unknown) => Type | undefined {
  const deepestFirst = types.toSorted((a, b) => b.lineage.length - a.lineage.length);
  const byClass = new WeakMap<object, readonly Candidate[]>();
  return (value) => {
    // V8 reads this several times as fast as the prototype.
    const made = value?.constructor;
    const maker = typeof made === "function" ? made : Object;
    let candidates = byClass.get(maker);
    if (!candidates) {
      candidates = candidatesAmong(deepestFirst, maker);
      byClass.set(maker, candidates);
    }
    for (const { type, test } of candidates) if (!test || test(value as never)) return type;
    return undefined;
  };
}
