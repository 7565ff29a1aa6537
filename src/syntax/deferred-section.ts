import type { Context } from "../runtime/context.js";
import type { EventType, Occurrence } from "../runtime/events.js";
import type { Flow } from "../runtime/flow.js";
import type { Line } from "../source/line.js";
import type { Patterns, SyntaxOptions } from "./definition.js";
import { declareSyntax, type SyntaxBase } from "./element.js";
import type { Matched } from "./matched.js";
import type { Parser } from "./parser.js";
import { Section } from "./section.js";
import type { Slots, SlotsOf } from "./slots.js";

/**
 * Runs a deferred block up to its first wait, and lets the rest follow by itself. Errors are reported, not thrown.
 * @param event what the block's `event-…` values are read from, and what its `cancel event` cancels. The default is the
 * event during which it was deferred
 */
export type Deferred = (event?: Occurrence) => void;

/** A section whose block runs later and apart from its trigger, as that of a button or a callback does. */
export abstract class DeferredSection<S extends Slots = Slots> extends Section<S> {
  static override of<const P extends Patterns>(
    patterns: P,
    options?: SyntaxOptions,
  ): SyntaxBase<DeferredSection<SlotsOf<P>> & Matched<P>> {
    return declareSyntax(this, patterns, { body: "required", ...options, kind: "section" });
  }

  /** The events that the block will be run for, if not those around it. */
  declare protected readonly runsFor?: readonly EventType[];

  override load(parser: Parser, line: Line): void {
    this.body = parser.block(line, { owner: this, events: this.runsFor ?? parser.events });
  }

  /**
   * Keeps the locals as they are now. Each call of the result runs the block with a copy of them, and does nothing once
   * the script has been unloaded.
   * @param run what to do in the place of the block
   */
  protected defer(context: Context, run = (later: Context): Flow => this.body.run(later)): Deferred {
    const { engine, script } = context;
    const kept = context.fork();
    return (event) => {
      if (script.isLoaded) engine.run(script, this, () => run(kept.fork(event)));
    };
  }
}
