import {
  type Cancel,
  Condition,
  type Context,
  defineEvent,
  Effect,
  EventValueExpression,
  type Line,
  type Parser,
  quote,
  type Script,
  SkriptEvent,
  Structure,
  type Trigger,
  type Verdict,
  WrapperExpression,
} from "skriptkit";

const PRIORITIES = ["lowest", "low", "normal", "high", "highest", "monitor"];

/**
 * Runs its block each time an event happens. Triggers with a lower priority run first. One hears only events that are
 * not cancelled, unless it says `cancelled` or `any`.
 * @example
 * on load:
 *   set {ready} to true
 */
export class StructEvent extends Structure.of(
  "[on] [:uncancelled|:cancelled|any:(any|all)] <.+> [with priority (:(lowest|low|normal|high|highest|monitor))]",
  { order: 100 },
) {
  declare private event: SkriptEvent;
  declare private trigger: Trigger;

  override init(parser: Parser): Verdict {
    const event = parser.event(this.regexes[0]);
    if (!event) return false;
    this.event = event;
    const [listening] = ["uncancelled", "cancelled", "any"].filter((tag) => this.hasTag(tag));
    if (!listening || event.eventTypes.some((type) => type.isCancellable)) return true;
    return {
      code: "not-cancellable",
      message: `this event is never cancelled, so ${quote(listening)} makes no sense here`,
    };
  }

  override get loadingPriority(): number {
    return this.event.loadingPriority;
  }

  override load(parser: Parser, line: Line): void {
    const { eventTypes: events, allowedSyntax, restrictsExpressions } = this.event;
    this.trigger = parser.trigger(line, { owner: this.event, events, allowedSyntax, restrictsExpressions });
  }

  override start(): void {
    const priority = PRIORITIES.findIndex((name) => this.hasTag(name));
    this.event.addTrigger(this.trigger, {
      priority: priority < 0 ? 0 : priority - PRIORITIES.indexOf("normal"),
      hears: this.hasTag("any") ? "any" : this.hasTag("cancelled") ? "cancelled" : "uncancelled",
    });
  }

  override stop(script: Script): void {
    this.event.clearTriggers(script);
  }
}

/**
 * When the script is loaded, once all its other triggers are in place, or just before it is unloaded.
 * @example
 * on load:
 *   set {-started} to true
 */
export class EvtScript extends SkriptEvent.of(defineEvent({ name: "script load" }), [
  "[async] [script] (load|init|enable)",
  "[async] [script] (unload|stop|disable)",
]) {
  override get loadingPriority(): number {
    return -100;
  }

  protected override subscribe(trigger: Trigger): Cancel {
    if (this.patternIndex === 1) return () => trigger.run();
    trigger.run();
    return () => undefined;
  }
}

/**
 * Again and again, each time a timespan has passed.
 * @example
 * every 5 minutes:
 *   add 1 to {rounds}
 */
export class EvtPeriodical extends SkriptEvent.of(defineEvent({ name: "periodical" }), "every %*timespan%") {
  declare private interval: number;

  override init(parser: Parser): Verdict {
    this.interval = this.slots[0].getSingle(parser.createContext())?.toDelay() ?? Infinity;
  }

  protected override subscribe(trigger: Trigger): Cancel {
    let cancel: Cancel | undefined;
    const plan = (): void => {
      cancel = this.engine.schedule(trigger.script, this.interval, () => {
        plan();
        trigger.run();
      });
    };
    if (Number.isFinite(this.interval)) plan();
    return () => cancel?.();
  }
}

/**
 * A value of the current event, by its type or by its name.
 * @example
 * on join:
 *   broadcast "%event-player% has come to %event-world%."
 */
export class ExprEventValue extends EventValueExpression.of("object", "[the] event-<[a-z][a-z -]*>", {
  priority: "property",
}) {
  override init(parser: Parser): Verdict {
    return this.select(parser, this.regexes[0].text.toLowerCase());
  }
}

/**
 * A value as it was before the event, or as it will be after it.
 * @example
 * on teleport:
 *   set {back::%event-entity%} to past event-location
 */
export class ExprTimeState extends WrapperExpression.of(
  "object",
  [
    "[the] (former|past|old) [state] [of] %~objects@-1%",
    "%~objects@-1% before [the event]",
    "[the] (future|to-be|new) [state] [of] %~objects@1%",
    "%~objects@1%(-to-be| after[(wards| the event)])",
  ],
  { priority: "property" },
) {
  override init(parser: Parser): Verdict {
    if (parser.delay === "yes")
      return { code: "too-late", message: "after a wait, the event is over and has no past or future state" };
  }
}

/**
 * Stops the event from having its effect, or lets it have it after all. It must come before any wait.
 * @example
 * on break of bedrock:
 *   cancel the event
 */
export class EffCancelEvent extends Effect.of("(cancel|:uncancel) [the] event") {
  override init(parser: Parser): Verdict {
    if (parser.delay === "yes") {
      return {
        code: "too-late",
        message: "after a wait, the event is over and cannot be cancelled",
        hint: "move this line above the wait",
      };
    }
    if (parser.isLenient || parser.events.some((event) => event.isCancellable)) return true;
    const [event] = parser.events;
    return {
      code: "not-cancellable",
      message: event ? `the ${quote(event.name)} event cannot be cancelled` : "there is no event to cancel here",
    };
  }

  execute({ event }: Context): void {
    if (event?.type.isCancellable) event.isCancelled = !this.hasTag("uncancel");
  }
}

/**
 * Whether the event has been cancelled.
 * @example
 * if the event is not cancelled:
 *   add 1 to {count}
 */
export class CondCancelled extends Condition.of("[the] event is[not:(n't| not)] cancel[l]ed") {
  check({ event }: Context): boolean {
    return (event?.isCancelled === true) !== this.hasTag("not");
  }
}
