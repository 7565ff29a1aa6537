import type { Time } from "../../pattern/slot-spec.js";
import type { Context } from "../../runtime/context.js";
import { weighAll } from "../../runtime/weights.js";
import type { ChangeMode } from "../../types/definitions.js";
import type { Type } from "../../types/type.js";
import type { SyntaxElement } from "../element.js";
import { Expression } from "../expression.js";
import type { Origin } from "../match.js";
import type { Parser } from "../parser.js";

/** `a, b and c`, or `a, b or c`. */
export class ExpressionList<T = unknown> extends Expression<T> {
  constructor(
    origin: Origin,
    readonly items: readonly Expression<T>[],
    private readonly conjunction: "and" | "or",
  ) {
    super(origin);
  }

  getAll(context: Context): T[] {
    return this.gather(context, (item) => item.getAll(context));
  }

  override getArray(context: Context): T[] {
    return this.isAnd ? this.gather(context, (item) => item.getArray(context)) : this.pick(context).getArray(context);
  }

  /** Each item is negated, and not the whole: `a and b are not 1` holds only if neither is. */
  override check(context: Context, test: (value: T) => boolean, isNegated = false): boolean {
    const passes = (item: Expression<T>): boolean => item.check(context, test) !== isNegated;
    return this.isAnd ? this.items.every(passes) : this.items.some(passes);
  }

  override get possibleTypes(): readonly Type[] {
    const types = new Set<Type>();
    for (const item of this.items) for (const type of item.possibleTypes) types.add(type);
    return [...types];
  }

  override get isSingle(): boolean {
    return !this.isAnd && this.items.every((item) => item.isSingle);
  }

  override get isAnd(): boolean {
    return this.conjunction === "and";
  }

  override get parts(): readonly SyntaxElement[] {
    return this.items;
  }

  /** What every item takes. A variable takes anything, so the others decide. */
  override acceptChange(mode: ChangeMode): string | undefined {
    const accepted = this.items.map((item) => item.acceptChange(mode));
    if (accepted.includes(undefined)) return undefined;
    return (
      accepted.find((types) => !types?.startsWith("object")) ??
      accepted.find((types) => types === "object") ??
      accepted[0]
    );
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode, keys?: readonly string[]): void {
    for (const item of this.isAnd ? this.items : [this.pick(context)]) item.change(context, delta, mode, keys);
  }

  override changeInPlace(context: Context, alter: (value: T) => void): void {
    for (const item of this.isAnd ? this.items : [this.pick(context)]) item.changeInPlace(context, alter);
  }

  override setTime(time: Time, parser: Parser): boolean {
    return this.items.map((item) => item.setTime(time, parser)).includes(true);
  }

  override isLoopOf(name: string): boolean {
    return this.items.some((item) => item.isLoopOf(name));
  }

  private gather(context: Context, valuesOf: (item: Expression<T>) => T[]): T[] {
    const values: T[] = [];
    let bytes = 0;
    for (const item of this.items) {
      const more = valuesOf(item);
      bytes += weighAll(more);
      context.reserve(bytes);
      for (const value of more) values.push(value);
    }
    return values;
  }

  private pick(context: Context): Expression<T> {
    return this.items[Math.floor(context.engine.random() * this.items.length)];
  }
}
