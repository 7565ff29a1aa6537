import type { Cancel } from "../runtime/clock.js";
import type { Context } from "../runtime/context.js";
import { EventType, type Occurrence } from "../runtime/events.js";
import type { Script } from "../runtime/script.js";
import type { Patterns, SyntaxOptions } from "./definition.js";
import { declareSyntax, type SyntaxBase, type SyntaxClass, SyntaxElement } from "./element.js";
import { Match } from "./match.js";
import type { Matched } from "./matched.js";
import type { Slots, SlotsOf } from "./slots.js";
import type { Trigger } from "./trigger.js";

/** When a trigger hears its event. */
export interface Listening {
  /** The lowest hears first. The default is 0. */
  readonly priority?: number;
  /** The default is `uncancelled`. */
  readonly hears?: "uncancelled" | "cancelled" | "any";
}

/** The words after `on`: which event a trigger is for, and which of its occurrences. */
export abstract class SkriptEvent<Data = unknown, S extends Slots = Slots> extends SyntaxElement<S> {
  /** Declares the patterns for one type of event, or for several. */
  static of<Data, const P extends Patterns>(
    event: EventType<Data> | readonly EventType<Data>[],
    patterns: P,
    options?: SyntaxOptions,
  ): SyntaxBase<SkriptEvent<Data, SlotsOf<P>> & Matched<P>> {
    const listensTo = event instanceof EventType ? [event] : event;
    return declareSyntax(this, patterns, { ...options, kind: "event", listensTo });
  }

  private readonly added = new Map<Trigger, Cancel>();

  /** Whether the trigger should run for this occurrence. Override it to filter by the slots. */
  check(_context: Context, _data: Data): boolean {
    return true;
  }

  /** The types of event that it listens for. */
  get eventTypes(): readonly EventType[] {
    return (this.origin instanceof Match && this.origin.syntax.definition.listensTo) || [];
  }

  /** Triggers with a higher priority are parsed and started first, across all files. */
  get loadingPriority(): number {
    return 0;
  }

  /** The only statements that its trigger may use. There is no restriction by default. */
  get allowedSyntax(): readonly SyntaxClass[] | undefined {
    return undefined;
  }

  /** Whether `allowedSyntax` holds for expressions too. */
  get restrictsExpressions(): boolean {
    return false;
  }

  get triggers(): Trigger[] {
    return [...this.added.keys()];
  }

  /** Called when the trigger's script is loaded. */
  addTrigger(trigger: Trigger, listening: Listening = {}): void {
    this.added.set(trigger, this.subscribe(trigger, listening));
  }

  /** Called when a script is unloaded. */
  clearTriggers(script: Script): void {
    for (const [trigger, unsubscribe] of this.added) {
      if (trigger.script !== script) continue;
      this.added.delete(trigger);
      unsubscribe();
    }
  }

  /** Arranges for a trigger to run, until the result is called. Override it for an event that no host fires. */
  protected subscribe(trigger: Trigger, { priority = 0, hears = "uncancelled" }: Listening): Cancel {
    const hear = (occurrence: Occurrence): void => {
      if (hears !== "any" && occurrence.isCancelled !== (hears === "cancelled")) return;
      const context = trigger.createContext(occurrence);
      this.engine.run(trigger.script, trigger, () =>
        this.check(context, occurrence.data as Data) ? trigger.body.run(context) : undefined,
      );
    };
    return this.engine.listen({ types: this.eventTypes, priority, hear });
  }
}
