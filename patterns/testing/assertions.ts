import {
  ASSERTION_FAILED,
  type Condition,
  type Context,
  defineFunction,
  Effect,
  type Expression,
  type Parser,
  quote,
  ScriptError,
  type Verdict,
} from "skriptkit";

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
    if (condition?.check(context) !== mustFail) return;
    const [text, expected, actual] = this.slots;
    const values =
      expected && actual ? [show(expected, context), show(actual, context)] : this.sides(condition, context);
    const message = text?.getSingle(context) || `${quote(String(condition))} ${mustFail ? "holds" : "does not hold"}`;
    const hint = values && `expected: ${values[0]}\n  actual: ${values[1]}`;
    throw new ScriptError({ code: ASSERTION_FAILED, message, hint }, condition);
  }

  /** A condition's first slot is what it tests, and its other words say what is expected of that. */
  private sides(condition: Condition, context: Context): [expected: string, actual: string] | undefined {
    const { line, start, end } = condition.origin;
    const [subject, ...others] = condition.slots.filter((slot) => slot?.isDefault === false) as Expression[];
    if (!subject) return undefined;
    let [claim, done] = ["", subject.origin.end];
    for (const other of others.filter(({ origin }) => origin.line === line && origin.start >= start)) {
      claim += line.text.slice(done, other.origin.start) + show(other, context);
      done = other.origin.end;
    }
    claim = (claim + line.text.slice(done, end)).replace(/^[) ]*(?:(?:is|are) |= *)?/i, "") || "true";
    return [this.hasTag("fail") ? `anything but ${claim}` : claim, show(subject, context)];
  }
}

/** Texts are quoted and numbers have all their digits, so that values that differ look different. */
function show(expression: Expression, context: Context): string {
  const { types } = context;
  const shown = expression.getAll(context).map((value) => {
    if (typeof value === "string") return `"${value}"`;
    return typeof value === "number" ? String(value) : types.toText(value);
  });
  return types.listToText(shown, expression.isAnd);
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
