import {
  type Context,
  Effect,
  type Expression,
  type Flow,
  Jump,
  type Output,
  type Parser,
  Section,
  type Verdict,
} from "skriptkit";

/**
 * Ends the trigger or function.
 * @example
 * if {_amount} is 0:
 *   stop
 */
export class EffExit extends Effect.of("(exit|stop) [trigger]") {
  execute(): Flow {
    return Jump.stop;
  }
}

/**
 * Ends a function, or one round of a section that takes results, and hands the values back.
 * @example
 * function double(n: number) :: number:
 *   return {_n} * 2
 */
export class EffReturn extends Effect.of("return %objects%", { priority: "property" }) {
  declare private values: Expression;
  private receiver: Output | undefined = undefined;
  private jump = Jump.stop;

  override init(parser: Parser): Verdict {
    const owner = parser.enclosing.findLast((element) => element.output);
    this.receiver = owner?.output;
    if (!this.receiver)
      return (
        parser.isLenient || {
          code: "stray-return",
          message: "`return` can be used only in a function, or a section that takes results",
          hint: "`stop` ends a trigger",
        }
      );
    if (!this.receiver.type)
      return {
        code: "stray-return",
        message: "this function does not say what it returns",
        hint: "add the type to its first line, as in `function f() :: number:`",
      };
    if (parser.delay === "yes")
      return {
        code: "too-late",
        message: "after a wait, the caller has gone on, so nothing can be returned to it",
        hint: "return first, and do the waiting in another function",
      };
    if (owner instanceof Section) this.jump = new Jump(owner, "exit");
    const values = parser.convert(this.slots[0], this.receiver.type);
    if (values) this.values = values;
    return values !== undefined;
  }

  execute(context: Context): Flow {
    const { values, receiver } = this;
    if (values.isKeyed) {
      const entries = [...values.entries(context)];
      receiver?.put(
        context,
        entries.map(({ value }) => value),
        entries.map(({ key }) => key),
      );
    } else receiver?.put(context, values.getArray(context));
    return this.jump;
  }
}
