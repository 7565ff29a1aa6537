import { type Context, type EventType, type Expression, SkriptEvent, type SyntaxElement } from "skriptkit";
import type { Complete } from "./properties.js";

/** Whether a value is one of those that an event's line names. A filter that is left out lets all pass. */
export type Passes = (slot: number, ...values: unknown[]) => boolean;

/** The base class of an event whose line may narrow it down. */
export function listener<Data>(
  events: EventType<Data> | readonly EventType<Data>[],
  patterns: string | readonly string[],
  filter?: (data: Data, passes: Passes, element: SyntaxElement) => boolean,
): Complete<SkriptEvent> {
  return class extends SkriptEvent.of(events, patterns) {
    override check(context: Context, data: Data): boolean {
      const passes: Passes = (index, ...values) => {
        const wanted = (this.slots[index] as Expression | undefined)?.getAll(context);
        return (
          wanted?.some((one) =>
            values.some((value) => value !== undefined && context.types.compare(value, one) === 0),
          ) ?? true
        );
      };
      return filter?.(data, passes, this) ?? true;
    }
  };
}
