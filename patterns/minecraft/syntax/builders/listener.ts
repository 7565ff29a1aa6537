import type { Context, EventType, Expression, SyntaxElement } from "skriptkit";
import { SkriptEvent } from "skriptkit";
import { Entity } from "../../model/world/entity.js";
import type { Complete } from "./properties.js";

/**
 * What an event's line asks of one field: one of the values of a slot, something with this id (`"lightning_bolt"`), or
 * that it is there or true, or not. A slot that was left out asks nothing.
 */
export type Wish = Expression | string | boolean | undefined;

/** A wish that takes more than a comparison. */
export interface Filter {
  readonly wish: Wish;
  fits?(value: never, wanted: never): boolean;
  /** What to put in the field so that it fits, if not the wanted value itself. */
  example?(wanted: never): unknown;
}

/** By the name of a field, or of several with `|` between them, of which one must fit. */
export type Filters<Data = unknown> = Readonly<
  Partial<Record<unknown extends Data ? string : (keyof Data & string) | `${string}|${string}`, Wish | Filter>>
>;

/** An event's line that says what it asks of the data. That both filters occurrences and lets a test make one up. */
export interface Filtering {
  readonly filters: readonly (Filter & { readonly keys: readonly string[] })[];
}

type Types = EventType | readonly EventType[];

function passes(context: Context, filter: Filter, one: unknown): boolean {
  const { wish, fits } = filter;
  if (Array.isArray(one)) return one.some((each) => passes(context, filter, each));
  if (typeof wish === "boolean") return Boolean(one) === wish;
  if (one === undefined) return false;
  const all = typeof wish === "object" ? wish.getAll(context) : [wish];
  if (fits) return all.some((wanted) => fits(one as never, wanted as never));
  if (typeof wish === "object") return all.some((wanted) => context.types.compare(one, wanted) === 0);
  return one instanceof Entity ? one.is(wish as string) : ((one as { id?: string }).id ?? one) === wish;
}

/**
 * The base class of an event whose line may narrow it down.
 * @param events one or several or, by tag, those that the line means, with `otherwise` for a line that has none of the tags
 * @param test what else must hold, which no single field tells
 */
export function listener<Data = unknown>(
  events: EventType<Data> | readonly EventType[] | { readonly otherwise: Types; readonly [tag: string]: Types },
  patterns: string | readonly string[],
  filtersOf?: (element: SyntaxElement) => Filters<NoInfer<Data>>,
  test?: (data: Data, element: SyntaxElement) => boolean,
): Complete<SkriptEvent> {
  const byTag: Readonly<Record<string, Types>> = "otherwise" in events ? events : { otherwise: events };
  const all = [...new Set(Object.values(byTag).flat())];
  return class extends SkriptEvent.of(all, patterns) implements Filtering {
    readonly filters = Object.entries(filtersOf?.(this) ?? {})
      .map(([key, wish]) => ({ keys: key.split("|"), ...(isFilter(wish) ? wish : { wish: wish as Wish }) }))
      .filter(({ wish }) => wish !== undefined);

    override get eventTypes(): readonly EventType[] {
      return [byTag[this.tags.find((tag) => tag in byTag) ?? "otherwise"]].flat();
    }

    override check(context: Context, data: Data): boolean {
      const fields = data as Readonly<Record<string, unknown>>;
      return (
        this.filters.every((filter) => filter.keys.some((key) => passes(context, filter, fields[key]))) &&
        (test?.(data, this) ?? true)
      );
    }
  };
}

const isFilter = (wish: unknown): wish is Filter => typeof wish === "object" && wish !== null && "wish" in wish;

/** The usual filter: a field must be one of the values of the line's first slot. */
export const by =
  <const Key extends string>(key: Key) =>
  ({ slots }: SyntaxElement): Record<Key, Wish> =>
    ({ [key]: slots[0] }) as Record<Key, Wish>;

/** True or false if the line has one of two tags, and else no wish. */
export const either = ({ tags }: SyntaxElement, yes: string, no: string): Wish =>
  tags.includes(yes) || (tags.includes(no) ? false : undefined);
