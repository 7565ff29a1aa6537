import type { Type } from "./type.js";

/**
 * The TypeScript type behind each type name. An addon adds its own by declaration merging:
 *
 * ```ts
 * declare module "skriptkit" {
 *   interface Types { team: Team }
 * }
 * ```
 */
export interface Types {
  object: unknown;
  string: string;
  boolean: boolean;
  number: number;
  integer: number;
  /** A whole number of up to 64 bits that a `number` cannot hold exactly. */
  long: bigint;
  classinfo: Type;
}

/** The TypeScript type behind a singular or plural type name, or behind several joined by `/`. */
export type ValueOf<Name extends string> = Name extends `${infer First}/${infer Rest}`
  ? ValueOf<First> | ValueOf<Rest>
  : Name extends keyof Types
    ? Types[Name]
    : [Singular<Name>] extends [never]
      ? unknown
      : Types[Singular<Name>];

type Singular<Name extends string> = keyof Types &
  (
    | (Name extends `${infer Stem}s` ? Stem : never)
    | (Name extends `${infer Stem}es` ? Stem : never)
    | (Name extends `${infer Stem}ies` ? `${Stem}y` : never)
  );

export function pluralOf(noun: string): string {
  if (/[^aeiou]y$/.test(noun)) return `${noun.slice(0, -1)}ies`;
  return /(s|x|ch|sh)$/.test(noun) ? `${noun}es` : `${noun}s`;
}

/** A noun with `a` or `an` before it, for a message. */
export function withArticle(noun: string): string {
  return `${/^(?!uu|uni|use)[aeiou]/i.test(noun) ? "an" : "a"} ${noun}`;
}

/** `a, b and c` */
export function listInWords(items: readonly string[], conjunction = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}
