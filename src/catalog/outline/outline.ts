import type { Addon } from "../../registry/addon.js";
import type { EventType, EventValue } from "../../runtime/events.js";
import type { FunctionDefinition } from "../../runtime/functions.js";
import type { PropertyDefinition } from "../../syntax/built-in/shared-property.js";
import type { SyntaxDefinition } from "../../syntax/definition.js";
import type { Changes, Comparator, Converter, Operation, Operator, TypeDefinition } from "../../types/definitions.js";

/** The key of `docs.json` that holds the outline. */
export const OUTLINE_KEY = "skriptkit";
export const OUTLINE_FORMAT = 1;

/**
 * Some addons with their code taken out. Skript's layout of `docs.json` has no place for most of what `check` needs, so
 * a reference carries this beside it.
 */
export interface Outline {
  readonly format: number;
  /** The bundled addons that are documented or required. The reader has these, and loads them whole. */
  readonly bundled: readonly string[];
  /** The others, each after those that it requires. */
  readonly addons: readonly AddonOutline[];
  /** Each after its ancestors. Other parts refer to one by its place here. */
  readonly events: readonly EventOutline[];
}

export interface AddonOutline {
  readonly name: string;
  readonly requires: readonly string[];
  readonly elements: readonly ElementOutline[];
  readonly types: readonly TypeOutline[];
  readonly literals: readonly LiteralsOutline[];
  readonly converters: readonly Omit<Converter, "convert">[];
  readonly comparators: readonly Omit<Comparator, "compare">[];
  readonly operators: readonly Operator[];
  readonly operations: readonly Omit<Operation, "calculate">[];
  readonly functions: readonly Omit<FunctionDefinition, "call">[];
  readonly properties: readonly Omit<PropertyDefinition, "get" | "change">[];
}

/** The members whose code decides what a script may say. Where a class overrides one, the reader must allow all. */
export const DECIDING = [
  "init",
  "load",
  "possibleTypes",
  "isSingle",
  "isKeyed",
  "isLoop",
  "isLoopOf",
  "acceptChange",
  "setTime",
] as const;

export interface ElementOutline
  extends Pick<SyntaxDefinition, "kind" | "patterns" | "returns" | "priority" | "order" | "body" | "isSingle"> {
  readonly id: string;
  readonly overrides: readonly (typeof DECIDING)[number][];
  readonly isFallback?: boolean;
  readonly events?: readonly number[];
  readonly listensTo?: readonly number[];
  readonly changes?: Changes;
  /** Whether it is only another name for the event's value of its type. */
  readonly isEventValue?: boolean;
  /** Whether its examples have a block that holds no code. */
  readonly holdsData?: boolean;
}

export interface TypeOutline extends Pick<TypeDefinition, "name" | "plural" | "nouns" | "supertypes" | "default"> {
  readonly literalOrder?: number;
  readonly literals?: LiteralsOutline;
  readonly changes?: Changes;
  readonly isEnumerable?: boolean;
  readonly readsInput?: boolean;
}

/** What stands in for a `parse`. */
export interface LiteralsOutline {
  readonly type: string;
  readonly spellings: readonly string[];
  /** Regular expressions, as JavaScript writes them. */
  readonly forms: readonly { readonly source: string; readonly flags: string }[];
}

export interface EventOutline {
  readonly name: string;
  /** Whether it is a bundled addon's event of this name. */
  readonly isBundled?: boolean;
  readonly parents?: readonly number[];
  readonly isCancellable?: boolean;
  readonly values?: readonly Pick<EventValue, "type" | "name" | "time" | "changes">[];
}

/** The events that some addons' syntax listens for or is confined to, and the more general ones behind them. */
export function eventsIn(addons: readonly Addon[]): EventType[] {
  const definitions = addons.flatMap(({ syntax = [] }) => syntax.map(({ definition }) => definition));
  const found = new Set(definitions.flatMap(({ events = [], listensTo = [] }) => [...listensTo, ...events]));
  for (const { parents } of found) for (const parent of parents) found.add(parent);
  return [...found];
}
