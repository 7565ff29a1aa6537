import type { Patterns } from "./definition.js";
import type { SlotsOf } from "./slots.js";

/** Tells the compiler an element's patterns, for `hasTag` and `byPattern`. Nothing stands behind it when the code runs. */
export interface Matched<P extends Patterns> {
  /** The condition hides a `P` that is still a type parameter, so that a generic factory's classes accept any tag. */
  readonly "~patterns"?: P extends Patterns ? { readonly written: P } : never;
}

/** What `P` is inferred from. Any element fits it, so an inference that fails only leaves `P` open. */
export type Written<P extends Patterns> =
  { readonly "~patterns"?: { readonly written: P } } | { readonly "~patterns"?: unknown };

/** Each pattern's index with its slots, as a union that the index narrows. */
export type ByPattern<P extends Patterns> = P extends readonly string[]
  ? {
      [Index in keyof P]: {
        readonly index: Index extends `${infer N extends number}` ? N : number;
        readonly slots: SlotsOf<P[Index] & string>;
      };
    }[number]
  : { readonly index: 0; readonly slots: SlotsOf<P> };

type Each<P extends Patterns> = P extends readonly string[] ? P[number] : P;

/** `Tag`, unless the patterns are known and none has it. Then it is the message that the compiler shows. */
export type TagIn<P extends Patterns, Tag extends string> = true extends
  | IsOpen<Tag>
  | IsOpen<Each<P>>
  | HasTag<Each<P>, Tag>
  | HasNoTags<Each<P>>
  ? Tag
  : `no pattern of this class has the tag '${Tag}'`;

/** Whether some part of a text is unknown to the compiler. */
type IsOpen<Text extends string> = Text extends unknown
  ? Record<never, never> extends Record<Text, unknown>
    ? true
    : false
  : never;

/** Such patterns may be a cast that stands for others, and leave nothing to misspell. */
type HasNoTags<P extends string> = [Extract<P, Has<Colon>>] extends [never] ? true : false;

/** It looks for the tag beside a colon, which costs far less than listing all tags. Where it errs, it accepts. */
type HasTag<P extends string, Tag extends string> = P extends unknown
  ? `(${P})` extends Has<`${Opener | Closer | " " | Colon}${Tag}${Colon}`> | Has<`${Colon}${Tag}${Edge}`>
    ? true
    : P extends Has<`${Colon}${"(" | "[" | " "}`> | Has<"\\">
      ? `(${P})` extends Has<`${Opener | " "}${Tag}${Edge}`>
        ? true
        : P extends Has<"\\">
          ? Tag extends Has<Opener | Closer | Colon | "<">
            ? true
            : false
          : false
      : false
  : never;

type Has<Text extends string> = `${string}${Text}${string}`;
type Colon = ":" | "¦";
type Opener = "(" | "[" | "|";
type Closer = ")" | "]" | "%" | ">";
type Edge = Opener | Closer | " " | "<";
