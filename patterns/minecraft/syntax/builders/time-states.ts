import type { Context, EventType, Expression, Parser, PropertyExpression, SyntaxBase, Time } from "skriptkit";
import type { OfPlayer } from "../../model/events/parents.js";
import type { Complete } from "./properties.js";

/** Lets a property of a player be asked for its `past` and `future` in the event that has just changed it. */
export function changedBy<Data extends OfPlayer>(
  event: EventType<Data>,
  past: (data: Data) => unknown,
  Property: Complete<Expression>,
): Complete<Expression> {
  abstract class Timed extends (Property as unknown as SyntaxBase<PropertyExpression>) {
    private isPast = false;

    override setTime(time: Time, parser: Parser): boolean {
      this.isPast = time < 0;
      return parser.isIn(event);
    }

    override getAll(context: Context): unknown[] {
      const data = this.isPast ? context.eventData(event) : undefined;
      return data && this.slots[0]?.getSingle(context) === data.player ? [past(data)] : super.getAll(context);
    }

    override getSingle(context: Context): unknown {
      return this.isPast ? this.getAll(context)[0] : super.getSingle(context);
    }
  }
  return Timed as unknown as Complete<Expression>;
}
