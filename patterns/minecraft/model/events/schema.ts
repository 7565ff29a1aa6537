import { defineEvent, type EventType, type EventValue, type ValueOf } from "skriptkit";
import { lazy } from "../data/lazy.js";
import type { Server } from "../world/server.js";

/**
 * What a field of an event's data holds: a type's name, with `?` after it if it may be missing or `[]` if it is a list.
 * A list of words says that it is one of those, and `packed` that it is a text component, as `packText` keeps it.
 */
type FieldType = string | readonly string[];
type FieldTypes = Readonly<Record<string, FieldType>>;

type Named<Name extends string> = Name extends "packed" ? string : ValueOf<Name>;
type ValueIn<Type> = Type extends readonly (infer Word)[]
  ? Word
  : Type extends `${infer Name}[]`
    ? readonly Named<Name>[]
    : Type extends `${infer Name}?`
      ? Named<Name>
      : Named<Type & string>;
type Shape<Fields> = {
  -readonly [Key in keyof Fields as Fields[Key] extends `${string}?` ? never : Key]: ValueIn<Fields[Key]>;
} & { -readonly [Key in keyof Fields as Fields[Key] extends `${string}?` ? Key : never]?: ValueIn<Fields[Key]> };
type Inherited<Parents> = Parents extends readonly [infer First, ...infer Rest]
  ? DataOf<First> & Inherited<Rest>
  : unknown;
type Data<Parents, Fields, Changeable> = Inherited<Parents> & Readonly<Shape<Fields>> & Shape<Changeable>;

/** The data that comes with an event: `DataOf<typeof events.inventoryClick>`. */
export type DataOf<Event> = Event extends EventType<infer Data> ? Data : never;

/**
 * What `event-…` can name: from a type's name to its field, or to a way to work it out. `past` or `future` may lead, and
 * `as NAME` may follow. A value that is a single changeable field can be set.
 */
export type Values<Data> = Readonly<Record<string, keyof Data | ((data: Data) => unknown)>>;

/** A value, an id that stands for one (`"bell"`, `"enderman"`), or a way to work one out from the fields before it. */
type Usual<Data> = string | number | boolean | ((data: Data, server: Server) => unknown);

interface Declaration<Parents, Fields, Changeable> {
  /** It has their fields and values, and their listeners hear it. */
  readonly parents?: Parents;
  readonly fields?: Fields;
  /** Fields that scripts may change, and that the server reads back. */
  readonly changeable?: Changeable;
  readonly values?: NoInfer<Values<Data<Parents, Fields, Changeable>>>;
  /** The types of the values that scripts cannot ask for, with what they write instead. */
  readonly excludes?: EventType["excludes"];
  /** What fields hold when a test fires the event and does not say, where any value of their type would not do. */
  readonly usual?: NoInfer<{
    readonly [Key in keyof Data<Parents, Fields, Changeable>]?: Usual<Data<Parents, Fields, Changeable>>;
  }>;
}

/** A field as it is known at run time, which is enough to make an event's data without code of its own. */
export interface EventField {
  /** A type's name, in the singular. */
  readonly type: string;
  /** The only texts that it can be, if it is a choice. */
  readonly words?: readonly string[];
  readonly isList: boolean;
  readonly isOptional: boolean;
  readonly isChangeable: boolean;
  /** Whether it holds a text component as a packed string. */
  readonly isPacked?: true;
  readonly usual?: Usual<never>;
}

/** An event of the game. Its `fields` describe all of its data, with what it has from its parents. */
export type GameEvent<Data = unknown> = EventType<Data> & { readonly fields: ReadonlyMap<string, EventField> };

function fieldOf(written: FieldType, isChangeable: boolean): EventField {
  if (typeof written !== "string")
    return { type: "string", words: written, isList: false, isOptional: false, isChangeable };
  const [isList, isOptional] = [written.endsWith("[]"), written.endsWith("?")];
  const type = written.slice(0, isList ? -2 : isOptional ? -1 : undefined);
  const field = { type, isList, isOptional, isChangeable };
  return type === "packed" ? { ...field, type: "textcomponent", isPacked: true } : field;
}

function fieldsOf({ parents = [], fields, changeable, usual }: AnyDeclaration): Map<string, EventField> {
  const all = new Map<string, EventField>();
  for (const parent of parents) for (const [key, field] of parent.fields) all.set(key, field);
  for (const key in fields) all.set(key, fieldOf(fields[key], false));
  for (const key in changeable) all.set(key, fieldOf(changeable[key], true));
  for (const key in usual) all.set(key, { ...(all.get(key) as EventField), usual: usual[key] });
  return all;
}

const valuesOf = ({ values = {}, changeable }: AnyDeclaration): EventValue<AnyData>[] =>
  Object.entries(values).map(([key, field]) => {
    const [written, name] = key.split(" as ");
    const [type, state] = written.split(" ").reverse();
    const time = state === "past" ? -1 : state === "future" ? 1 : 0;
    if (typeof field === "function") return { type, name, time, get: field };
    const value = { type, name, time, get: (data: AnyData) => data[field] } as const;
    const set = changeable?.[field];
    if (typeof set !== "string" || !/^\w+$/.test(set)) return value;
    return { ...value, changes: { set }, change: (data, [next]) => Object.assign(data, { [field]: next }) };
  });

type AnyData = Record<string, unknown>;
type AnyDeclaration = Omit<Declaration<readonly GameEvent[], FieldTypes, FieldTypes>, "values" | "usual"> & {
  readonly values?: Values<AnyData>;
  readonly usual?: Readonly<Record<string, Usual<never>>>;
};

type Declare = <
  const Parents extends readonly GameEvent[] = [],
  const Fields extends FieldTypes = Record<never, never>,
  const Changeable extends FieldTypes = Record<never, never>,
>(
  name: string,
  declaration: Declaration<Parents, Fields, Changeable>,
) => GameEvent<Data<Parents, Fields, Changeable>>;

function declare(name: string, declaration: AnyDeclaration, isCancellable: boolean): GameEvent {
  const type = defineEvent({ ...declaration, name, values: valuesOf(declaration), isCancellable });
  // Only tests read the fields, so they are not worked out while starting.
  return Object.defineProperty(type, "fields", { get: lazy(() => fieldsOf(declaration)) }) as GameEvent;
}

const declarer = (isCancellable: boolean): Declare =>
  ((name: string, declaration: AnyDeclaration) => declare(name, declaration, isCancellable)) as Declare;

/** Whether an event's fields are known, so that a test can fire it. */
export const isGameEvent = (type: EventType): type is GameEvent => "fields" in type;

/** Declares an event that scripts can cancel and tests can fire. The type of its data follows from its fields. */
export const event = declarer(true);
/** Declares an event that tests can fire, and that cannot be cancelled. */
export const notice = declarer(false);
