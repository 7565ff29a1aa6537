import {
  type Block,
  type Context,
  defineEvent,
  type Expression,
  type Line,
  type Parser,
  Pause,
  SimpleExpression,
  type SlotsOf,
  type SyntaxElement,
} from "skriptkit";
import type { Complete } from "./properties.js";

/** Runs the block that sets up something new, if there is one. What comes after a wait in it goes on by itself. */
export function runSection(owner: SyntaxElement, body: Block | undefined, context: Context): void {
  const flow = body?.run(context);
  if (flow instanceof Pause) context.engine.detach(context.script, owner, flow);
}

/** The base class of an expression that makes something, which the lines under it can set up as `event-<type>`. */
export function maker<T, const P extends string>(
  type: string,
  pattern: P,
  make: (slots: SlotsOf<P>, context: Context) => T[],
): Complete<Expression> {
  const event = defineEvent<T>({ name: `new ${type}`, values: [{ type, get: (made) => made }] });
  return class extends SimpleExpression.of(type, pattern as string, { body: "optional" }) {
    private body: Block | undefined;

    override load(parser: Parser, line: Line): void {
      if (line.children) this.body = parser.block(line, { owner: this, events: [event] });
    }

    protected get(context: Context): T[] {
      const all = make(this.slots as SlotsOf<P>, context);
      for (const made of all) runSection(this, this.body, context.withEvent(event, made));
      return all;
    }
  };
}
