import type { Code, Compiler } from "../../runtime/compiler/compiler.js";
import type { Context } from "../../runtime/context.js";
import type { Entry } from "../../runtime/variable-list.js";
import type { Type } from "../../types/type.js";
import { type Expression, isPresent } from "../expression.js";
import { TransparentWrapper } from "./wrapper.js";

/** An expression in a slot of another type. Values that cannot be converted are left out. */
export class Converted extends TransparentWrapper {
  constructor(
    wrapped: Expression,
    private readonly targets: readonly Type[],
  ) {
    super(wrapped);
  }

  override getAll(context: Context): unknown[] {
    return this.convertAll(this.wrapped.getAll(context));
  }

  override getArray(context: Context): unknown[] {
    return this.convertAll(this.wrapped.getArray(context));
  }

  override getSingle(context: Context): unknown {
    const value = this.wrapped.getSingle(context);
    return value === undefined ? undefined : this.convert(value);
  }

  override toJavaScript(compiler: Compiler): Code {
    const value = compiler.temporary();
    return compiler.js`
      ${value} = ${compiler.value(this.wrapped)},
      ${value} === undefined || ${this.targets[0].definition}.is(${value}) ? ${value} : ${this}.convert(${value})`;
  }

  /** A value that cannot be converted fails the test: `1 and "a"` are not all even. */
  override check(context: Context, test: (value: unknown) => boolean, isNegated?: boolean): boolean {
    const passes = (value: unknown): boolean => {
      const converted = this.convert(value);
      return converted !== undefined && test(converted);
    };
    return this.wrapped.check(context, passes, isNegated);
  }

  override *iterator(context: Context): Iterable<unknown> {
    for (const { value } of this.entries(context)) yield value;
  }

  override *entries(context: Context): Iterable<Entry> {
    for (const { key, value } of this.wrapped.entries(context)) {
      const converted = this.convert(value);
      if (converted !== undefined) yield { key, value: converted };
    }
  }

  override changeInPlace(context: Context, alter: (value: unknown) => void): void {
    this.wrapped.changeInPlace(context, (value) => {
      const converted = this.convert(value);
      if (converted !== undefined) alter(converted);
    });
  }

  override get possibleTypes(): readonly Type[] {
    return this.targets;
  }

  private convertAll(values: unknown[]): unknown[] {
    return values.map((value) => this.convert(value)).filter(isPresent);
  }

  private convert(value: unknown): unknown {
    const { targets } = this;
    for (const target of targets) if (target.definition.is(value)) return value;
    for (const target of targets) {
      const converted = this.types.conversions.convert(value, target);
      if (converted !== undefined) return converted;
    }
    return undefined;
  }
}
