import {
  type Context,
  type Diagnostic,
  defineState,
  type Flow,
  type Parser,
  Pause,
  Section,
  SimpleExpression,
  type Verdict,
} from "skriptkit";

const inTest = ({ enclosing }: Parser): Verdict =>
  enclosing.some((element) => "test" in element) || { code: "not-in-this-section", message: "this belongs in a test" };

/**
 * The parts of a test, as SkBee's own tests have them. `after` tidies up, also when `test` has failed.
 * @example
 * test "a chest has a name":
 *   before:
 *     set test-block to a chest
 *   test:
 *     assert component block name of test-block is not set
 *   after:
 *     set test-block to air
 */
export class SecTestPart extends Section.of("(before|:test|after)") {
  override init(parser: Parser): Verdict {
    return inTest(parser);
  }

  execute(context: Context): Flow {
    if (!this.hasTag("test")) return this.body.run(context);
    // As a run of its own, its failure is reported and does not end the test's trigger.
    let [isOver, goOn] = [false, (): void => {}];
    context.engine.run(
      context.script,
      this,
      () => this.body.run(context),
      () => {
        isOver = true;
        goOn();
      },
    );
    if (isOver) return undefined;
    return new Pause((wake) => {
      goOn = () => wake();
      return () => {
        goOn = () => {};
      };
    });
  }
}

const lastLogs = defineState((): { messages: readonly string[] } => ({ messages: [] }));

/**
 * In a test, keeps the errors of its block as the `last runtime logs`. A `catch` after it runs only if there were some.
 * @example
 * test "bad NBT is reported":
 *   try:
 *     set {_nbt} to nbt from "{"
 *   catch:
 *     assert size of last runtime logs is 1
 */
export class SecTryCatch extends Section.of("(try|:catch)") {
  override init(parser: Parser): Verdict {
    const { previous, isLenient } = parser;
    if (!this.hasTag("catch")) return inTest(parser);
    return (
      (previous instanceof SecTryCatch && !previous.hasTag("catch")) || isLenient || "`catch` must come after `try`"
    );
  }

  execute(context: Context): Flow {
    const logs = context.state(lastLogs);
    if (this.hasTag("catch")) return logs.messages.length > 0 ? this.body.run(context) : undefined;
    const reported: Diagnostic[] = [];
    const flow = context.engine.intercept(
      (item) => reported.push(item),
      () => this.body.run(context),
    );
    logs.messages = reported.map(({ message }) => message);
    return flow;
  }
}

/**
 * The messages of the errors in the last `try`.
 * @example
 * test "nothing has gone wrong":
 *   assert last runtime logs are not set
 */
export class ExprRuntimeLogs extends SimpleExpression.of("strings", "[the] [last] runtime logs") {
  protected get(context: Context): readonly string[] {
    return context.state(lastLogs).messages;
  }
}
