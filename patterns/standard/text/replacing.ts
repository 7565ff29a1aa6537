import {
  type Context,
  Effect,
  type Expression,
  ExpressionList,
  ListVariable,
  quote,
  type Type,
  type TypeSystem,
  type Verdict,
} from "skriptkit";
import { checkRegexes, findPlain, scriptRegex } from "./regex/in-scripts.js";
import { replaceAt } from "./regex/regex.js";

type Rewrite = (text: string) => string;

/** The type as which an expression can be set to a text: one that texts have, or else styled text. */
function textTypeOf(target: Expression, types: TypeSystem): Type | undefined {
  const accepted = target.acceptChange("set");
  const all = accepted ? types.allNamed(accepted).types : [];
  const isStyled = (type: Type): boolean =>
    types.conversions.hasRoute(types.string, type) && types.conversions.hasRoute(type, types.string);
  return all.find((type) => types.string.extends(type)) ?? all.find(isStyled);
}

/** Rewrites the texts of an expression where they stand. A list keeps its indices, and its other values. */
function rewriteTexts({ source }: Expression, context: Context, rewrite: Rewrite): void {
  const rewritten = (value: unknown): unknown => {
    const text = context.types.convert(value, context.types.string);
    return typeof text === "string" ? rewrite(text) : value;
  };
  const asAccepted = (value: unknown): unknown =>
    context.types.convert(value, textTypeOf(source, context.types) ?? "object") ?? value;
  if (source instanceof ExpressionList) {
    for (const item of source.items) rewriteTexts(item, context, rewrite);
  } else if (source instanceof ListVariable) {
    const [tree, path] = [source.tree(context), source.path(context)];
    for (const { key, value } of source.entries(context)) tree.set([...path, key], rewritten(value));
  } else {
    const values = source.getAll(context);
    if (values.length > 0) source.change(context, values.map(rewritten).map(asAccepted), "set");
  }
}

/**
 * Replaces parts of the text in a variable, or in anything else that can be set. Plain texts are found in any letter
 * case unless told otherwise. After `regex replace`, `$1` in the replacement stands for the first group.
 * @example
 * set {_line} to "Dear NAME, order 12 is ready"
 * replace all "NAME" with "Ada" in {_line} with case sensitivity
 * regex replace "(\d+)" in {_line} with "no. $1"
 */
export class EffReplace extends Effect.of([
  "replace [all|every|first:[the] first] %strings% in %strings% with %string% [case:with case sensitivity]",
  "replace [all|every|first:[the] first] %strings% with %string% in %strings% [case:with case sensitivity]",
  "(replace [with|using] regex|regex replace) %strings% in %strings% with %string%",
  "(replace [with|using] regex|regex replace) %strings% with %string% in %strings%",
]) {
  private readonly isRegex = this.patternIndex > 1;
  private readonly target = this.slots[1 + (this.patternIndex % 2)];
  private readonly replacement = this.slots[2 - (this.patternIndex % 2)];

  override init(): Verdict {
    const { target } = this;
    if (textTypeOf(target.source, this.types)) return !this.isRegex || checkRegexes(this.slots[0]);
    return {
      code: "cannot-change",
      message: `${quote(String(target))} cannot be set to a text, so nothing can be replaced in it`,
      hint: "put it in a variable first",
      where: target.origin,
    };
  }

  execute(context: Context): void {
    const replacement = this.replacement.getSingle(context);
    if (replacement === undefined) return;
    const steps = this.slots[0].getAll(context).map((wanted) => this.replacing(wanted, replacement, context));
    if (steps.length > 0) rewriteTexts(this.target, context, (text) => steps.reduce((done, step) => step(done), text));
  }

  private replacing(wanted: string, replacement: string, context: Context): Rewrite {
    if (this.isRegex) {
      const regex = scriptRegex(wanted, this.slots[0], context);
      return (text) => regex?.replace(text, replacement, context) ?? text;
    }
    return (text) => {
      context.reserveText(text.length);
      const matches = findPlain(text, wanted, !this.hasTag("case"));
      if (!this.hasTag("first")) return replaceAt(text, matches, () => replacement, context);
      const [first] = matches;
      return first ? replaceAt(text, [first], () => replacement, context) : text;
    };
  }
}
