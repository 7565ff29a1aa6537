import { type Context, defineEvent, type Parser, SimpleExpression, type Verdict } from "skriptkit";
import type { Player } from "skriptkit/minecraft";
import type { Request } from "./registry.js";

/** A request, with room for the script's answer. */
export type Answerable = Request & { result?: string };

export const requestEvent = defineEvent<Answerable>({
  name: "placeholder request",
  values: [{ type: "offlineplayer", get: ({ player }) => player }],
});

export const relationalRequestEvent = defineEvent<Answerable>({
  name: "relational placeholder request",
  parents: [requestEvent],
});

/**
 * The placeholder that is asked for, or its part before or after the first underscore. For `shop_price_bread`, the
 * prefix is `shop` and the identifier is `price_bread`. The `rel_` of a relational one is left out.
 * @example
 * placeholderapi placeholder with the prefix "echo":
 *   set the result to "%the placeholder% is %the prefix% and %the identifier%"
 */
export class ExprPlaceholderPart extends SimpleExpression.of(
  "string",
  "[the] (:placeholder|[placeholder] (:prefix|:identifier))",
  { events: [requestEvent] },
) {
  protected get(context: Context): (string | undefined)[] {
    return [context.eventData(requestEvent)?.[this.tags[0] as "placeholder" | "prefix" | "identifier"]];
  }
}

/**
 * The value that the placeholder will have. Whatever you set it to becomes a text. It must be set before any wait.
 * @example
 * placeholderapi placeholder with the prefix "online":
 *   set the result to the number of all players
 */
export class ExprResult extends SimpleExpression.of("string", "[the] [placeholder] result", {
  events: [requestEvent],
}) {
  override readonly changes = { set: "object", delete: "object", reset: "object" };

  override init(parser: Parser): Verdict {
    if (parser.delay !== "yes") return true;
    return {
      code: "too-late",
      message: "after a wait, the placeholder has its value already",
      hint: "move this line above the wait",
    };
  }

  protected get(context: Context): (string | undefined)[] {
    return [context.eventData(requestEvent)?.result];
  }

  override change(context: Context, [value]: readonly unknown[]): void {
    const request = context.eventData(requestEvent);
    if (request) request.result = value === undefined ? undefined : context.types.toText(value);
  }
}

/**
 * One of the two players that a relational placeholder is asked about.
 * @example
 * placeholderapi relational placeholder with the prefix "map":
 *   set the result to the distance between the first player and the second player
 */
export class ExprRelatedPlayer extends SimpleExpression.of("player/offlineplayer", "[the] (first|:second) player", {
  events: [relationalRequestEvent],
}) {
  protected get(context: Context): (Player | undefined)[] {
    return [context.eventData(relationalRequestEvent)?.[this.hasTag("second") ? "other" : "player"]];
  }
}
