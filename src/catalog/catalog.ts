import type { Time } from "../pattern/slot-spec.js";
import type { ElementFacts } from "../registry/catalog-facts.js";
import type { Plugin } from "../registry/plugins.js";
import type { Priority, SyntaxKind } from "../syntax/definition.js";
import type { ChangeMode } from "../types/definitions.js";

/** A type as a catalog names it: by its code name or its display name, and with `[]` after it for several values. */
export type TypeReference = string;

/** The modes in which something can be changed, each with the types that it takes, if those are known. */
export type ListedChanges = Partial<Readonly<Record<ChangeMode, readonly TypeReference[]>>>;

/** A server's or a plugin's list of syntax, in whichever layout it came. What is left out is unknown. */
export interface Catalog {
  /** Its file or folder, for messages. */
  readonly name: string;
  /** Whether its patterns are as they were registered. Documentation drops the mark of a slot that may stay empty. */
  readonly isExact: boolean;
  /** Whether people wrote it by hand. Its faults are then past a user's mending, and it seldom lists literals. */
  readonly isInformal?: boolean;
  /** For a list of many plugins: each of them. None is on until it is named. */
  readonly directory?: readonly { readonly name: string; read(): Catalog }[];
  /** The plugins whose syntax it has, each with its version if it tells that. */
  readonly plugins: readonly Plugin[];
  readonly elements: readonly ListedElement[];
  readonly types: readonly ListedType[];
  readonly functions: readonly ListedFunction[];
  readonly converters?: readonly { from: TypeReference; to: TypeReference; chains: boolean }[];
  readonly comparators?: readonly { left: TypeReference; right: TypeReference }[];
  readonly operations?: readonly { left: TypeReference; sign: string; right: TypeReference; result: TypeReference }[];
  /** Why each entry that was skipped could not be read. */
  readonly warnings: readonly string[];
}

export function emptyCatalog(name: string): Catalog {
  return { name, isExact: false, plugins: [], elements: [], types: [], functions: [], warnings: [] };
}

export interface ListedElement extends ElementFacts {
  readonly id: string;
  readonly plugin: string;
  readonly kind: SyntaxKind;
  readonly patterns: readonly string[];
  /** As the catalog has it, which may be with HTML in it. */
  readonly description?: string;
  readonly priority?: Priority;
  readonly changes?: ListedChanges;
  readonly body?: "required" | "optional" | "none";
  /** The keys of the entries that its block can have, each with whether that entry is known to be a block of code. */
  readonly entries?: ReadonlyMap<string, boolean>;
  readonly event?: ListedEvent;
  /** The versions in which it came and changed, as prose. */
  readonly since?: string;
  readonly removedIn?: string;
}

export interface ListedEvent {
  readonly name: string;
  /** Its id, and any classes that it belongs to. */
  readonly kinds: readonly string[];
  readonly isCancellable?: boolean;
  /** Worked out only for the events that a script uses. */
  values(): readonly ListedValue[] | undefined;
}

export interface ListedValue {
  readonly type: TypeReference;
  readonly time: Time;
  /** Its own names, as in `event-yield`. */
  readonly names?: readonly string[];
  readonly changes?: ListedChanges;
}

export interface ListedType {
  /** Its code name. */
  readonly name: string;
  /** What else the catalog calls it. */
  readonly labels: readonly string[];
  /** What scripts call it, singular. */
  readonly nouns: readonly string[];
  readonly supertypes?: readonly TypeReference[];
  /** Its literals. There can be thousands, so they are read when they are first needed. */
  values(): Iterable<string>;
  readonly hasValues: boolean;
  /** Whether a script can ask for all its values. */
  readonly isEnumerable?: boolean;
  /** Whether a slot that is left out takes the event's value. */
  readonly isEventDefault?: boolean;
  readonly changes?: ListedChanges;
}

export interface ListedFunction {
  readonly name: string;
  readonly plugin: string;
  readonly parameters: readonly { name: string; type: TypeReference; isOptional: boolean }[];
  readonly returns?: TypeReference;
}

/** A catalog that cannot be used at all. The message names the file and the cause. */
export class CatalogError extends Error {}
