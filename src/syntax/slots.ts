import type { ValueOf } from "../types/names.js";
import type { Patterns } from "./definition.js";
import type { Expression } from "./expression.js";

/** The expressions in the slots of a pattern that the compiler does not know. */
export type Slots = readonly (Expression | undefined)[];

/** The tuple of a pattern's slots. For several patterns, it is the union of their tuples. */
export type SlotsOf<P extends Patterns> = Scan<P extends readonly string[] ? P[number] : P>;

type Scan<P> = string extends P ? Slots : P extends string ? Collect<P, []> : never;

type Collect<P extends string, Found extends unknown[]> = P extends `${infer Before}%${infer After}`
  ? Before extends `${infer Head}<${infer Tail}`
    ? Collect<IsEscaped<Head> extends true ? `${Tail}%${After}` : AfterRegex<`${Tail}%${After}`>, Found>
    : IsEscaped<Before> extends true
      ? Collect<After, Found>
      : After extends `${infer Spec}%${infer Rest}`
        ? Collect<Rest, [...Found, Slot<Spec>]>
        : Readonly<Found>
  : Readonly<Found>;

/** Whether the character after this text has a backslash of its own. */
type IsEscaped<Before> = Before extends `${infer Rest}\\\\`
  ? IsEscaped<Rest>
  : Before extends `${string}\\`
    ? true
    : false;

type AfterRegex<P extends string> = P extends `${string}>${infer Rest}` ? Rest : P;

type Slot<Spec extends string> =
  Expression<ValueOfSpec<Spec>> | (Spec extends `${"" | "*" | "~" | "^" | "="}-${string}` ? undefined : never);

/** The TypeScript type behind what stands between a slot's percent signs. */
export type ValueOfSpec<Spec extends string> = Spec extends `${"-" | "*" | "~" | "^" | "="}${infer Rest}`
  ? ValueOfSpec<Rest>
  : Spec extends `${infer Names}@${string}`
    ? ValueOf<Names>
    : ValueOf<Spec>;
