import { defineEvent, type EventType, type EventValue, type ValueOf } from "skriptkit";

/**
 * What a field of an event's data holds: a type's name, with `?` after it if it may be missing or `[]` if it is a list.
 * A list of words says that it is one of those.
 */
type FieldType = string | readonly string[];
type FieldTypes = Readonly<Record<string, FieldType>>;

type ValueIn<Type> = Type extends readonly (infer Word)[]
  ? Word
  : Type extends `${infer Name}[]`
    ? readonly ValueOf<Name>[]
    : Type extends `${infer Name}?`
      ? ValueOf<Name>
      : ValueOf<Type & string>;
type Shape<Fields> = {
  -readonly [Key in keyof Fields as Fields[Key] extends `${string}?` ? never : Key]: ValueIn<Fields[Key]>;
} & { -readonly [Key in keyof Fields as Fields[Key] extends `${string}?` ? Key : never]?: ValueIn<Fields[Key]> };
type Inherited<Parents> = Parents extends readonly [infer First, ...infer Rest]
  ? DataOf<First> & Inherited<Rest>
  : unknown;
type Data<Parents, Fields, Changeable> = Inherited<Parents> & Readonly<Shape<Fields>> & Shape<Changeable>;

/** The data that comes with an event: `DataOf<typeof events.inventoryClick>`. */
export type DataOf<Event> = Event extends EventType<infer Data> ? Data : never;

/** What `event-…` can name: from a type's name to its field, or to a way to work it out. `past` or `future` may lead. */
export type Values<Data> = Readonly<Record<string, keyof Data | ((data: Data) => unknown)>>;

interface Declaration<Parents, Fields, Changeable> {
  /** It has their fields and values, and their listeners hear it. */
  readonly parents?: Parents;
  readonly fields?: Fields;
  /** Fields that scripts may change, and that the server reads back. */
  readonly changeable?: Changeable;
  readonly values?: NoInfer<Values<Data<Parents, Fields, Changeable>>>;
  /** The types of the values that scripts cannot ask for, with what they write instead. */
  readonly excludes?: EventType["excludes"];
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
}

/** An event of the game. Its `fields` describe all of its data, with what it has from its parents. */
export type GameEvent<Data = unknown> = EventType<Data> & { readonly fields: ReadonlyMap<string, EventField> };

const fieldsOf = (types: FieldTypes | undefined, isChangeable: boolean): [string, EventField][] =>
  Object.entries(types ?? {}).map(([key, type]) => [
    key,
    typeof type === "string"
      ? { type: type.replace(/\W+$/, ""), isList: type.endsWith("[]"), isOptional: type.endsWith("?"), isChangeable }
      : { type: "string", words: type, isList: false, isOptional: false, isChangeable },
  ]);

const valuesOf = <Data>(values: Values<Data> = {}): EventValue<Data>[] =>
  Object.entries(values).map(([key, field]) => {
    const [type, time] = key.split(" ").reverse();
    const get = typeof field === "function" ? field : (data: Data) => data[field];
    return { type, get, time: time === "past" ? -1 : time === "future" ? 1 : 0 };
  });

type Declare = <
  const Parents extends readonly GameEvent[] = [],
  const Fields extends FieldTypes = Record<never, never>,
  const Changeable extends FieldTypes = Record<never, never>,
>(
  name: string,
  declaration: Declaration<Parents, Fields, Changeable>,
) => GameEvent<Data<Parents, Fields, Changeable>>;

const declarer =
  (isCancellable: boolean): Declare =>
  (name, { parents, fields, changeable, values, excludes }) =>
    Object.assign(defineEvent({ name, parents, values: valuesOf(values), excludes, isCancellable }), {
      fields: new Map([
        ...(parents ?? []).flatMap((parent) => [...parent.fields]),
        ...fieldsOf(fields, false),
        ...fieldsOf(changeable, true),
      ]),
    });

/** Declares an event that scripts can cancel. The type of its data follows from its fields. */
export const event = declarer(true);
/** Declares an event that cannot be cancelled. */
export const notice = declarer(false);
