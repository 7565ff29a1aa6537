import { type ChangeMode, type Context, SimpleExpression } from "skriptkit";
import { tabCompleteEvent } from "../../model/events/server.js";
import { listEditor } from "../builders/editors.js";

/**
 * What a player is offered while typing an argument. Given a position, a change counts only while they are typing that
 * one.
 * @example
 * on tab complete of "/team":
 *   set tab completions for position 1 to "join" and "leave"
 */
export class ExprTabCompletions extends SimpleExpression.of(
  "strings",
  "[skbee] tab completions [(for|at) position[s] %-numbers%]",
  { events: [tabCompleteEvent] },
) {
  override readonly changes = { set: "objects", add: "objects", remove: "objects", delete: "objects" };

  protected get(context: Context): readonly string[] {
    return context.eventData(tabCompleteEvent)?.completions ?? [];
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const data = context.eventData(tabCompleteEvent);
    const words = data?.line.toLowerCase().split(" ") ?? [];
    if (!data || this.slots[0]?.getArray(context).includes(words.length - 1) === false) return;
    const texts = delta
      .map((value) => context.types.toText(value))
      .filter((word) => word.toLowerCase().includes(words.at(-1) ?? ""));
    data.completions = [...(listEditor<string>("strings").apply(data.completions, texts, mode, context) ?? [])];
  }
}

/**
 * A word of the command that is being completed.
 * @example
 * on tab complete of "/team":
 *   tab arg-1 is "join"
 *   set tab completions for position 2 to "red" and "blue"
 */
export class ExprTabArgument extends SimpleExpression.of("string", "tab [complete] arg[ument](-| )%number%", {
  events: [tabCompleteEvent],
}) {
  protected get(context: Context): (string | undefined)[] {
    return [context.eventData(tabCompleteEvent)?.line.split(" ")[this.slots[0].getSingle(context) ?? -1]];
  }
}
