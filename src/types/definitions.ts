import type { ValueOf } from "./names.js";
import type { StateHolder } from "./state.js";
import type { TypeSystem } from "./type-system.js";

/** The stored form of a value. */
export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

/** What a type's own functions can reach: the engine's types and state and, where there is one, the script's state. */
export interface Environment extends StateHolder {
  readonly types: TypeSystem;
  readonly script?: StateHolder;
}

/** A way in which a script can change something. */
export type ChangeMode = "set" | "add" | "remove" | "remove all" | "delete" | "reset";

/**
 * The modes in which something can be changed, each with the types that it takes, written as in a slot: `"number"`,
 * `"strings/numbers"`. `delete` and `reset` take no value, so any type name switches them on.
 */
export type Changes = Partial<Readonly<Record<ChangeMode, string>>>;

/** For whatever is not known to refuse a change. */
export const ANY_CHANGE: Changes = {
  set: "objects",
  add: "objects",
  remove: "objects",
  "remove all": "objects",
  delete: "object",
  reset: "object",
};

/** How the values of a type are recognised, read, shown, changed and stored. */
export interface TypeDefinition<T = unknown> {
  /** The name in patterns: one lower-case word. */
  readonly name: string;
  readonly plural?: string;
  /** What scripts call it, singular. The first is used in messages. The default is `name`. */
  readonly nouns?: readonly string[];
  /** The types that each of its values also has. */
  readonly supertypes?: readonly string[];
  /** Whether a value is one of its own. For the instances of a class, `instanceOf` makes the fastest test. */
  is(value: unknown): boolean;
  /**
   * Reads a literal. It is offered much text that is none, so it should refuse quickly. A refusal is remembered for the
   * script's other structures of the same loading priority.
   */
  parse?(text: string, environment: Environment): T | undefined;
  /** Reads what a person typed, for commands and `parsed as`, where that is more than its literals: a player's name. */
  parseInput?(text: string, environment: Environment): T | undefined;
  /** All its values, if they can be listed. */
  values?(environment: Environment): readonly T[];
  /** Where text is a literal of several types, the lowest order is meant. The default is 0. */
  readonly literalOrder?: number;
  /** The spellings of its literals, from which a misspelt one gets its suggestion. */
  spellings?(environment: Environment): Iterable<string>;
  /** A regular expression that all its literals fit. It stands in for `parse` where only `docs.json` is at hand. */
  readonly literalForm?: RegExp;
  toText?(value: T, environment: Environment): string;
  /** Its text inside a variable's name, where that differs from `toText`. */
  toKey?(value: T, environment: Environment): string;
  /** What fills a slot that is left out, as a script would write it: `"1"` or `"event-player"`. */
  readonly default?: string;
  /** Whether its values go round, as a clock's do. `between` then runs from its first bound on to its second. */
  readonly isCyclic?: boolean;
  /** What stands in for a missing operand in arithmetic. */
  readonly zero?: T;
  /** Copies a mutable value as it goes into a variable or a function. */
  copy?(value: T): T;
  /** Changes values in place, for every expression of this type that has no changer of its own. */
  readonly changer?: {
    readonly accepts: Changes;
    change(targets: readonly T[], delta: readonly unknown[], mode: ChangeMode, environment: Environment): void;
  };
  /** Lets variables of this type be stored. `read` gives nothing for a value that cannot be restored yet. */
  readonly serializer?: {
    write(value: T, environment: Environment): Json;
    read(json: Json, environment: Environment): T | undefined;
  };
}

/** Declares a type, for an addon's `types`. Its values are typed by its entry in `Types`. */
export function defineType<const Name extends string, T = ValueOf<Name>>(
  definition: TypeDefinition<T> & { readonly name: Name },
): TypeDefinition<T> {
  return definition;
}

/** More literals for a type, which may be another addon's. */
export interface LiteralDefinition {
  readonly type: string;
  parse(text: string, environment: Environment): unknown;
}

export interface Converter {
  readonly from: string;
  readonly to: string;
  /** Whether a longer conversion may be built with this one. The default is true. */
  readonly chains?: boolean;
  convert(value: unknown, environment: Environment): unknown;
}

/** Lets values of one type stand where another is wanted. `convert` gives nothing for one that cannot. */
export function defineConverter<const From extends string, const To extends string>(
  from: From,
  to: To,
  convert: (value: ValueOf<From>, environment: Environment) => ValueOf<To> | undefined,
  options: Pick<Converter, "chains"> = {},
): Converter {
  return { from, to, convert, ...options };
}

export interface Comparator {
  readonly left: string;
  readonly right: string;
  compare(left: unknown, right: unknown, environment: Environment): number | boolean;
}

/** `compare` gives a number (below, at or above zero) for values that have an order, and else whether they are equal. */
export function defineComparator<const Left extends string, const Right extends string>(
  left: Left,
  right: Right,
  compare: (left: ValueOf<Left>, right: ValueOf<Right>, environment: Environment) => number | boolean,
): Comparator {
  return { left, right, compare };
}

/** A sign between two values. Operators group to the left, and the higher precedence binds tighter. */
export interface Operator {
  readonly sign: string;
  readonly precedence: number;
}

export interface Operation {
  readonly left: string;
  readonly sign: string;
  readonly right: string;
  /** The type of the result, or several joined by `/`. */
  readonly result: string;
  /** For two numbers: whether JavaScript's operator with this sign gives the same, for any result within ±2^53. */
  readonly isNative?: boolean;
  calculate(left: unknown, right: unknown): unknown;
}

/** Gives an operator, such as `+`, a meaning for two types. */
export function defineOperation<const Left extends string, const Right extends string, const Result extends string>(
  [left, sign, right]: readonly [Left, string, Right],
  result: Result,
  calculate: (left: ValueOf<Left>, right: ValueOf<Right>) => ValueOf<Result> | undefined,
): Operation {
  return { left, sign, right, result, calculate };
}

/** What addons add to the type system. */
export interface TypeContributions {
  /** The addon's name, for messages. */
  readonly name?: string;
  readonly types?: readonly TypeDefinition[];
  readonly literals?: readonly LiteralDefinition[];
  readonly converters?: readonly Converter[];
  readonly comparators?: readonly Comparator[];
  readonly operators?: readonly Operator[];
  readonly operations?: readonly Operation[];
}
