import type { Time } from "../pattern/slot-spec.js";
import type { Priority, SyntaxKind } from "../syntax/definition.js";
import type { ListedElement, ListedEvent, ListedValue } from "./catalog.js";
import { type JavaClasses, simpleName } from "./java-classes.js";
import type { Fields } from "./json.js";
import { expand } from "./words.js";

const PRIORITIES: Readonly<Record<string, Priority>> = {
  "SyntaxInfos.SIMPLE": "plain",
  "EventValueExpression.DEFAULT_PRIORITY": "plain",
  "SyntaxInfos.COMBINED": "combined",
  "PropertyExpression.DEFAULT_PRIORITY": "property",
  "SyntaxInfos.PATTERN_MATCHES_EVERYTHING": "matches-everything",
};

/** A value that all events of a class have, but for some. */
export interface ClassValue extends ListedValue {
  readonly eventClass: string;
  readonly excludes: readonly string[];
}

export const pluginOf = (entry: Fields): string => entry.child("addon")?.optionalText("name") ?? "";

export function readEventValue(entry: Fields, classes: JavaClasses): ClassValue {
  return {
    eventClass: entry.text("eventClass"),
    excludes: entry.texts("excludes"),
    type: classes.typeOf(entry.text("valueClass")),
    time: Math.sign(Number(entry.raw("time")) || 0) as Time,
    names: entry.texts("patterns").flatMap(expand),
    changes: classes.changesOf(entry.child("acceptedChangers")),
  };
}

export function readElement(
  entry: Fields,
  kind: SyntaxKind,
  classes: JavaClasses,
  values: readonly ClassValue[],
): ListedElement {
  const required = entry.child("experimentalSyntax")?.children("required");
  const element: ListedElement = {
    id: simpleName(entry.text("elementClass")),
    plugin: pluginOf(entry),
    kind,
    patterns: entry.someTexts("patterns"),
    description: entry.prose("description"),
    priority: PRIORITIES[entry.optionalText("priorityStr") ?? ""],
    onlyIn: entry.texts("supportedEvents").length > 0 ? entry.texts("supportedEvents") : undefined,
    experiments: required?.map((experiment) => experiment.text("codeName")),
  };
  switch (kind) {
    case "expression":
      return { ...element, ...expressionFacts(entry, classes) };
    case "event":
      return { ...element, event: readEvent(entry, classes, values) };
    case "section":
      return {
        ...element,
        body: entry.flag("effectSection") ? "optional" : "required",
        isLoop: entry.flag("loopSection"),
      };
    case "structure":
      return { ...element, ...structureFacts(entry) };
    default:
      return element;
  }
}

/**
 * The server asked each expression about itself without parsing a line for it. Where an answer may depend on the way
 * in which the expression is written, it is the answer for just one of those ways, and so is taken as unknown.
 */
function expressionFacts(entry: Fields, classes: JavaClasses): Partial<ListedElement> {
  const base = simpleName(entry.optionalText("superClass") ?? "");
  const patterns = entry.texts("patterns");
  const isProperty = base === "SimplePropertyExpression";
  // `health of %x%` and `%x%'s health` are one way.
  const isPair = isProperty || (base === "PropertyExpression" && /%'\[s]/.test(patterns[1] ?? ""));
  const hasOneWay = patterns.length <= (isPair ? 2 : 1) && !patterns.some((pattern) => /[:¦<]/.test(pattern));
  const hasSlots = patterns.some((pattern) => pattern.includes("%"));
  const multiplicity = hasOneWay ? entry.raw("returnTypeMultiplicity") : undefined;
  const count = multiplicity === "SINGLE" ? "one" : multiplicity === "MULTIPLE" && !hasSlots ? "several" : undefined;
  const returns = entry.optionalText("returnType");
  return {
    returns: returns && classes.typeOf(returns),
    count: isProperty && hasOneWay ? "as its slots" : count,
    changes: hasOneWay ? classes.changesOf(entry.child("acceptedChangers")) : undefined,
    role:
      base === "SimpleLiteral" ? "literal" : base === "EventValueExpression" && hasOneWay ? "event value" : undefined,
    body: entry.flag("sectionExpression") ? "optional" : undefined,
  };
}

function structureFacts(entry: Fields): Partial<ListedElement> {
  const entries = entry.child("entryValidator")?.children("entryData");
  const nodeType = entry.raw("nodeType");
  return {
    body: nodeType === "SECTION" ? "required" : nodeType === "SIMPLE" ? "none" : "optional",
    entries: entries && new Map(entries.map((item) => [item.text("key"), item.raw("kind") === "section"])),
  };
}

function readEvent(entry: Fields, classes: JavaClasses, values: readonly ClassValue[]): ListedEvent {
  const own = entry.texts("referenceEvents");
  const id = entry.optionalText("documentationId") ?? entry.optionalText("id") ?? "";
  const kinds = new Set(own.flatMap((name) => [...classes.lineageOf(name)]));
  // A trigger also hears the subclasses of its event, and so can use their values.
  const applies = ({ eventClass, excludes }: ClassValue, name: string): boolean =>
    (classes.lineageOf(name).has(eventClass) || classes.lineageOf(eventClass).has(name)) &&
    !excludes.some((excluded) => classes.lineageOf(name).has(excluded));
  return {
    name: (entry.optionalText("name") ?? id).replace(/^on /i, "").toLowerCase(),
    kinds: [id, ...kinds],
    isCancellable: entry.flag("cancellable") || kinds.has("org.bukkit.event.Cancellable"),
    values: () => values.filter((value) => own.some((name) => applies(value, name))),
  };
}
