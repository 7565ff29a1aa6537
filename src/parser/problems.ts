import type { Wanted } from "../registry/wanted.js";
import type { EventType } from "../runtime/events.js";
import { type Problem, quote } from "../source/diagnostic.js";
import type { Variable } from "../syntax/built-in/variable.js";
import type { SyntaxKind } from "../syntax/definition.js";
import type { Expression } from "../syntax/expression.js";
import { listInWords, pluralOf, withArticle } from "../types/names.js";
import type { Type } from "../types/type.js";

/** `a number`, or `numbers` for an expression with several values. */
function describe({ returnType, possibleTypes, isSingle }: Expression): string {
  const isVague = returnType.name === "object" && possibleTypes.length > 1;
  const nouns = (isVague ? possibleTypes.filter(({ name }) => name !== "long") : [returnType]).map(({ noun }) => noun);
  return listInWords(nouns.map(isSingle ? withArticle : pluralOf), "or");
}

export const wrongType = (expression: Expression, wanted: Wanted): Problem => ({
  code: "wrong-type",
  message: `${quote(String(expression))} is ${describe(expression)}, but this needs ${wanted}`,
  hint: wanted.types.some(({ name }) => name === "string")
    ? `to use it as a text, write ${quote(`"%${expression}%"`)}`
    : undefined,
});

export const notSingle = (expression: Expression): Problem => ({
  code: "several-values",
  message: `${quote(String(expression))} can have several values, but only one fits here`,
  hint: "pick one, as with `first element of …`; only a list variable such as `{_list::*}` holds several",
});

export const notLiteral = (expression: Expression, wanted: Wanted): Problem => ({
  code: "not-a-literal",
  message: `${quote(String(expression))} is known only when the script runs, but this needs ${wanted} written out`,
});

export const notVariable = (expression: Expression, wanted: Wanted): Problem => ({
  code: wanted.accepts === "variable" ? "not-a-variable" : "fixed-value",
  message:
    wanted.accepts === "variable"
      ? `${quote(String(expression))} is not a variable, and this needs one`
      : `${quote(String(expression))} is a fixed value, but this needs a variable or something else that can vary`,
  hint: "a variable is written in braces, such as `{_name}`",
});

export const noTimeState = (expression: Expression, { time }: Wanted): Problem => ({
  code: "no-time-state",
  message: `${quote(String(expression))} has no ${time < 0 ? "past" : "future"} state here`,
  hint: "only what the event changes has one, and only before the trigger waits",
});

export const noDefault = (type: Type, cause: Problem | undefined): Problem => ({
  code: "not-in-this-event",
  message: `this must say which ${type.noun} it means${cause ? `, as ${cause.message}` : ""}`,
});

export const noOperation = (left: Expression, sign: string, right: Expression): Problem => ({
  code: "no-operation",
  message: `\`${sign}\` does not work on ${describe(left)} and ${describe(right)}`,
  hint: [left, right].some(({ returnType }) => returnType.name === "string")
    ? 'to put a value in a text, write it between percent signs: `"total: %{_total}%"`'
    : undefined,
});

export const tightHyphen = (operand: string): Problem => ({
  code: "ambiguous-hyphen",
  message: `${quote(operand)} is read as one value here, and not as a subtraction`,
  hint: `write ${quote(`(${operand})`)} if that is meant, or ${quote(operand.replace(/-(?=\d+$)/, " - "))} if it is not`,
});

export const mixedList = (): Problem => ({
  code: "mixed-list",
  message: "this list has both `and` and `or`, and is read as if all were `and`",
  hint: "put brackets around the parts that belong together",
});

export const lonePercent = (): Problem => ({
  code: "lone-percent",
  message: "this `%` starts a value, and no `%` ends it",
  hint: "write `%%` for a percent sign",
});

export const badVariable = (reason: string): Problem => ({
  code: "bad-variable",
  message: `a variable's name ${reason}`,
});

export const wrongEvent = (text: string, events: readonly EventType[]): Problem => ({
  code: "not-in-this-event",
  message: `${quote(text)} can be used only in ${withArticle(
    listInWords(
      events.map(({ name }) => name),
      "or",
    ),
  )} event`,
});

export const notAllowed = (kind: SyntaxKind): Problem => ({
  code: "not-allowed-here",
  message: `this ${kind} is not among those that can be used in this block`,
});

export const missingColon = (): Problem => ({
  code: "missing-colon",
  message: "this line starts a block, so it must end in a colon",
});

export const needlessColon = (): Problem => ({
  code: "needless-colon",
  message: "this line starts no block, so it cannot end in a colon",
});

export const outsideTrigger = (): Problem => ({
  code: "outside-trigger",
  message: "this line must stand in a trigger",
  hint: "indent it under a line that says when to run it",
});

export const againstHint = (variable: Expression, wanted: Wanted): Problem => ({
  code: "wrong-type",
  message: `${quote(String(variable))} was set to ${listInWords((variable as Variable).hint?.map(({ noun }) => withArticle(noun)) ?? [], "or")}, but this needs ${wanted}`,
  hint: (variable as Variable).remedy,
});

export const loneColon = (): Problem => ({
  code: "lone-colon",
  message: "a single `:` is just a character of this variable's name",
  hint: "write `::` to put it in a list",
});

export const computedName = (): Problem => ({
  code: "computed-name",
  message: "a variable whose name starts with `%…%` can clash with any other, and cannot be looped over",
  hint: "put the fixed part first, as in `{points::%{_name}%}`",
});

export const reservedSign = (sign: string): Problem => ({
  code: "reserved-sign",
  message: `${quote(sign)} at the start of a variable's name is reserved, and may get a meaning`,
});

export const needlessText = (value: Expression): Problem => ({
  code: "needless-text",
  message: `${quote(String(value))} is a text already, so it needs no quotes and percent signs around it`,
});

export const missingConjunction = (): Problem => ({
  code: "missing-conjunction",
  message: "this list has neither `and` nor `or`, and is read as if it had `and`",
  hint: "write one of them in place of the last comma",
});

export const waitInBlock = (): Problem => ({
  code: "too-late",
  message: "the block under this line sets up something that is needed at once, so it cannot wait",
  hint: "move the wait, and what comes after it, below the block",
});
