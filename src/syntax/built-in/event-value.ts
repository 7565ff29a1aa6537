import type { Time } from "../../pattern/slot-spec.js";
import type { Context } from "../../runtime/context.js";
import type { EventType, EventValue } from "../../runtime/events.js";
import { quote } from "../../source/diagnostic.js";
import { ANY_CHANGE, type ChangeMode } from "../../types/definitions.js";
import { listInWords, type ValueOf } from "../../types/names.js";
import { defineState } from "../../types/state.js";
import type { Type } from "../../types/type.js";
import type { TypeName } from "../../types/type-system.js";
import type { Patterns, SyntaxOptions } from "../definition.js";
import { declareSyntax, type SyntaxBase, type Verdict } from "../element.js";
import { isPresent, SimpleExpression } from "../expression.js";
import { Match } from "../match.js";
import type { Matched } from "../matched.js";
import type { Parser } from "../parser.js";
import type { Slots, SlotsOf } from "../slots.js";

const bestValues = defineState(() => new WeakMap<EventType, Map<number | string, EventValue | undefined>>());

/** What a search ends with when it meets a value that the event excludes. */
const EXCLUDED: EventValue = { type: "object", get: () => undefined };

/** One of the current event's values: that of its declared type, or the one that `init` passes to `select`. */
export abstract class EventValueExpression<T = unknown, S extends Slots = Slots> extends SimpleExpression<T, S> {
  static override of<const Returns extends string, const P extends Patterns>(
    returns: Returns,
    patterns: P,
    options?: SyntaxOptions,
  ): SyntaxBase<EventValueExpression<ValueOf<Returns>, SlotsOf<P>> & Matched<P>> {
    return declareSyntax(this, patterns, { ...options, kind: "expression", returns });
  }

  declare private wanted: TypeName;
  declare private valueName: string | undefined;
  private found: { readonly type: EventType; readonly value: EventValue }[] = [];

  override init(parser: Parser): Verdict {
    return this.select(parser, (this.origin instanceof Match && this.origin.syntax.definition.returns) || "object");
  }

  /** Picks the value with this name of its own, or else of this type. */
  protected select(parser: Parser, name: string): Verdict {
    let named: EventValue | undefined;
    for (const { values } of parser.events) named ??= values.find((value) => value.name === name);
    const wanted = named ? this.types.byName(named.type) : (this.types.byNoun(name) ?? this.types.byName(name));
    if (!wanted && !parser.isLenient) return false;
    this.wanted = wanted ?? { type: this.types.object, isPlural: false };
    this.valueName = named?.name;
    if (this.resolve(parser, 0) || parser.isLenient) return true;
    const excludes = parser.events.find((event) => this.best(event, 0) === EXCLUDED)?.excludes;
    const available = parser.events.flatMap(({ values, excludes }) =>
      values
        .filter(({ type }) => !excludes?.types.includes(type))
        .map((value) => `event-${value.name ?? this.types.get(value.type).noun}`),
    );
    const place = parser.events.length > 0 ? `in the ${parser.events[0].name} event` : "outside an event";
    return {
      code: "not-in-this-event",
      message: `there is no ${this.wanted.type.noun} ${place}`,
      hint:
        excludes?.hint ??
        (available.length > 0 ? `it has ${listInWords([...new Set(available)].map(quote))}` : undefined),
    };
  }

  protected get(context: Context): T[] {
    const raw = this.current(context)?.get(context.event?.data);
    const { conversions } = context.types;
    const { type } = this.wanted;
    if (Array.isArray(raw)) return raw.filter(isPresent).map((value) => conversions.convert(value, type) as T);
    return isPresent(raw) ? [conversions.convert(raw, type) as T] : [];
  }

  override get possibleTypes(): readonly Type[] {
    return this.wanted.type.alone;
  }

  override get isSingle(): boolean {
    return !this.wanted.isPlural;
  }

  override setTime(time: Time, parser: Parser): boolean {
    const hasStates = parser.events.some((event) => this.best(event, -1) ?? this.best(event, 1));
    if (hasStates) this.resolve(parser, time);
    return hasStates || parser.isLenient;
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return this.found.find(({ value }) => value.changes?.[mode])?.value.changes?.[mode] ?? super.acceptChange(mode);
  }

  /** @internal Whether a change in this mode is known to be one to the event itself, and not to what it holds. */
  changesEvent(mode: ChangeMode): boolean {
    return this.found.some(({ value: { changes } }) => changes !== ANY_CHANGE && changes?.[mode]);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const value = this.current(context);
    if (value?.changes?.[mode]) value.change?.(context.event?.data, delta, mode);
    else super.change(context, delta, mode);
  }

  private current({ event }: Context): EventValue | undefined {
    for (const { type, value } of this.found) if (event?.type.extends(type)) return value;
    return undefined;
  }

  private resolve(parser: Parser, time: Time): boolean {
    this.found = [];
    for (const event of parser.events) {
      const value = this.best(event, time) ?? this.best(event, 0);
      if (value && value !== EXCLUDED) this.found.push({ type: event, value });
    }
    return this.found.length > 0;
  }

  private best(event: EventType, time: Time): EventValue | undefined {
    const answers = this.engine.state(bestValues);
    if (!answers.has(event)) answers.set(event, new Map());
    const known = answers.get(event) as Map<number | string, EventValue | undefined>;
    const { type, isPlural } = this.wanted;
    const key = this.valueName ? `${time} ${this.valueName}` : (type.id * 2 + Number(isPlural)) * 3 + time;
    if (!known.has(key)) known.set(key, this.search(event, time));
    return known.get(key);
  }

  /** A value of the very type, else of a subtype, else of a supertype, else one that converts. */
  private search({ values, isOpen, excludes }: EventType, time: Time): EventValue | undefined {
    const { type: wanted, isPlural } = this.wanted;
    const timely = values.filter((value) => (value.time ?? 0) === time);
    const unknown = isOpen ? { type: wanted.name, get: () => undefined, changes: ANY_CHANGE } : undefined;
    if (this.valueName) return unknown ?? timely.find((value) => value.name === this.valueName);
    const excluded =
      (time === 0 && !isPlural && excludes?.types.flatMap((name) => this.types.byName(name) ?? [])) || [];
    const candidates = timely.filter((value) => this.types.allNamed(value.type).isPlural === isPlural);
    const stages: ((type: Type) => boolean)[] = [
      (type) => type === wanted,
      (type) => type.extends(wanted),
      (type) => wanted.extends(type) && type !== this.types.object,
    ];
    for (const fits of stages) {
      if (excluded.some(({ type }) => fits(type))) return EXCLUDED;
      const value = candidates.find(({ type }) => fits(this.types.get(type)));
      if (value) return unknown ?? value;
    }
    const converts = ({ type }: EventValue): boolean =>
      !excludes?.types.includes(type) && this.types.conversions.hasRoute(this.types.get(type), wanted);
    return unknown ?? candidates.find(converts);
  }
}
