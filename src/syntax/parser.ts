import type { Context } from "../runtime/context.js";
import type { Engine } from "../runtime/engine.js";
import type { EventType } from "../runtime/events.js";
import type { Cell } from "../runtime/frame.js";
import type { Script } from "../runtime/script.js";
import type { Diagnostic, Problem } from "../source/diagnostic.js";
import type { Excerpt, Line } from "../source/line.js";
import type { Declaration, SymbolKind } from "../source/symbols.js";
import type { Environment } from "../types/definitions.js";
import type { Block } from "./block.js";
import type { SyntaxClass, SyntaxElement } from "./element.js";
import type { SkriptEvent } from "./event.js";
import type { Expression } from "./expression.js";
import type { ValueOfSpec } from "./slots.js";
import type { Condition, Effect, Statement } from "./statement.js";
import type { Trigger } from "./trigger.js";
import type { TypeHints } from "./type-hints.js";

/** Words to parse: part of a line, a whole line, or text of the addon's own. */
export type Words = Excerpt | Line | string;

/** A condition, or a test that is made of several. */
export type StaticCondition = Pick<Condition, "check"> & { readonly parts?: readonly SyntaxElement[] };

export interface BlockOptions {
  /** The element that the block belongs to. It is the last of `enclosing` within the block. */
  readonly owner?: SyntaxElement;
  /** The events that the block runs for, if not those around it. It then starts with no delay. */
  readonly events?: readonly EventType[];
  /** The delay that it starts with, if not that of its first line. An `else` starts as its `if` did. */
  readonly delay?: Parser["delay"];
  /** The only statements that may be used in it, and with `restrictsExpressions` the only expressions too. */
  readonly allowedSyntax?: readonly SyntaxClass[];
  readonly restrictsExpressions?: boolean;
}

/**
 * What `init` and `load` know of their place in the script, and how they parse more of it. Where words cannot be read,
 * the result is `undefined`. In `load` that is reported; in `init` it is kept as the reason for returning `false`.
 */
export interface Parser extends Environment {
  readonly engine: Engine;
  readonly script: Script;
  /**
   * All scripts that will be loaded once this one is. Prefer `lookUp`: once an element has asked for these, a workspace
   * must parse every file again after each edit.
   */
  readonly scripts: readonly Script[];
  /** The events that the current code runs for. */
  readonly events: readonly EventType[];
  /** The structure, sections and expressions around the current words, outermost first. */
  readonly enclosing: readonly SyntaxElement[];
  /** The statement before this one in its block. */
  readonly previous: Statement | undefined;
  /** The line after this one in its block. */
  readonly next: Line | undefined;
  /** What the local variables are known to hold. */
  readonly hints: TypeHints;
  /** Whether the trigger has waited by the time it gets here. */
  readonly delay: "no" | "maybe" | "yes";
  /** While that is `maybe` because of a line that does not look as if it waits, a sentence that says so. */
  readonly waitCause?: string;
  /** Whether the line before this one opens a block and has an error. An `else` is then not to blame. */
  readonly followsError: boolean;
  /** Whether a line around this one has an error. What depends on that line should then be accepted. */
  readonly isLenient: boolean;

  /** Whether the current code can run for an event of this type. */
  isIn(event: EventType): boolean;
  /** Makes room in each run of the current trigger. */
  cell<T>(): Cell<T>;
  /** A context in which the expressions of the current structure can be evaluated outside any trigger. */
  createContext(): Context;

  /** Makes a name known to all scripts. Call it from a structure's `declare`. */
  declare<T>(declaration: Declaration<T>): void;
  /** The declarations of a name, or of all names of a kind, that any script has made so far, in the order of the files. */
  lookUp<T>(kind: SymbolKind<T>, name?: string): Declaration<T>[];

  /**
   * Tests a condition now, while parsing. It does not hold if only a catalog knows it, nor, with a warning, if it would
   * have an effect.
   */
  holds(condition: StaticCondition | undefined): boolean;

  /** @param type written as in a slot: `"number"`, `"*timespan"`, `"strings/numbers"` */
  expression<const Spec extends string>(words: Words, type: Spec): Expression<ValueOfSpec<Spec>> | undefined;
  condition(words: Words): Condition | undefined;
  effect(words: Words): Effect | undefined;
  event(words: Words): SkriptEvent | undefined;
  /** An expression as one of another type. A literal is read again, since `stone` can be an item or a block. */
  convert<const Spec extends string>(expression: Expression, type: Spec): Expression<ValueOfSpec<Spec>> | undefined;
  /** Splits at each `separator` that is outside texts, variables and brackets. */
  split(words: Excerpt, separator: string): Excerpt[];
  /**
   * Parses with `owner` as the last of `enclosing`, so that the words can use its `input`.
   * @param events those that the words will be evaluated in, if not the current ones
   */
  within<T>(owner: SyntaxElement, parse: () => T, events?: readonly EventType[]): T;

  /** Parses the lines under `line` as part of the current trigger. */
  block(line: Line, options?: BlockOptions): Block;
  /** Parses the lines under `line` as code with local variables of its own. */
  trigger(line: Line, options?: BlockOptions): Trigger;
  /** Parses a line and its block as a top-level structure, which is never started. */
  structure(line: Line): void;
  /** A line with the script's options filled in. The methods above do this themselves. */
  rewrite(line: Line): Line | undefined;

  /** Reports an error from `load`. From `init`, return the message instead. */
  error(where: Excerpt | Line, problem: Problem | string): void;
  /** From `init`, the warning is shown only if this reading of the line is the one that is taken. */
  warn(where: Excerpt | Line, problem: Problem | string): void;
  /** Runs `parse`, and gives what it would have reported. */
  collect(parse: () => void): Diagnostic[];
}
