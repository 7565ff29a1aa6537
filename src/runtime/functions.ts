import type { Types, ValueOf } from "../types/names.js";
import type { Context } from "./context.js";

type IsPlural<Name extends string> = Name extends `${infer First}/${string}`
  ? IsPlural<First>
  : Name extends keyof Types
    ? false
    : Name extends `${string}s`
      ? true
      : false;

type Values<Name extends string> = IsPlural<Name> extends true ? ValueOf<Name>[] : ValueOf<Name>;

type Argument<Spec extends string> = Spec extends `${infer Name} = ${string}`
  ? Values<Name>
  : Spec extends `-${infer Name}`
    ? Values<Name> | undefined
    : Values<Spec>;

/** What a host passes to a script's function: values in the order of the parameters, or by their names. */
export type HostArguments = readonly unknown[] | Readonly<Record<string, unknown>>;

export type FunctionCaller = (name: string, args: HostArguments) => Promise<unknown>;

/** A function that an addon gives to scripts. */
export interface FunctionDefinition {
  readonly name: string;
  /** Each parameter's type: `"number"`, `"numbers"`, `"-number"` if it may be missing, or `"number = 1"`. */
  readonly parameters: Readonly<Record<string, string>>;
  /** The type of the result. The plural says that `call` gives an array. */
  readonly returns?: string;
  /** Whether it gives one result for each value of its first argument. A call is then single, or keyed, as that is. */
  readonly isElementwise?: boolean;
  /** Whether `call` has no use for its context. Hot code then need not make one, and passes none. */
  readonly isPure?: boolean;
  /** The least and the greatest value of some number parameters. A call with another gives nothing. */
  readonly ranges?: Readonly<Record<string, readonly [least: number, greatest: number] | undefined>>;
  /** It is not called when a single parameter that it needs has no value. */
  call(args: Readonly<Record<string, unknown>>, context: Context): unknown;
}

/** Declares a function for scripts. The arguments of `call` are typed from `parameters`. */
export function defineFunction<
  const Parameters extends Record<string, string>,
  const Returns extends string = "object",
>(definition: {
  readonly name: string;
  readonly parameters: Parameters;
  readonly returns?: Returns;
  readonly isElementwise?: boolean;
  readonly isPure?: boolean;
  readonly ranges?: { readonly [Name in keyof Parameters]?: readonly [least: number, greatest: number] };
  call(args: { [Name in keyof Parameters]: Argument<Parameters[Name]> }, context: Context): Values<Returns> | undefined;
}): FunctionDefinition {
  return definition as FunctionDefinition;
}
