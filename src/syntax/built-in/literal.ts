import type { Code, Compiler } from "../../runtime/compiler/compiler.js";
import type { Type } from "../../types/type.js";
import { SingleExpression } from "../expression.js";
import type { Origin } from "../match.js";

/** A value that is known while parsing. `simplify` can give one: `new Literal(this.origin, value)`. */
export class Literal<T = unknown> extends SingleExpression<T> {
  constructor(
    origin: Origin,
    readonly value: T,
    private readonly type: Type = origin.engine.types.typeOf(value),
  ) {
    super(origin);
  }

  /** A mutable value is copied, so that no run changes what the next one reads. */
  getSingle(): T {
    const { value } = this;
    return typeof value === "object" ? ((this.type.inherited("copy")?.(value) as T | undefined) ?? value) : value;
  }

  override toJavaScript({ js }: Compiler): Code | undefined {
    return typeof this.value === "object" ? undefined : js`${this.value}`;
  }

  override get possibleTypes(): readonly Type[] {
    return this.type.alone;
  }

  override acceptChange(): undefined {
    return undefined;
  }
}
