import {
  type ChangeMode,
  type Code,
  type Compiler,
  type Context,
  Effect,
  type Expression,
  ExpressionList,
  ListVariable,
  type Parser,
  refusalOfChange,
  type Verdict,
} from "skriptkit";
import { hint, hintedTypes } from "../structures/suppression.js";

/** Each pattern, with its mode and the slot of what it changes. */
const FORMS = [
  ["(add|give) %objects% to %~objects%", "add", 1],
  ["increase %~objects% by %objects%", "add", 0],
  ["give %~objects% %objects%", "add", 0],
  ["set %~objects% to %objects%", "set", 0],
  ["remove (all|every) %objects% from %~objects%", "remove all", 1],
  ["(remove|subtract) %objects% from %~objects%", "remove", 1],
  ["(reduce|decrease) %~objects% by %objects%", "remove", 0],
  ["(delete|clear) %~objects%", "delete", 0],
  ["reset %~objects%", "reset", 0],
] as const;

/**
 * Changes a variable, or anything else that can be changed. Setting something to nothing deletes it. An unset variable
 * counts as zero when added to or removed from.
 * @example
 * set {_lives} to 3
 * remove 1 from {_lives}
 * add "red" to {_teams::*}
 */
export class EffChange extends Effect.of(
  FORMS.map(([pattern]) => pattern),
  { priority: "matches-everything", order: 10 },
) {
  private readonly mode: ChangeMode = FORMS[this.patternIndex][1];
  private readonly target = this.slots[FORMS[this.patternIndex][2]] as Expression;
  private delta: Expression | undefined = undefined;
  private isPlain = false;

  override init(parser: Parser): Verdict {
    const { target, mode } = this;
    const accepted = target.acceptChange(mode);
    const refusal = refusalOfChange(target, mode, parser);
    if (refusal || accepted === undefined) return refusal;
    const delta = this.slots[1 - FORMS[this.patternIndex][2]];
    if (!delta) return true;
    this.delta = parser.convert(delta, accepted);
    this.isPlain = !delta.mayBeSeveral && !delta.keepsKeys;
    return this.delta !== undefined;
  }

  override declare(parser: Parser): void {
    const { target, delta, mode } = this;
    const types = delta ? hintedTypes(delta) : [];
    if (mode === "set" || mode === "delete") hint(parser, target, types);
    else if (mode === "add" && !target.isSingle) hint(parser, target, types, false);
  }

  execute(context: Context): void {
    const { target, delta, mode } = this;
    if (!delta) {
      target.change(context, [], mode);
    } else if (this.isPlain) {
      const value = delta.getSingle(context);
      if (value === undefined) this.changeToNothing(context);
      else target.changeWith(context, value, mode);
    } else {
      const entries = delta.keepsKeys ? delta.getEntries(context) : undefined;
      const values = entries?.map(({ value }) => value) ?? delta.getArray(context);
      if (values.length === 0) this.changeToNothing(context);
      else
        target.change(
          context,
          values,
          mode,
          entries?.map(({ key }) => key),
        );
    }
  }

  override toJavaScript(compiler: Compiler): Code | undefined {
    if (!this.delta || !this.isPlain) return undefined;
    const value = compiler.temporary();
    return compiler.js`
      ${value} = ${compiler.value(this.delta)},
      void (${value} === undefined
        ? ${this}.changeToNothing(${compiler.lateContext})
        : (${this.target.changeToJavaScript(compiler, value, this.mode)}))`;
  }

  private changeToNothing(context: Context): void {
    if (this.mode === "set" && this.target.acceptChange("delete") !== undefined)
      this.target.change(context, [], "delete");
  }
}

/** Sets each value of something to what `replace` makes of it. A list variable keeps its indices and its sublists. */
export function replaceEach(
  target: Expression,
  context: Context,
  replace: (value: unknown, key: string) => unknown,
): void {
  if (target instanceof ExpressionList && target.isAnd) {
    for (const item of target.items) replaceEach(item.source, context, replace);
    return;
  }
  const results = target.getEntries(context).map(({ key, value }) => ({ key, value: replace(value, key) }));
  if (target instanceof ListVariable) {
    const [tree, path] = [target.tree(context), target.path(context)];
    for (const { key, value } of results) tree.set([...path, key], context.types.copy(value));
  } else if (results.length > 0)
    target.change(
      context,
      results.map(({ value }) => value),
      "set",
    );
}
