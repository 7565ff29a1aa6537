import {
  ASSERTION_FAILED,
  type Context,
  type Diagnostic,
  defineState,
  type Flow,
  type Line,
  type Parser,
  type Problem,
  ScriptError,
  Section,
  SimpleExpression,
  type Verdict,
} from "skriptkit";
import { needs } from "../structures/experiments.js";

const lastCaught = defineState((): { messages: readonly string[] } => ({ messages: [] }));

/** A script cannot hide that a test has failed, or go on once it is stopped. */
const UNCATCHABLE = new Set([
  ASSERTION_FAILED,
  "stand-in-without-value",
  "endless-run",
  "out-of-time",
  "out-of-memory",
  "too-much-output",
]);

const canBeCaught = ({ code }: Problem): boolean => !UNCATCHABLE.has(code);

/**
 * Runs its block, and keeps the errors and warnings of that run as the `last caught runtime errors` instead of showing
 * them. An error that would end the trigger ends only the block. The block cannot wait. It needs `using error catching`.
 * @example
 * using error catching
 *
 * on load:
 *   catch runtime errors:
 *     sort {names::*} by {ranks::%input%}
 *   set {problems::*} to last caught runtime errors
 */
export class SecCatchErrors extends Section.of("catch [run[ ]time] error[s]") {
  override init(parser: Parser): Verdict {
    return needs(parser, "error catching");
  }

  override load(parser: Parser, line: Line): void {
    const body = parser.block(line, { owner: this, delay: "no" });
    this.body = body;
    if (line.children?.length === 0) parser.error(line, "there is nothing in this block to catch errors of");
    if (body.delay === "yes")
      parser.error(line, { code: "too-late", message: "a block that catches errors cannot wait" });
  }

  execute(context: Context): Flow {
    const reported: Diagnostic[] = [];
    const fatal: Problem[] = [];
    let length = 0;
    try {
      return context.engine.intercept(
        (item) => {
          length += item.message.length;
          context.reserveList(reported.push(item), "entries");
          context.reserveText(length);
        },
        () => this.body.run(context),
      );
    } catch (error) {
      if (!(error instanceof ScriptError && canBeCaught(error.problem))) throw error;
      fatal.push(error.problem);
      return undefined;
    } finally {
      for (const item of reported) if (!canBeCaught(item)) context.error({ span: item }, item);
      context.state(lastCaught).messages = [...reported, ...fatal].filter(canBeCaught).map(({ message }) => message);
    }
  }
}

/**
 * The messages that the last `catch runtime errors` section caught.
 * @example
 * using error catching
 *
 * on load:
 *   set {problems::*} to the last caught runtime errors
 */
export class ExprCaughtErrors extends SimpleExpression.of("strings", "[the] last caught [run[ ]time] errors") {
  override init(parser: Parser): Verdict {
    return needs(parser, "error catching");
  }

  protected get(context: Context): readonly string[] {
    return context.state(lastCaught).messages;
  }
}
