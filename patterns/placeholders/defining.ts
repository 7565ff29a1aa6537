import { type Cancel, type Line, type Parser, Structure, type SyntaxBase, type Trigger, type Verdict } from "skriptkit";
import { faultOf, placeholdersOf, type Style } from "./registry.js";
import { type Answerable, relationalRequestEvent, requestEvent } from "./request.js";

/** The base class of a structure whose block is a provider for as long as its script is loaded. */
function definition(pattern: `${string}%*string%`, ordinaryStyle: Style): SyntaxBase<Structure> {
  return class extends Structure.of(pattern as "%*string%") {
    private readonly style = this.hasTag("relational") ? "relational" : ordinaryStyle;
    private readonly event = this.style === "relational" ? relationalRequestEvent : requestEvent;
    declare private key: string;
    declare private trigger: Trigger;
    private unregister: Cancel | undefined;

    override init(parser: Parser): Verdict {
      const [key] = this.slots;
      this.key = key.getSingle(parser.createContext()) ?? "";
      const message = faultOf(this.style, this.key);
      return message === undefined || { code: "bad-placeholder", message, where: key.origin };
    }

    override load(parser: Parser, line: Line): void {
      this.trigger = parser.trigger(line, { owner: this, events: [this.event] });
    }

    override start(): void {
      this.unregister = placeholdersOf(this.engine).register(this.style, this.key, (request) => {
        const data: Answerable = { ...request };
        this.trigger.run(this.trigger.createContext({ type: this.event, data, isCancelled: false }));
        return data.result;
      });
    }

    override stop(): void {
      this.unregister?.();
    }
  };
}

/**
 * Defines all placeholders that start with a prefix and an underscore. The block runs each time one is read, and sets
 * `the result`. In it, `player` is whom it is read for, and `event-offlineplayer` is them even when they are offline. A
 * relational one is read as `rel_prefix_…`, and has `the first player` and `the second player`.
 * @example
 * placeholderapi placeholder with the prefix "shop":
 *   if the identifier is "balance":
 *     set the result to {balance::%event-offlineplayer%}
 */
export class StructPlaceholder extends definition(
  "(placeholder[ ]api|papi) [:relational] placeholder (with|for) [the] prefix %*string%",
  "prefixed",
) {}

/**
 * Defines one placeholder, which is read as `{name}`. The block runs each time it is read, and sets `the result`.
 * @example
 * mvdw placeholder named "greeting":
 *   set the result to "Hello, %player%"
 */
export class StructNamedPlaceholder extends definition(
  "mvdw[ ][placeholder[ ]api] placeholder (with [the] name|named) %*string%",
  "named",
) {}
