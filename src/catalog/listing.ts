import type { Pattern } from "../pattern/pattern.js";
import type { Plugins } from "../registry/plugins.js";
import type { Script } from "../runtime/script.js";
import { ScriptError } from "../runtime/script-error.js";
import { quote } from "../source/diagnostic.js";
import type { SyntaxDefinition } from "../syntax/definition.js";
import type { SyntaxElement, Verdict } from "../syntax/element.js";
import type { Match } from "../syntax/match.js";
import type { Parser } from "../syntax/parser.js";
import type { Changes } from "../types/definitions.js";
import { listInWords, withArticle } from "../types/names.js";
import type { ListedElement } from "./catalog.js";
import type { ListedEvents } from "./events.js";
import type { TypeNames } from "./type-names.js";

/** What all the elements of some catalogs share. */
export interface Vocabulary {
  readonly names: TypeNames;
  readonly events: ListedEvents;
  readonly plugins: Plugins;
  /** @throws PatternError if `source` is malformed */
  compile(source: string): Pattern;
  /** Whether none of the types in a slot has literals. */
  unreadable(spec: string): boolean;
  /** What an expression of this type may take in a change that no catalog describes. */
  guessChanges(type: string): Changes;
  isUsing(script: Script, experiment: string): boolean;
}

/** The definition of a class that is made from a catalog's element. */
export interface Listing extends SyntaxDefinition {
  readonly element: ListedElement;
  readonly vocabulary: Vocabulary;
}

export const listingOf = ({ origin }: SyntaxElement): Listing => (origin as Match).syntax.definition as Listing;

const MOST_EVENTS_NAMED = 5;

/** The checks that elements of every kind get. */
export function verdictOn(match: SyntaxElement, parser: Parser): Verdict {
  const { element, vocabulary } = listingOf(match);
  const { events } = vocabulary;
  if (element.except?.test(match.origin.text)) return false;
  if (element.onlyIn && !parser.isLenient && !parser.events.some((event) => events.allows(event, element))) {
    const names = events.namesOf(element);
    const named = names.length > MOST_EVENTS_NAMED ? [...names.slice(0, MOST_EVENTS_NAMED), "similar"] : names;
    const place = named.length > 0 ? `${withArticle(listInWords(named, "or"))} event` : "another event";
    return { code: "not-in-this-event", message: `${quote(String(match))} can be used only in ${place}` };
  }
  const experiment = element.experiments?.find((name) => !vocabulary.isUsing(parser.script, name));
  if (experiment !== undefined) {
    return {
      code: "needs-experiment",
      message: `${quote(String(match))} is experimental`,
      hint: `put \`using ${experiment}\` at the top of the script`,
    };
  }
  const words = match.regexes.at(-1);
  if (!element.regex || !words) return undefined;
  return element.regex.some((kind) => (kind === "value" ? parser.expression(words, "objects") : parser[kind](words)));
}

export function cannotRun(element: SyntaxElement | string): never {
  const message = `${quote(String(element))} is known only from a catalog, so it can be checked but not run`;
  throw new ScriptError({ code: "not-implemented", message });
}
