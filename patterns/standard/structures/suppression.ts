import { Effect, type Expression, ExpressionList, type Parser, type Type, Variable } from "skriptkit";
import { isUsing } from "./experiments.js";

/** How a script names each kind of warning, by its code. */
const WARNINGS = {
  "variable-conflict": "conflict",
  "not-stored": "variable save",
  "missing-conjunction": "[missing] conjunction",
  "computed-name": "starting [with] expression[s]",
  "lone-colon": "variable[ name][s] contain[s|ing] colon[s]",
  deprecated: "deprecated syntax",
  unreachable: "unreachable code",
  "constant-condition": "constant condition[s]",
};

/**
 * Turns off one kind of warning for the rest of the script.
 * @example
 * suppress variable contains colon warnings
 * set {sound::minecraft:bell} to true
 */
export class EffSuppressWarnings extends Effect.of(
  Object.values(WARNINGS).map((words) => `[local[ly]] suppress [the] ${words} warning[s]`),
) {
  override declare({ script }: Parser): void {
    script.silencedWarnings.add(Object.keys(WARNINGS)[this.patternIndex]);
  }

  /** Its work was done when its line was read. */
  execute(): void {}
}

/**
 * With `using type hints`, a local variable is known to have the types that it was set to, and using it as another is an
 * error. This turns that off, or on again, for the lines after it.
 * @example
 * using type hints
 *
 * on load:
 *   suppress type hints
 *   set {_x} to 5
 *   unsuppress type hints
 */
export class EffSuppressTypeHints extends Effect.of([
  "[stop:un]suppress [local variable] type hints",
  "(start|:stop) suppressing [local variable] type hints",
]) {
  override declare({ hints }: Parser): void {
    hints.isSuppressed = !this.hasTag("stop");
  }

  /** Its work was done when its line was read. */
  execute(): void {}
}

/** Notes what a variable is given, in a script that uses type hints. With `replaces`, it holds nothing else from now. */
export function hint(parser: Parser, target: Expression | string, types: readonly Type[], replaces = true): void {
  if (!isUsing(parser.script, "type hints")) return;
  parser.hints.remedy = "if it is right all the same, put `suppress type hints` before this line";
  if (typeof target === "string") parser.hints.note(target, types, replaces);
  else if (target instanceof Variable) parser.hints.note(String(target).slice(1, -1), types, replaces);
  else if (target instanceof ExpressionList)
    for (const item of target.items) hint(parser, item, types, replaces && target.isAnd);
}

/** An expression's types, as far as hints tell them. */
export const hintedTypes = (expression: Expression): readonly Type[] =>
  (expression instanceof Variable && expression.hint) || expression.possibleTypes;
