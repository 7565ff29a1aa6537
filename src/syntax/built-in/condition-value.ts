import type { Context } from "../../runtime/context.js";
import type { Type } from "../../types/type.js";
import type { SyntaxElement } from "../element.js";
import { SingleExpression } from "../expression.js";
import { Origin } from "../match.js";
import type { Condition } from "../statement.js";

/** A condition in a `%=boolean%` slot. */
export class ConditionValue extends SingleExpression<boolean> {
  constructor(readonly condition: Condition) {
    const { engine, line, start, end } = condition.origin;
    super(new Origin(engine, line, start, end));
  }

  getSingle(context: Context): boolean {
    return this.condition.check(context);
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.get("boolean").alone;
  }

  override get parts(): readonly SyntaxElement[] {
    return [this.condition];
  }
}
