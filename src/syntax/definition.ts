import type { Pattern } from "../pattern/pattern.js";
import type { EventType } from "../runtime/events.js";

export type SyntaxKind = "expression" | "effect" | "condition" | "section" | "event" | "structure";

/** Patterns are tried in this order. */
export const PRIORITIES = ["plain", "combined", "property", "matches-everything"] as const;
export type Priority = (typeof PRIORITIES)[number];

export type Patterns = string | readonly string[];

/** The last argument of every `of`: when a class is tried, and where it may stand. */
export interface SyntaxOptions {
  /** The default is `plain` with no slots, `matches-everything` with no text that must be there, else `combined`. */
  readonly priority?: Priority;
  /** Within a priority, the lowest is tried first. The default is 1 with an `%object%` slot or a regex, else 0. */
  readonly order?: number;
  /** The only events in which it can be used. */
  readonly events?: readonly EventType[];
  /**
   * Whether its line opens a block, which is handed to `load`. The default is `required` for sections and structures,
   * and `none` for the rest. A section, an effect or an expression can have `optional`.
   */
  readonly body?: "required" | "optional" | "none";
  /** For an expression: whether it has one value at most, where that does not follow from its slots. */
  readonly isSingle?: boolean;
  /** For a structure: it is loaded before any other header is read, as it changes how lines are read. */
  readonly isDirective?: boolean;
}

/** What `of` records about a class. */
export interface SyntaxDefinition extends SyntaxOptions {
  readonly kind: SyntaxKind;
  readonly patterns: readonly string[];
  /** @internal How many patterns were made of each phrase that `of` was given, if not one. */
  readonly forms?: number;
  /** @internal The patterns, if their maker has compiled them already. */
  readonly compiled?: readonly Pattern[];
  /** @internal Whether it stands for an element that may refuse more than it does, as those of a catalog do. */
  readonly isTentative?: boolean;
  /** @internal For an element of a catalog, what constraints know it as. */
  readonly listedAs?: readonly [plugin: string, id: string];
  /** An expression's type, or several joined by `/`. The plural says that it can always have several values. */
  readonly returns?: string;
  /** What an event listens for. */
  readonly listensTo?: readonly EventType[];
}
