import type { Code, Compiler } from "../../runtime/compiler/compiler.js";
import { onNumbers } from "../../runtime/compiler/numbers.js";
import type { Context } from "../../runtime/context.js";
import type { Arithmetic } from "../../types/arithmetic.js";
import type { Type } from "../../types/type.js";
import type { SyntaxElement } from "../element.js";
import { type Expression, SingleExpression } from "../expression.js";
import type { Origin } from "../match.js";

/** `left + right`, for any operator. */
export class Calculation extends SingleExpression {
  constructor(
    origin: Origin,
    private readonly left: Expression,
    readonly operator: Arithmetic,
    private readonly right: Expression,
    private readonly results: readonly Type[],
  ) {
    super(origin);
  }

  getSingle(context: Context): unknown {
    const left = this.left.getSingle(context);
    const right = this.right.getSingle(context);
    if (typeof left === "number" && typeof right === "number") return this.operator.onNumbers(left, right);
    return this.onOthers(context, left, right);
  }

  override toJavaScript(compiler: Compiler): Code {
    const [left, right] = [compiler.temporary(), compiler.temporary()];
    return compiler.js`
      ${left} = ${compiler.value(this.left)},
      ${right} = ${compiler.value(this.right)},
      typeof ${left} === "number" && typeof ${right} === "number"
        ? ${onNumbers(compiler, this.operator, left, right)}
        : ${this}.onOthers(${compiler.lateContext}, ${left}, ${right})`;
  }

  private onOthers(context: Context, left: unknown, right: unknown): unknown {
    // An unset value counts as zero, but a calculation that failed does not.
    if (left === undefined && this.left instanceof Calculation) return undefined;
    if (right === undefined && this.right instanceof Calculation) return undefined;
    const result = this.operator.calculate(left ?? zeroOf(this.left), right ?? zeroOf(this.right));
    if (typeof result === "string") context.reserveText(result.length);
    return result;
  }

  override get possibleTypes(): readonly Type[] {
    return this.results;
  }

  override get parts(): readonly SyntaxElement[] {
    return [this.left, this.right];
  }

  override acceptChange(): undefined {
    return undefined;
  }
}

const zeroOf = (operand: Expression): unknown => operand.returnType.inherited("zero");
