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
  readonly excludes?: Exclusion;
  /** @internal What constraints call it, besides its name. */
  readonly id?: string;
  /** Whether it is of a plugin that constraints know nothing of, so that it may be any event. */
  readonly isForeign?: boolean;
}

/** Values that scripts cannot ask an event for by their types, as it has several of them or none that makes sense. */
export interface Exclusion {
  readonly types: readonly string[];
  /** What to write instead. */
  readonly hint: string;
}

const keyOf = (name: string): string => name.replace(/[^a-z]/g, "");

/** A kind of thing that can happen. `Data` is what the host passes when it does. */
export class EventType<Data = unknown> {
  readonly name: string;
  readonly isCancellable: boolean;
  readonly isOpen: boolean;
  /** Its own values, then those of its parents. */
  readonly values: readonly EventValue<Data>[];
  readonly excludes: Exclusion | undefined;
  /** @internal */
  readonly isForeign: boolean;
  private readonly id: string | undefined;
  /** @internal */
  readonly parents: readonly EventType[];

  constructor(definition: EventDefinition<Data>) {
    const { name, parents = [], isCancellable, isOpen = false, values = [], excludes } = definition;
    this.name = name;
    this.id = definition.id;
    this.isForeign = definition.isForeign ?? false;
    this.excludes = excludes ?? parents.find((parent) => parent.excludes)?.excludes;
    this.parents = parents;
    this.isOpen = isOpen;
    this.isCancellable = isCancellable ?? parents.some((parent) => parent.isCancellable);
    this.values = [...new Set([...values, ...parents.flatMap((parent) => parent.values)])];
  }

  /** @internal Whether it or a more general event has this name or id, whatever stands between the words. */
  isCalled(name: string): boolean {
    return keyOf(this.id ?? this.name) === keyOf(name) || this.parents.some((parent) => parent.isCalled(name));
  }

  extends(other: EventType): boolean {
    return other === this || this.parents.some((parent) => parent.extends(other));
  }
}

/** Declares a type of event, for `SkriptEvent.of` to name and `engine.fire` to fire. */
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
