import { nameOf } from "../analysis/probe.js";
import {
  type AddonOutline,
  DECIDING,
  type ElementOutline,
  type EventOutline,
  eventsIn,
  type LiteralsOutline,
  OUTLINE_FORMAT,
  type Outline,
  type TypeOutline,
} from "../catalog/outline/outline.js";
import { type Addon, withRequirements } from "../registry/addon.js";
import { changesOf } from "../registry/validation.js";
import type { EventType } from "../runtime/events.js";
import { EventValueExpression } from "../syntax/built-in/event-value.js";
import { Literal } from "../syntax/built-in/literal.js";
import type { SyntaxClass } from "../syntax/element.js";
import { Expression } from "../syntax/expression.js";
import { Section } from "../syntax/section.js";
import { Statement } from "../syntax/statement.js";
import type { LiteralDefinition, TypeDefinition } from "../types/definitions.js";
import type { Entry, Reference } from "./entries.js";
import type { Mark } from "./examples.js";

/** The documented addons and all that they require, as `check` needs them. What is code drops out as it becomes JSON. */
export function outlineOf(reference: Reference): Outline {
  const all = withRequirements(reference.chapters.map(({ addon }) => addon));
  const isBundled = (addon: Addon): boolean => reference.bundled.includes(addon);
  const own = all.filter((addon) => !isBundled(addon) && !addon.language);
  const outliner = new Outliner(reference, own);
  return {
    format: OUTLINE_FORMAT,
    bundled: all.filter(isBundled).map(({ name }) => name),
    addons: own.map((addon) => outliner.addon(addon)),
    events: outliner.events,
  };
}

class Outliner {
  readonly events: EventOutline[] = [];
  private readonly places = new Map<EventType, number>();
  private readonly bundledEvents: readonly EventType[];
  private readonly allEvents: readonly EventType[];
  private readonly entries: readonly Entry[];
  private readonly marks: readonly Mark[];

  constructor(
    private readonly reference: Reference,
    addons: readonly Addon[],
  ) {
    this.bundledEvents = eventsIn(reference.bundled);
    this.allEvents = [...new Set([...this.bundledEvents, ...eventsIn(addons)])];
    this.entries = reference.chapters.flatMap(({ entries }) => entries);
    this.marks = this.entries.flatMap(({ examples }) => examples.flatMap(({ marks }) => marks));
  }

  addon(addon: Addon): AddonOutline {
    const { name, requires = [], syntax = [], fallbacks = [], types = [], literals = [] } = addon;
    const {
      converters = [],
      comparators = [],
      operators = [],
      operations = [],
      functions = [],
      properties = [],
    } = addon;
    const vague = new Set(types.filter((type) => type.parse && !this.isExact(type)).map((type) => type.name));
    return {
      name,
      requires: requires.map((other) => other.name),
      elements: syntax.map((value) => this.element(value, fallbacks.includes(value), vague)),
      types: types.map((type) => this.type(type)),
      literals: literals.map((definition) => this.literals(definition)),
      ...{ converters, comparators, operators, operations, functions, properties },
    };
  }

  /** @param vague the types whose literals cannot all be told, so that a slot for one must take any words */
  private element(syntax: SyntaxClass, isFallback: boolean, vague: ReadonlySet<string>): ElementOutline {
    const { kind, patterns, returns, priority, order, body, isSingle, events, listensTo } = syntax.definition;
    const entry = this.entries.find(({ subject }) => subject.value === syntax);
    const overrides = DECIDING.filter((member) => isOverridden(syntax, member));
    const changes = changesOf(syntax);
    if (!changes && isOverridden(syntax, "change")) overrides.push("acceptChange");
    const isVague = (spec: string): boolean =>
      spec.split(/\W+/).some((name) => vague.has(this.reference.skript.types.byName(name)?.type.name ?? ""));
    const isWordless = this.reference.skript.registry.rules.some(
      (rule) => rule.syntax === syntax && rule.pattern.requirement.length === 0,
    );
    const withWords = (slot: string, spec: string | undefined): string =>
      spec && !isWordless && isVague(spec) ? `(${slot}|<[^"{}]+?>)` : slot;
    return {
      id: nameOf(syntax),
      ...{ kind, returns, priority, order, body, isSingle, overrides },
      patterns: patterns.map((pattern) => pattern.replace(/\\.|<[^>]+>|%([^%]+)%/g, withWords)),
      // With no words of its own and no `init` to refuse a line, it would take the lines of other elements.
      isFallback: isFallback || (isWordless && overrides.includes("init")) || undefined,
      events: events?.map((event) => this.placeOf(event)),
      listensTo: listensTo?.map((event) => this.placeOf(event)),
      changes,
      isEventValue: Object.getPrototypeOf(Object.getPrototypeOf(syntax)) === EventValueExpression && isBare(syntax),
      holdsData: entry && holdsData(entry),
    };
  }

  private type(type: TypeDefinition): TypeOutline {
    const { name, plural, nouns, supertypes, literalOrder, parse } = type;
    return {
      ...{ name, plural, nouns, supertypes, literalOrder, default: type.default },
      literals: parse && this.literals({ type: name, parse }, type),
      changes: type.changer?.accepts,
      isEnumerable: type.values !== undefined,
      readsInput: type.parseInput !== undefined,
    };
  }

  private isExact(type: TypeDefinition): boolean {
    return Boolean(type.literalForm ?? type.spellings ?? type.values ?? regexesIn(type.parse)[0]);
  }

  /** What the type says of its literals, else the regexes in `parse`, and those of the examples with any numbers. */
  private literals({ type, parse }: LiteralDefinition, definition?: TypeDefinition): LiteralsOutline {
    const { types } = this.reference.skript;
    const { environment } = types;
    const values = definition?.values?.(environment).map((value) => types.toText(value)) ?? [];
    const spellings = [...new Set([...(definition?.spellings?.(environment) ?? []), ...values])];
    const regexes = definition?.literalForm ? [definition.literalForm] : regexesIn(parse);
    const shown = this.marks
      .filter(({ element }) => element instanceof Literal)
      .map(({ element }) => element.origin.text)
      .filter((text) => parse(text, environment) !== undefined)
      .filter((text) => !spellings.includes(text) && !regexes.some((regex) => regex.test(text)));
    const shapes = new Set(shown.map((text) => text.replace(/[^\w\s]/g, "\\$&").replace(/\d+/g, "\\d+")));
    return {
      type,
      spellings,
      forms: [
        ...regexes.map(({ source, flags }) => ({ source, flags: flags.replace(/[gy]/g, "") })),
        ...Array.from(shapes, (shape) => ({ source: `^${shape}s?$`, flags: "i" })),
      ],
    };
  }

  private placeOf(event: EventType): number {
    let place = this.places.get(event);
    if (place !== undefined) return place;
    const { name, isCancellable } = event;
    if (this.bundledEvents.includes(event)) place = this.events.push({ name, isBundled: true }) - 1;
    else {
      const ancestors = this.allEvents.filter((other) => other !== event && event.extends(other));
      const parents = ancestors.map((other) => this.placeOf(other));
      const values = event.values.filter((value) => !ancestors.some((other) => other.values.includes(value)));
      place = this.events.push({ name, parents, isCancellable, values }) - 1;
    }
    this.places.set(event, place);
    return place;
  }
}

/** Whether a class has a member from elsewhere than the most general class of its kind. */
function isOverridden(syntax: SyntaxClass, member: string): boolean {
  const general: readonly unknown[] = [Expression.prototype, Section.prototype, Statement.prototype, null];
  for (let { prototype } = syntax; !general.includes(prototype); prototype = Object.getPrototypeOf(prototype)) {
    if (Object.hasOwn(prototype, member)) return true;
  }
  return false;
}

const isBare = ({ prototype }: SyntaxClass): boolean => Object.getOwnPropertyNames(prototype).length === 1;

/** Whether the examples have lines in the element's block, and none of them is a statement. */
function holdsData({ subject, examples }: Entry): boolean {
  const blocks = examples.flatMap(({ marks }) =>
    marks
      .filter(({ element }) => element.constructor === subject.value && element.origin.line.children?.length)
      .map(({ row }) => marks.some((mark) => mark.row > row && mark.element instanceof Statement)),
  );
  return blocks.length > 0 && !blocks.includes(true);
}

/** The regular expressions in a function's source that must match a whole text. */
function regexesIn(code: object | undefined): RegExp[] {
  const found = String(code).matchAll(/\/(\^(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])*\$)\/([imsuv]*)/g);
  // The function may have put the text in lower case first.
  return Array.from(found, ([, source, flags]) => new RegExp(source, flags.includes("i") ? flags : `${flags}i`));
}
