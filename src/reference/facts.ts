import type { EventType } from "../runtime/events.js";
import type { FunctionDefinition } from "../runtime/functions.js";
import { pluralOf } from "../types/names.js";
import type { Type } from "../types/type.js";
import type { TypeSystem } from "../types/type-system.js";
import type { Entry, Reference } from "./entries.js";

// What the registry says of an entry, as both the site and docs.json tell it.

export interface Parameter {
  readonly name: string;
  /** Names joined by `/`. */
  readonly type: string;
  readonly isOptional: boolean;
  readonly fallback: string | undefined;
}

export function parametersOf({ parameters }: FunctionDefinition): Parameter[] {
  return Object.entries(parameters).map(([name, spec]) => {
    const [, optional, type, fallback] = /^(-?)(.*?)(?: = (.*))?$/s.exec(spec) ?? [];
    return { name, type, isOptional: optional !== "", fallback };
  });
}

/** What scripts call a type, in the number that a pattern names it in: `strings` is "texts". */
export function nounOf(name: string, types: TypeSystem): string {
  const found = types.byName(name);
  if (!found) return name;
  const { type, isPlural } = found;
  if (!isPlural) return type.noun;
  return type.noun === type.name ? type.plural : pluralOf(type.noun);
}

export const eventTypesOf = ({ rules }: Entry): readonly EventType[] => rules[0]?.definition.listensTo ?? [];

export interface ValueFact {
  readonly type: Type;
  /** The words after `event-`. */
  readonly name: string;
  readonly time: "past" | "future" | undefined;
  readonly changes: readonly string[];
}

export function eventValuesOf(entry: Entry, types: TypeSystem): ValueFact[] {
  const facts = eventTypesOf(entry)
    .flatMap(({ values }) => values)
    .map(({ type, name, time = 0, changes = {} }) => ({
      type: types.get(type),
      name: name ?? nounOf(type, types),
      time: (["past", undefined, "future"] as const)[time + 1],
      changes: Object.keys(changes),
    }));
  return facts.filter(
    (fact, index) => facts.findIndex(({ name, time }) => name === fact.name && time === fact.time) === index,
  );
}

/** The events that an element is confined to: their entries, or just the name where there is none. */
export function confinedTo({ rules }: Entry, { chapters }: Reference): (Entry | string)[] {
  const entries = chapters.flatMap((chapter) => chapter.entries);
  const found = (rules[0]?.definition.events ?? []).flatMap((wanted): (Entry | string)[] => {
    const own = entries.filter((entry) => eventTypesOf(entry).some((event) => event.extends(wanted)));
    return own.length > 0 ? own : [wanted.name];
  });
  return [...new Set(found)];
}

/** The words that its literals are made of, if it lists them. */
export const literalsOf = ({ definition }: Type, types: TypeSystem): string[] => [
  ...new Set(definition.spellings?.(types.environment)),
];
