import type { Time } from "../pattern/slot-spec.js";
import type { ChangeMode, Changes } from "../types/definitions.js";

/** Something that `event-…` can name. */
export interface EventValue<Data = unknown> {
  /** A type's name. The plural says that `get` gives an array. */
  readonly type: string;
  /** A name of its own, as in `event-winner`, for an event with several values of one type. */
  readonly name?: string;
  readonly time?: Time;
  get(data: Data): unknown;
  readonly changes?: Changes;
  change?(data: Data, delta: readonly unknown[], mode: ChangeMode): void;
}

export interface EventDefinition<Data> {
  /** What messages call it. */
  readonly name: string;
  /** More general events, whose listeners hear this one and whose values it has. */
  readonly parents?: readonly EventType[];
  readonly isCancellable?: boolean;
  /** Whether it may have values of any type besides `values`, as an event that is known only from a catalog may. */
  readonly isOpen?: boolean;
  readonly values?: readonly EventValue<Data>[];
}

/** A kind of thing that can happen. `Data` is what the host passes when it does. */
export class EventType<Data = unknown> {
  readonly name: string;
  readonly isCancellable: boolean;
  readonly isOpen: boolean;
  /** Its own values, then those of its parents. */
  readonly values: readonly EventValue<Data>[];
  private readonly parents: readonly EventType[];

  constructor({ name, parents = [], isCancellable, isOpen = false, values = [] }: EventDefinition<Data>) {
    this.name = name;
    this.parents = parents;
    this.isOpen = isOpen;
    this.isCancellable = isCancellable ?? parents.some((parent) => parent.isCancellable);
    this.values = [...new Set([...values, ...parents.flatMap((parent) => parent.values)])];
  }

  extends(other: EventType): boolean {
    return other === this || this.parents.some((parent) => parent.extends(other));
  }
}

export function defineEvent<Data = void>(definition: EventDefinition<Data>): EventType<Data> {
  return new EventType(definition);
}

/** One happening of an event. */
export interface Occurrence<Data = unknown> {
  readonly type: EventType<Data>;
  readonly data: Data;
  isCancelled: boolean;
}

export interface Listener {
  readonly types: readonly EventType[];
  /** The lowest hears first. */
  readonly priority: number;
  hear(occurrence: Occurrence): void;
}

export class Listeners {
  private readonly all = new Set<Listener>();
  private readonly byType = new Map<EventType, readonly Listener[]>();

  add(listener: Listener): () => void {
    this.all.add(listener);
    this.byType.clear();
    return () => {
      this.all.delete(listener);
      this.byType.clear();
    };
  }

  of(type: EventType): readonly Listener[] {
    let listeners = this.byType.get(type);
    if (!listeners) {
      listeners = [...this.all]
        .filter(({ types }) => types.some((heard) => type.extends(heard)))
        .sort((a, b) => a.priority - b.priority);
      this.byType.set(type, listeners);
    }
    return listeners;
  }
}
