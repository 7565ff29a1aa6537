import { EventType, type EventValue } from "../runtime/events.js";
import { ANY_CHANGE } from "../types/definitions.js";
import type { Catalog, ListedElement, ListedEvent, ListedValue } from "./catalog.js";
import type { TypeNames } from "./type-names.js";

/** The catalogs' events as the engine's. Each is made when a script first uses it. */
export class ListedEvents {
  private readonly made = new Map<ListedEvent, EventType>();
  private readonly origins = new Map<EventType, ListedElement>();
  private readonly elements: readonly ListedElement[];
  private unknownEvent: EventType | undefined;

  /** @param known the addons' own events, by the id or class that catalogs give them */
  constructor(
    catalogs: readonly Catalog[],
    private readonly names: TypeNames,
    private readonly known: ReadonlyMap<string, EventType>,
  ) {
    this.elements = catalogs.flatMap(({ elements }) => elements).filter(({ event }) => event);
  }

  typeOf(element: ListedElement): EventType {
    const { event } = element;
    if (!event) return this.unknown;
    let type = this.made.get(event);
    if (!type) {
      const values = event.values();
      const parents = event.kinds.flatMap((kind) => this.known.get(kind) ?? []);
      type = new EventType({
        name: event.name,
        parents,
        isCancellable: (event.isCancellable ?? true) || parents.some((parent) => parent.isCancellable),
        isOpen: values === undefined,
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
      isCancellable: true,
      isOpen: true,
      values: [...new Set(this.elements.flatMap(({ event }) => event?.values() ?? []))]
        .filter(({ names }) => names?.length)
        .flatMap(({ names }) => this.translate({ type: "object", time: 0, names })),
    });
    return this.unknownEvent;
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
