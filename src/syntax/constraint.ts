import type { Problem } from "../source/diagnostic.js";
import type { SyntaxElement, Verdict } from "./element.js";
import type { Parser } from "./parser.js";
import type { Statement } from "./statement.js";

/** Names of events, joined by commas: `"damage, break|break_mine"`. Other names for an event follow it after `|`. */
type EventNames = string;

/** The waits that come too soon: one that has surely run by then, or also one that may have. */
export type Deadline = "wait" | "possible wait";

/**
 * What holds for some elements beyond their patterns. It is stated once, and holds both for the classes that run and
 * for a catalog's elements, whose patterns differ from version to version. So it tells the forms of an element apart
 * by their words, and never by a pattern's number or tags.
 *
 * All of an element's constraints that apply are checked. Where several state one fact, the first counts.
 */
export interface Constraint {
  /** The ids of the elements, joined by spaces. A class's id is its name. */
  readonly of: string;

  /** It applies only if this is found in the element's own words, in lower case and with `%` for each slot. */
  readonly words?: RegExp;
  /** It applies only in these events, and where the event is unknown. */
  readonly during?: EventNames;
  /** It applies only where this holds. */
  when?(element: SyntaxElement, parser: Parser): unknown;
  /** It applies only from this version of the plugin on, which is assumed where the version is unknown. */
  readonly since?: string;
  /** It applies only to the versions before this one. */
  readonly before?: string;

  /** The only events in which the element can be used. A class that declares `events` of its own keeps those. */
  readonly onlyIn?: EventNames;
  readonly notIn?: EventNames;
  readonly useBefore?: Deadline;
  readonly changeBefore?: Deadline;
  /** Why the element is refused. */
  readonly refuses?: string | Problem | ((element: SyntaxElement, parser: Parser) => Verdict);
  readonly warns?: Problem | ((element: SyntaxElement, parser: Parser) => Problem | undefined);
  /** Whether the lines after it run later. */
  readonly waits?: Deadline;
  /** Why it may wait and how to avoid that, where its words do not say. It is shown with what then comes too late. */
  readonly waitHint?: string;
  /** Its block is an event of its own, with values of these types. It cannot wait, nor reach the loops around it. */
  readonly block?: { readonly event: string; readonly values: string };

  /**
   * An expression's changes: modes joined by spaces, with the types that they take, as in `{ "set add": "number" }`.
   * `remove all` is written `remove-all`. `of its type` are those of the changer of the type that it returns.
   */
  readonly changes?: Readonly<Record<string, string>> | "of its type";
  /**
   * How many values a catalog's expression has. One whose `changes` are stated has several where any of its slots has,
   * unless this says otherwise.
   */
  readonly count?: "one" | "several" | "unknown";
  /** The type of a catalog's expression in this form, or several joined by `/`. */
  readonly returns?: string;
  /** Which states of a catalog's expression a script can ask for, besides the present. With `changes`, there are none. */
  readonly states?: "past" | "future" | "both" | "none";
}

/** An addon's constraints. */
export interface Constraints {
  /** The plugin whose elements they are about. They hold for its catalogs, and for the classes of the addon. */
  readonly plugin: string;
  readonly elements: readonly Constraint[];
  /** The ids of the addon's classes that are named otherwise, by their names. An empty id exempts a class. */
  readonly ids?: Readonly<Record<string, string>>;
  /** Is shown each statement in the order of the lines, once its reading is final, to warn of what spans several. */
  review?(statement: Statement, parser: Parser): void;
}
