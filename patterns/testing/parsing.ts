import {
  ASSERTION_FAILED,
  type Context,
  defineState,
  Effect,
  type Expression,
  type Line,
  ListVariable,
  type Parser,
  quote,
  readEntries,
  ScriptError,
  Section,
  SimpleExpression,
  Structure,
  testSessionOf,
  type Verdict,
} from "skriptkit";

const lastLogs = defineState((): { messages: readonly string[] } => ({ messages: [] }));

/**
 * Reads its block and never runs it. The block's errors and warnings are not reported: they become `last parse logs`.
 * @example
 * test "numbers have no flavour":
 *   parse:
 *     set {_x} to the flavour of 5
 *   assert last parse logs are set
 */
export class SecParse extends Section.of("parse") {
  private messages: readonly string[] = [];

  override load(parser: Parser, line: Line): void {
    this.messages = parser.collect(() => super.load(parser, line)).map(({ message }) => message);
  }

  execute(context: Context): void {
    context.state(lastLogs).messages = this.messages;
  }
}

/**
 * Reads the structures under `code` and starts none of them. Their errors and warnings are not reported: the messages go
 * into the list variable after `results`, as the script is loaded.
 * @example
 * parse:
 *   results: {twice::*}
 *   code:
 *     function pair(a: number, a: number):
 *       stop
 *
 * test "two parameters cannot share a name":
 *   assert {twice::*} is set
 */
export class StructParse extends Structure.of("parse") {
  private results: Expression | undefined = undefined;
  private messages: readonly string[] = [];
  declare private context: Context;

  override load(parser: Parser, line: Line): void {
    const { results, code } = readEntries(parser, line, { results: "value", code: "block" });
    this.results = results && parser.expression(results, "objects");
    if (this.results && !(this.results instanceof ListVariable && !this.results.isLocal))
      parser.error(this.results.origin, { code: "not-a-list", message: "the results need a global list variable" });
    const reported = parser.collect(() => {
      for (const child of code?.children ?? []) parser.structure(child);
    });
    this.messages = reported.map(({ message }) => message);
    this.context = parser.createContext();
  }

  override start(): void {
    this.results?.change(this.context, this.messages, "set");
  }
}

/**
 * The messages of the errors and warnings in the `parse` section that was passed last.
 * @example
 * test "a good line leaves no message":
 *   parse:
 *     set {_x} to 1
 *   assert last parse logs are not set
 */
export class ExprParseLogs extends SimpleExpression.of("strings", "[the] [last] parse logs") {
  protected get(context: Context): readonly string[] {
    return context.state(lastLogs).messages;
  }
}

/**
 * Fails the running test unless some words are a valid expression, condition or effect, or with `throws` unless they are
 * none of these. The words are never run.
 * @example
 * compiles 1 + 1
 * throws 1 + + with "an operator needs two sides"
 */
export class EffCompiles extends Effect.of(
  ["(compiles|:throws) <.+> with [message] %*string%", "(compiles|:throws) <.+>"],
  { priority: "plain" },
) {
  private isValid = false;

  override init(parser: Parser): Verdict {
    // As a line of their own, the words get the addons' fallbacks too.
    const words = this.regexes[0].text;
    this.isValid =
      (parser.expression(words, "objects") ?? parser.condition(words) ?? parser.effect(words)) !== undefined;
  }

  execute(context: Context): void {
    testSessionOf(context).assertions++;
    if (this.isValid !== this.hasTag("throws")) return;
    const message =
      this.slots[0]?.getSingle(context) ?? `${quote(this.regexes[0].text)} is ${this.isValid ? "" : "not "}valid`;
    throw new ScriptError({ code: ASSERTION_FAILED, message });
  }
}
