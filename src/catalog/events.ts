import type { CatalogFacts } from "../registry/catalog-facts.js";
import { pluginKey } from "../registry/plugins.js";
import { EventType, type EventValue } from "../runtime/events.js";
import type { Constraint } from "../syntax/constraint.js";
import { ANY_CHANGE } from "../types/definitions.js";
import type { Catalog, ListedElement, ListedEvent, ListedValue } from "./catalog.js";
import type { TypeNames } from "./type-names.js";

/** The catalogs' events as the engine's. Each is made when a script first uses it. */
export class ListedEvents {
  private readonly made = new Map<ListedEvent, EventType>();
  private readonly origins = new Map<EventType, ListedElement>();
  private readonly elements: readonly ListedElement[];
  /** The addons' own events, by the id or class that catalogs give them. */
  private readonly known: ReadonlyMap<string, EventType>;
  private readonly blocks = new Map<string, EventType>();
  private unknownEvent: EventType | undefined;

  constructor(
    catalogs: readonly Catalog[],
    private readonly names: TypeNames,
    private readonly facts: readonly CatalogFacts[],
  ) {
    this.known = new Map(facts.flatMap(({ events = {} }) => Object.entries(events)));
    this.elements = catalogs.flatMap(({ elements }) => elements).filter(({ event }) => event);
  }

  typeOf(element: ListedElement): EventType {
    const { event } = element;
    if (!event) return this.unknown;
    let type = this.made.get(event);
    if (!type) {
      const facts = this.facts.filter(({ plugin }) => pluginKey(plugin) === pluginKey(element.plugin));
      const settable = facts.find((known) => known.settableValues)?.settableValues;
      const withChanges = (value: ListedValue): ListedValue => ({
        ...value,
        changes: settable?.[event.kinds[0]] === value.type ? { set: [value.type] } : {},
      });
      const values = event.values()?.map((value) => (value.changes || !settable ? value : withChanges(value)));
      const parents = event.kinds.flatMap((kind) => this.known.get(kind) ?? []);
      type = new EventType({
        name: event.name,
        id: event.kinds[0],
        isForeign: facts.length === 0,
        parents,
        isCancellable: (event.isCancellable ?? true) || parents.some((parent) => parent.isCancellable),
        isOpen: values === undefined || parents.some((parent) => parent.isOpen),
        // `past event-…` first needs a value of that type as things stand.
        values:
          values &&
          [
            ...values,
            ...values.filter(({ time }) => time !== 0).map((value) => ({ ...value, time: 0 as const })),
          ].flatMap((value) => this.translate(value)),
      });
      this.made.set(event, type);
      this.origins.set(type, element);
    }
    return type;
  }

  /** The event of a block that a catalog's element runs: catalogs do not say which values it has. */
  get unknown(): EventType {
    this.unknownEvent ??= new EventType({
      name: "section's",
      isForeign: true,
      isCancellable: true,
      isOpen: true,
      values: [...new Set(this.elements.flatMap(({ event }) => event?.values() ?? []))]
        .filter(({ names }) => names?.length)
        .flatMap(({ names }) => this.translate({ type: "object", time: 0, names })),
    });
    return this.unknownEvent;
  }

  /** The event of a block that is known to be one of its own. */
  ofBlock({ event: name, values }: NonNullable<Constraint["block"]>): EventType {
    const translate = (type: string): EventValue[] =>
      this.names.namesOf(type).length > 0 ? this.translate({ type, time: 0, changes: {} }) : [];
    const type = this.blocks.get(name) ?? new EventType({ name, values: values.split("/").flatMap(translate) });
    this.blocks.set(name, type);
    return type;
  }

  /** Whether an element that is only for some events may be one for this. */
  allows(type: EventType, { onlyIn = [], plugin }: ListedElement): boolean {
    const origin = this.origins.get(type);
    if (!origin) return type.isOpen || onlyIn.some((kind) => this.isKnownAs(type, kind));
    // An id says nothing about the events of other plugins, which may be of the same class.
    const isForeign = origin.plugin !== plugin && !onlyIn.some((kind) => kind.includes("."));
    return isForeign || onlyIn.some((kind) => origin.event?.kinds.includes(kind));
  }

  /** What messages call the events that an element is for. */
  namesOf({ onlyIn = [], plugin }: ListedElement): string[] {
    const fitting = this.elements.filter(({ event }) => onlyIn.some((kind) => event?.kinds.includes(kind)));
    const own = fitting.filter((element) => element.plugin === plugin);
    return [...new Set((own.length > 0 ? own : fitting).flatMap(({ event }) => event?.name ?? []))];
  }

  private isKnownAs(type: EventType, kind: string): boolean {
    const known = this.known.get(kind);
    return known !== undefined && type.extends(known);
  }

  private translate({ type, time, names = [], changes }: ListedValue): EventValue[] {
    const value = { time, get: () => undefined, changes: changes ? this.names.changesOf(changes) : ANY_CHANGE };
    const ownNames = names.length > 0 ? names.map((name) => name.replace(/^event-/, "")) : [undefined];
    const types = this.names.specOf(type).split("/");
    return types.flatMap((spec) => ownNames.map((name) => ({ ...value, type: spec, name })));
  }
}
