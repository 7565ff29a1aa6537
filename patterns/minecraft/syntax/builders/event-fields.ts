import type { ChangeMode, Context, EventType, Expression, SyntaxElement } from "skriptkit";
import { Condition, Effect, SimpleExpression } from "skriptkit";
import { Timespan } from "skriptkit/standard";
import type { GameEvent } from "../../model/events/schema.js";
import type { Editor } from "./editors.js";
import { numberEditor } from "./editors.js";
import type { Complete } from "./properties.js";

// The base classes of elements that read or change one field of the current event.

type Phrases = string | readonly string[];
/** Of several events, each has the field, and the first tells its type. */
type Events<Data> = readonly [EventType<Data>, ...EventType[]];
/** A field's name, or a way to pick one by the element's tags. */
type KeyOf<Key> = Key | ((element: SyntaxElement) => Key);

const keyIn = <Key extends string>(key: KeyOf<Key>, element: SyntaxElement): Key =>
  typeof key === "function" ? key(element) : key;

/** Nothing if the trigger has heard another of its events, as `on break` hears a bucket being filled. */
function dataIn<Data>({ event }: Context, events: Events<Data>): Data | undefined {
  return event && events.some((type) => event.type.extends(type)) ? (event.data as Data) : undefined;
}

const emptied = (old: unknown): unknown =>
  Array.isArray(old) ? [] : typeof old === "number" ? 0 : typeof old === "string" ? undefined : old;

/** A value of an event. With an editor, scripts can change it, and the server goes on with what they left. */
export function eventProperty<Data, Key extends keyof Data & string>(
  returns: string,
  patterns: Phrases,
  events: Events<Data>,
  key: KeyOf<Key>,
  editor?: Editor<NonNullable<Data[Key]>> | ((key: Key) => Editor<NonNullable<Data[Key]>>),
  show: (value: NonNullable<Data[Key]>) => unknown = (value) => value,
): Complete<Expression> {
  return class extends SimpleExpression.of(returns, patterns, { events }) {
    private readonly key = keyIn(key, this);
    private readonly editor = typeof editor === "function" ? editor(this.key) : editor;

    protected get(context: Context): unknown[] {
      const value = dataIn(context, events)?.[this.key];
      return value === undefined || value === null ? [] : [show(value)].flat();
    }

    override acceptChange(mode: ChangeMode): string | undefined {
      return this.editor ? this.editor.accepts(mode) : super.acceptChange(mode);
    }

    override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
      const data = dataIn(context, events);
      if (!this.editor) super.change(context, delta, mode);
      else if (data) {
        const old = data[this.key] ?? undefined;
        const isOptional = (events[0] as GameEvent).fields.get(this.key)?.isOptional;
        const next = this.editor.apply(old, delta, mode, context);
        Object.assign(data, { [this.key]: next ?? (isOptional ? undefined : emptied(old)) });
      }
    }
  };
}

/** Whether a field is true or, with the tag `not`, false. */
export function eventCondition<Data>(
  patterns: Phrases,
  event: EventType<Data>,
  test: (keyof Data & string) | ((data: Data, element: SyntaxElement, context: Context) => boolean),
): Complete<Condition> {
  return class extends Condition.of(patterns, { events: [event] }) {
    check(context: Context): boolean {
      const data = context.eventData(event);
      if (!data) return false;
      return Boolean(typeof test === "function" ? test(data, this, context) : data[test]) !== this.hasTag("not");
    }
  };
}

/** Makes a field true or, with the tag `not`, false. Given a function, it does that instead. */
export function eventEffect<Data extends object>(
  patterns: Phrases,
  event: EventType<Data>,
  act: (keyof Data & string) | ((data: Data, element: SyntaxElement) => void),
): Complete<Effect> {
  return class extends Effect.of(patterns, { events: [event] }) {
    execute(context: Context): void {
      const data = context.eventData(event);
      if (!data) return;
      if (typeof act === "function") act(data, this);
      else Object.assign(data, { [act]: !this.hasTag("not") });
    }
  };
}

/** An editor whose `reset` gives this value. */
export const resettingTo = <T>(usual: T, editor: Editor<T>): Editor<T> => ({
  accepts: (mode) => editor.accepts(mode),
  apply: (old, delta, mode, context) => (mode === "reset" ? usual : editor.apply(old, delta, mode, context)),
});

export const timespanEditor: Editor<Timespan> = {
  accepts: (mode) => (mode === "remove all" ? undefined : "timespan"),
  apply: (old, delta, mode, context) =>
    new Timespan(numberEditor().apply(old?.milliseconds, delta, mode, context) ?? 0),
};
