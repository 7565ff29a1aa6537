import type { EventType } from "../runtime/events.js";
import type { Script } from "../runtime/script.js";
import type { SyntaxKind } from "../syntax/definition.js";
import type { SyntaxClass } from "../syntax/element.js";
import type { Addon } from "./addon.js";

/** What can be known of an element that a catalog lists, beyond its patterns. What is left out is unknown. */
export interface ElementFacts {
  readonly kind?: SyntaxKind;
  readonly patterns?: readonly string[];
  /** An expression's type, or several joined by `/`. */
  readonly returns?: string;
  /** How many values an expression has. */
  readonly count?: "one" | "several" | "as its slots";
  /** Whether an expression is the event's value of its type, or a constant that counts as a literal. */
  readonly role?: "event value" | "literal";
  /** The only events in which it can be used, by their ids or their classes. */
  readonly onlyIn?: readonly string[];
  /** The types of its slots that take a default when they are left out, joined by `/`. The others may stay empty. */
  readonly defaults?: string;
  /** Words that fit its pattern, and are left to another element. */
  readonly except?: RegExp;
  /** The experiments that a script must be using. */
  readonly experiments?: readonly string[];
  /** What the words that its regex matches can be. */
  readonly regex?: readonly ("condition" | "effect" | "value")[];
  /** Whether a section repeats its block. */
  readonly isLoop?: boolean;
  /** For a structure whose lines each name a new literal: the type, and a regex whose first group is the name. */
  readonly declares?: readonly [type: string, name: RegExp];
}

/** What catalogs leave out about a type. */
export interface TypeFacts {
  readonly supertypes?: readonly string[];
  /** More ways to write its literals, as patterns with no slots. `*` stands for each value that the catalog lists. */
  readonly literals?: readonly string[];
  /** Matches its literals, where they cannot be listed. */
  readonly literalForm?: RegExp;
  /** All that a change of an expression of this type can take, joined by `/`. It counts where a catalog does not say. */
  readonly takes?: string;
  /** Whether it is known that no text can be parsed as one. */
  readonly isUnreadable?: boolean;
}

/** What an addon knows of the catalogs that `check` reads. Facts about what a catalog lacks are passed over. */
export interface CatalogFacts {
  /**
   * The plugin whose syntax the addon has. A catalog of that plugin takes the place of all the addon's syntax but
   * `implementations` and `unlisted`, and of the functions that the catalog lacks.
   */
  readonly plugin: string;
  /** For the plugin's elements whose meaning lies in code: each id, with the classes that are used in its place. */
  readonly implementations?: Readonly<Record<string, SyntaxClass | readonly SyntaxClass[]>>;
  /** Classes that the plugin has even where its catalog does not list them. */
  readonly unlisted?: readonly SyntaxClass[];
  /** As in an addon, for a server that has a plugin with which scripts define syntax. */
  readonly syntaxDefinedIn?: Addon["syntaxDefinedIn"];
  /** By id, or for another plugin's by `plugin:id` with the plugin in lower case. `kind`, `patterns` and `returns` replace the catalog's, and the rest fills in what it does not say. */
  readonly elements?: Readonly<Record<string, ElementFacts>>;
  /** Elements that the plugin has, and that its catalog may not list. */
  readonly undocumented?: Readonly<Record<string, ElementFacts & Required<Pick<ElementFacts, "kind" | "patterns">>>>;
  /** What catalogs call a type, with its name here, or with several joined by `/`. */
  readonly typeNames?: Readonly<Record<string, string>>;
  /** What may stand before any listed literal, with a colon, as the namespace of an id does. */
  readonly namespace?: string;
  readonly types?: Readonly<Record<string, TypeFacts>>;
  /** Each type, with the types that it converts to. */
  readonly converters?: Readonly<Record<string, readonly string[]>>;
  /** Each type, with the types that it can be compared with. */
  readonly comparators?: Readonly<Record<string, readonly string[]>>;
  /** The addon's events that its own code looks for, by the id or the class that catalogs give them. */
  readonly events?: Readonly<Record<string, EventType>>;
  /** By an event's id, the type of its one value that can be set. With this, no other value of the plugin's events can. */
  readonly settableValues?: Readonly<Record<string, string>>;
  /** Whether a script has switched an experiment on. */
  isUsing?(script: Script, experiment: string): boolean;
}
