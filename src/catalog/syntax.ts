import { PatternError } from "../pattern/errors.js";
import type { Pattern } from "../pattern/pattern.js";
import type { SyntaxKind, SyntaxOptions } from "../syntax/definition.js";
import type { SyntaxClass, SyntaxElement } from "../syntax/element.js";
import type { Origin } from "../syntax/match.js";
import type { ListedElement } from "./catalog.js";
import { ListedEventValue, ListedExpression } from "./expressions.js";
import type { Listing, Vocabulary } from "./listing.js";
import { ListedCondition, ListedEffect, ListedSection, ListedStructure, ListedTrigger } from "./statements.js";

type Base = new (origin: Origin) => SyntaxElement;

const BASES: Readonly<Record<SyntaxKind, Base>> = {
  expression: ListedExpression,
  effect: ListedEffect,
  condition: ListedCondition,
  section: ListedSection,
  event: ListedTrigger,
  structure: ListedStructure,
};

/** After the addons' specific elements and before their general ones, in the catalog's own order. */
const ORDER = 0.5;

/**
 * `items in player's inventory` is hardly ever meant as `(items in player)'s inventory`. Real elements refuse such
 * readings in their code, of which a catalog tells nothing, so possessives are tried after all other properties.
 */
const POSSESSIVE = { priority: "property", order: 3 } as const;

/**
 * A catalog's element as classes that parse. There are none if none of its patterns can be used.
 * @param skip is told of each malformed pattern
 */
export function declareListed(
  element: ListedElement,
  isExact: boolean,
  vocabulary: Vocabulary,
  skip: (error: PatternError) => void,
): SyntaxClass[] {
  const { kind, priority } = element;
  // An event's header is read once, so it takes only literals.
  const flags = kind === "event" ? "-*" : isExact ? "" : "-";
  const compiled: Pattern[] = [];
  for (const source of element.patterns) {
    try {
      const pattern = compile(vocabulary.names.translate(source, flags, element.defaults), vocabulary);
      if ((element.regex || !matchesAnything(pattern)) && !matchesNothing(pattern, vocabulary)) compiled.push(pattern);
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      skip(error);
    }
  }
  const isPossessive = ({ source }: Pattern): boolean => kind === "expression" && /^%[^%]+%'/.test(source);
  const [possessives, others] = [compiled.filter(isPossessive), compiled.filter((pattern) => !isPossessive(pattern))];
  return [
    ...(others.length > 0 ? [classOf(element, others, { priority, order: ORDER }, vocabulary)] : []),
    ...(possessives.length > 0 ? [classOf(element, possessives, POSSESSIVE, vocabulary)] : []),
  ];
}

function classOf(
  element: ListedElement,
  compiled: readonly Pattern[],
  place: SyntaxOptions,
  vocabulary: Vocabulary,
): SyntaxClass {
  const { kind, body, role } = element;
  const definition: Listing = {
    // A line with no colon is tried only against effects.
    kind: kind === "section" && body === "optional" ? "effect" : kind,
    patterns: compiled.map(({ source }) => source),
    compiled,
    isTentative: true,
    listedAs: [element.plugin, element.event?.kinds[0] ?? element.id],
    isDirective: element.declares !== undefined,
    priority: place.priority,
    order: place.order,
    body: body ?? (kind === "section" || kind === "structure" ? "required" : "none"),
    returns: kind === "expression" ? vocabulary.names.specOf(element.returns ?? "object") : undefined,
    element,
    vocabulary,
  };
  const base = role === "event value" ? ListedEventValue : BASES[kind];
  // Instances of thousands of classes would each have a shape of their own, and slow down all code that meets them.
  function Listed(origin: Origin): SyntaxElement {
    return new base(origin);
  }
  return Object.defineProperties(Listed, {
    name: { value: element.id },
    definition: { value: definition },
  }) as unknown as SyntaxClass;
}

/** A server takes a closing bracket that closes nothing as plain text, and so some plugins have one. */
function compile(source: string, vocabulary: Vocabulary): Pattern {
  try {
    return vocabulary.compile(source);
  } catch (error) {
    if (!(error instanceof PatternError) || !")]".includes(source[error.offset])) throw error;
    return compile(`${source.slice(0, error.offset)}\\${source.slice(error.offset)}`, vocabulary);
  }
}

/** Such a pattern leaves all to its code. Taken at its word, it would accept every misspelt line. */
const matchesAnything = ({ requirement, slots, source }: Pattern): boolean =>
  requirement.length === 0 && slots.length === 0 && /<\(?\.[+*]\??\)?>/.test(source);

/** With no words of its own it is tried on every line, in vain if it needs a literal that no catalog tells how to write. */
const matchesNothing = (pattern: Pattern, { unreadable }: Vocabulary): boolean =>
  pattern.requirement.length === 0 &&
  pattern.tree.some(
    (node) => node.kind === "slot" && node.spec.includes("*") && unreadable(node.spec.replace(/^\W+/, "")),
  );
