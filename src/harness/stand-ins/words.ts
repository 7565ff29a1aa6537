import type { Context } from "../../runtime/context.js";
import { ScriptError } from "../../runtime/script-error.js";
import { quote } from "../../source/diagnostic.js";
import { narrow } from "../../source/line.js";
import type { SyntaxKind } from "../../syntax/definition.js";
import type { SyntaxElement } from "../../syntax/element.js";
import type { Expression } from "../../syntax/expression.js";
import type { Parser } from "../../syntax/parser.js";
import { NO_STAND_IN_VALUE, type Wording } from "../../syntax/stand-ins.js";
import { testSessionOf } from "../../syntax/test.js";
import type { Reading } from "./server-reading.js";

/** Values as a script would write them, as far as their texts do. */
export function showValues(values: readonly unknown[], { types }: Context): string {
  const texts = values.map((value) => (typeof value === "string" ? `"${value}"` : types.toText(value)));
  return types.listToText(texts, true);
}

/** The words of a stand-in, with those of its slots that the loaded addons can work out. */
export class StandInWords {
  private readonly slots: readonly { start: number; end: number; expression: Expression }[];

  constructor(
    private readonly element: SyntaxElement,
    readonly reading: Reading,
    parser: Parser,
  ) {
    this.slots = reading.slots.flatMap(([start, end]) => {
      const expression = parser.expression(narrow(element.origin, start, end), "objects");
      return expression ? { start, end, expression } : [];
    });
  }

  /** Notes that a script has come to it, and works out its slots. */
  reach(context: Context, kind: SyntaxKind): Wording {
    const written = this.element.origin.text;
    testSessionOf(context).standIns.reach(this.element.span, kind, written);
    let [filledIn, done] = ["", 0];
    for (const { start, end, expression } of this.slots) {
      filledIn += written.slice(done, start) + (valueText(expression, context) ?? written.slice(start, end));
      done = end;
    }
    return { written, filledIn: filledIn + written.slice(done) };
  }

  /** @throws ScriptError if the test has given it no values */
  given(context: Context, wording: Wording, example: string): readonly unknown[] {
    const values = testSessionOf(context).standIns.valuesOf(wording);
    if (values) return values;
    const name = wording.filledIn.replace(/["%#]/g, "$&$&");
    const problem = {
      code: NO_STAND_IN_VALUE,
      message: `${quote(wording.written)} cannot be simulated, and no test has given it a value`,
      hint: `give it one first, where \`*\` stands for any text: set the stand-in "${name}" to ${example}`,
    };
    throw new ScriptError(problem, this.element);
  }

  /** @throws ScriptError if the test has not given it `true` or `false` */
  holds(context: Context, wording: Wording): boolean {
    const values = this.given(context, wording, "true");
    if (values.length === 1 && typeof values[0] === "boolean") return values[0];
    throw this.misfit(values, "true or false", context);
  }

  misfit(values: readonly unknown[], wanted: string, context: Context): ScriptError {
    const message = `${quote(String(this.element))} must be given ${wanted}, and was given ${showValues(values, context)}`;
    return new ScriptError({ code: NO_STAND_IN_VALUE, message }, this.element);
  }
}

/** A slot that itself stands in needs no value, since nothing is done with it. */
function valueText(expression: Expression, context: Context): string | undefined {
  try {
    return showValues(expression.getArray(context), context);
  } catch (error) {
    if (error instanceof ScriptError && error.problem.code === NO_STAND_IN_VALUE) return undefined;
    throw error;
  }
}
