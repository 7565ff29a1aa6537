import {
  type Cell,
  type Code,
  type Compiler,
  type Context,
  type Expression,
  ExpressionList,
  type Parser,
  quote,
  SimpleExpression,
  type SyntaxElement,
  type Type,
  type Verdict,
} from "skriptkit";
import { hasLoopIndex } from "../lists/view.js";
import { type Progress, SecFor, SecLoop, SecWhile, type Walk } from "./loops.js";

const walkOf = (element: SyntaxElement): Walk | undefined =>
  element instanceof SecLoop || element instanceof SecFor ? element.walk : undefined;

/** Why words name none of the loops that they fit, if they do not. */
function refusalOf(words: SyntaxElement, loops: readonly unknown[], number: string | undefined): Verdict {
  if (number === undefined && loops.length > 1) {
    return {
      code: "ambiguous-loop",
      message: `${quote(String(words))} could belong to ${loops.length} loops`,
      hint: `write \`${words}-1\` for the outermost, \`${words}-2\` for the next`,
    };
  }
  if (loops[Number(number ?? 1) - 1]) return undefined;
  return {
    code: "outside-loop",
    message: `${quote(String(words))} has no loop that it can belong to`,
    hint: "it can be used only in the block under such a `loop`",
  };
}

/**
 * The value that a loop has reached, or with `loop-index` its index, or those of the `previous` or the `next` round. A
 * type's name works in place of `value`. In nested loops, `-1` names the outermost that fits, `-2` the next, and so on.
 * @example
 * loop {_scores::*}:
 *   set {_line} to "%loop-index%: %loop-value%, after %previous loop-value%"
 */
export class ExprLoopValue extends SimpleExpression.of(
  "object",
  "[the] [current|:previous|:next] loop-<(value|index|[a-z]+(?:[ -][a-z]+)*)(?:-(\\d+))?>",
  { priority: "plain", order: 2, isSingle: true },
) {
  private readonly round = this.hasTag("previous") ? "previous" : this.hasTag("next") ? "next" : "current";
  private walk: Walk | undefined = undefined;
  private isIndex = false;

  override init(parser: Parser): Verdict {
    const [, written, number] = this.regexes[0].groups;
    const name = written.toLowerCase();
    const type = parser.types.byNoun(name)?.type;
    this.isIndex = name === "index";
    const fits = (values: Expression): boolean => {
      if (this.isIndex) return hasLoopIndex(values);
      return name === "value" || values.isLoopOf(name) || (type !== undefined && values.returnType.extends(type));
    };
    const fitting = parser.enclosing.flatMap((element) => walkOf(element) ?? []).filter(({ values }) => fits(values));
    // A loop whose values merely may be of the type is no rival to one whose values are.
    const sure = type ? fitting.filter(({ values }) => values.returnType.extends(type)) : fitting;
    const walks =
      number !== undefined && sure.length < Number(number) ? fitting : sure.length > 0 ? sure : fitting.slice(-1);
    if (walks.length === 0 && name !== "value" && !this.isIndex && !type) return parser.isLenient;
    if (parser.isLenient) return true;
    this.walk = walks[Number(number ?? 1) - 1];
    if (this.round === "next" && this.walk?.isQueue) return "a loop over a queue cannot look ahead";
    if (this.round === "next" && this.walk?.values instanceof ExpressionList)
      return "a loop over a list that is written out cannot look ahead";
    return refusalOf(this, walks, number);
  }

  protected get(context: Context): unknown[] {
    return [this.getSingle(context)];
  }

  override getSingle(context: Context): unknown {
    const progress = this.walk?.progress.get(context);
    const entry = this.round === "current" ? progress?.current : progress?.[this.round];
    return this.isIndex ? entry?.key : entry?.value;
  }

  override toJavaScript(compiler: Compiler): Code | undefined {
    if (!this.walk || this.round !== "current") return undefined;
    const { js } = compiler;
    const entry = js`${compiler.get(this.walk.progress)}?.current`;
    return this.isIndex ? js`${entry}?.key` : js`${entry}?.value`;
  }

  override get possibleTypes(): readonly Type[] {
    if (this.isIndex) return this.types.string.alone;
    return this.walk && !this.walk.isQueue ? this.walk.values.possibleTypes : this.types.object.alone;
  }
}

/**
 * How many rounds a loop has started, from 1.
 * @example
 * loop 3 times:
 *   add loop-iteration to {_numbers::*}
 */
export class ExprLoopIteration extends SimpleExpression.of("integer", "[the] loop(-| )(counter|iteration)[-<\\d+>]", {
  priority: "plain",
}) {
  private progress: Cell<Progress> | undefined = undefined;

  override init(parser: Parser): Verdict {
    const cells = parser.enclosing.flatMap(
      (element) => (element instanceof SecWhile ? element : walkOf(element))?.progress ?? [],
    );
    const number = this.regexes[0]?.text;
    this.progress = cells[Number(number ?? 1) - 1];
    return parser.isLenient || refusalOf(this, cells, number);
  }

  protected get(context: Context): (number | undefined)[] {
    return [this.progress?.get(context)?.count];
  }
}
