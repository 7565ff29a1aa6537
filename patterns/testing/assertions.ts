import {
  ASSERTION_FAILED,
  type Condition,
  type Context,
  defineFunction,
  Effect,
  type Parser,
  quote,
  ScriptError,
  testSessionOf,
  type Verdict,
} from "skriptkit";
import { mismatchBetween, mismatchOf } from "./mismatch.js";

/**
 * Fails the running test, and ends it, unless a condition holds, or with `to fail` unless it is false or invalid. The failure shows
 * the expected and the actual value, which `expected` and `got` can replace.
 * @example
 * test "rounding":
 *   assert 10 / 4 is 2.5 with "division must keep the fraction"
 *   assert 1 is 2 to fail
 */
export class EffAssert extends Effect.of(
  [
    "assert <.+> [fail:to fail] with [error|message] %string%[, expected [value] %-objects%, [and] (received|got) [value] %-objects%]",
    "assert <.+> fail:to fail",
    "assert <.+>",
  ],
  { priority: "plain" },
) {
  /** One that is to fail may do so by being invalid. */
  private condition: Condition | undefined = undefined;

  override init(parser: Parser): Verdict {
    this.condition = parser.condition(this.regexes[0]);
    return this.condition !== undefined || this.hasTag("fail");
  }

  execute(context: Context): void {
    const mustFail = this.hasTag("fail");
    const { condition } = this;
    const session = testSessionOf(context);
    session.assertions++;
    if (condition?.check(context) !== mustFail) return;
    const [text, expected, actual] = this.slots;
    const mismatch =
      expected && actual ? mismatchBetween(expected, actual, context) : mismatchOf(condition, mustFail, context);
    session.suspects = mismatch?.suspects ?? [];
    const message = text?.getSingle(context) || `${quote(String(condition))} ${mustFail ? "holds" : "does not hold"}`;
    const hint = mismatch && `expected: ${mismatch.expected}\n  actual: ${mismatch.actual}`;
    throw new ScriptError({ code: ASSERTION_FAILED, message, hint }, condition);
  }
}

/**
 * Whether all the texts are the same, down to upper and lower case, which `is` pays no heed to.
 * @example
 * set {_same} to case_equals("Hello", "hello")
 */
export const caseEquals = defineFunction({
  name: "case_equals",
  parameters: { strs: "strings" },
  returns: "boolean",
  call: ({ strs }) => strs.every((text) => text === strs[0]),
});
