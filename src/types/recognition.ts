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

/** Finds the most specific type of a value. */
export class Recogniser {
  private readonly deepestFirst: readonly Type[];
  private readonly byClass = new WeakMap<object, readonly Candidate[]>();

  constructor(types: readonly Type[]) {
    this.deepestFirst = types.toSorted((a, b) => b.lineage.length - a.lineage.length);
  }

  typeOf(value: unknown): Type | undefined {
    // V8 reads this several times as fast as the prototype.
    const maker = value?.constructor;
    const candidates = this.candidatesOf(typeof maker === "function" ? maker : Object);
    for (const { type, test } of candidates) if (!test || test(value as never)) return type;
    return undefined;
  }

  private candidatesOf(maker: { readonly prototype: unknown }): readonly Candidate[] {
    let candidates = this.byClass.get(maker);
    if (!candidates) {
      candidates = this.deepestFirst.flatMap((type) => {
        const { base, narrow }: Test = type.definition.is;
        if (!base) return { type, test: type.definition.is.bind(type.definition) };
        return maker === base || maker.prototype instanceof base ? { type, test: narrow } : [];
      });
      this.byClass.set(maker, candidates);
    }
    return candidates;
  }
}
