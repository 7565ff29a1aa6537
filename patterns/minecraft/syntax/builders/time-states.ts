import type { Context, EventType, Parser, SimpleExpression, SyntaxBase, SyntaxElement, Time } from "skriptkit";
import type { OfPlayer } from "../../model/events/parents.js";

/** What an event says of one property of its `holder`. A state that is left out is the present one. */
interface States<Data> {
  holder(data: Data): unknown;
  past?(data: Data): unknown;
  future?(data: Data): unknown;
}

/** Lets a property be asked for its `past` and `future` in an event that changes it. */
export function withStates<Data, Base extends abstract new (...args: never[]) => SyntaxElement>(
  event: EventType<Data>,
  states: States<Data>,
  Property: Base,
): Base {
  abstract class Timed extends (Property as unknown as SyntaxBase<SimpleExpression>) {
    // Truly private, since a property may be given states for several events in turn.
    #state: ((data: Data) => unknown) | undefined;

    override setTime(time: Time, parser: Parser): boolean {
      if (!parser.isIn(event)) return super.setTime(time, parser);
      this.#state = time < 0 ? states.past : states.future;
      return true;
    }

    override getAll(context: Context): unknown[] {
      const data = this.#state && context.eventData(event);
      const isOfHolder = data && this.slots.some((slot) => slot?.getAll(context)[0] === states.holder(data));
      return isOfHolder ? [this.#state?.(data) ?? []].flat() : super.getAll(context);
    }

    override getSingle(context: Context): unknown {
      return this.#state ? this.getAll(context)[0] : super.getSingle(context);
    }
  }
  return Timed as unknown as Base;
}

/** The same for a property of a player that the event has just changed. */
export const changedBy = <Data extends OfPlayer, Base extends abstract new (...args: never[]) => SyntaxElement>(
  event: EventType<Data>,
  past: (data: Data) => unknown,
  Property: Base,
): Base => withStates(event, { holder: ({ player }) => player, past }, Property);
