import type { Context } from "../runtime/context.js";
import { type Flow, Jump } from "../runtime/flow.js";
import type { Patterns, SyntaxOptions } from "./definition.js";
import { declareSyntax, type SyntaxBase, SyntaxElement } from "./element.js";
import type { Matched } from "./matched.js";
import type { Parser } from "./parser.js";
import type { Slots, SlotsOf } from "./slots.js";

/** A line of a trigger. */
export abstract class Statement<S extends Slots = Slots> extends SyntaxElement<S> {
  /** Does the work. Return nothing to go on, a `Jump` to leave, or a `Pause` or a promise to wait. */
  abstract execute(context: Context): Flow | Promise<void> | void;

  /** Tells the parser what holds for the lines after this one, once the statement is known to be its whole line. */
  declare?(parser: Parser): void;

  /** Set this where the parser's `delay` after it does not follow from its own block alone, as at the end of a chain. */
  declare readonly delayAfter?: Parser["delay"];

  /**
   * Whether it waits, so that what comes too late after it can be reported. An `async execute` does. Override this
   * where `execute` returns a `Pause` or a promise by hand.
   */
  get waits(): boolean {
    return Object.getPrototypeOf(this).execute?.[Symbol.toStringTag] === "AsyncFunction";
  }
}

/** A statement that does something. */
export abstract class Effect<S extends Slots = Slots> extends Statement<S> {
  static of<const P extends Patterns>(
    patterns: P,
    options?: SyntaxOptions,
  ): SyntaxBase<Effect<SlotsOf<P>> & Matched<P>> {
    return declareSyntax(this, patterns, { ...options, kind: "effect" });
  }
}

/** Something that holds or does not. On a line of its own, it skips the rest of its block when it does not. */
export abstract class Condition<S extends Slots = Slots> extends Statement<S> {
  static of<const P extends Patterns>(
    patterns: P,
    options?: SyntaxOptions,
  ): SyntaxBase<Condition<SlotsOf<P>> & Matched<P>> {
    return declareSyntax(this, patterns, { ...options, kind: "condition" });
  }

  abstract check(context: Context): boolean;

  execute(context: Context): Flow {
    return this.check(context) ? undefined : Jump.endBlock;
  }
}
