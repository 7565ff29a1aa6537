import type { Time } from "../../pattern/slot-spec.js";
import type { Context } from "../../runtime/context.js";
import type { Entry } from "../../runtime/variable-list.js";
import type { ChangeMode } from "../../types/definitions.js";
import type { ValueOf } from "../../types/names.js";
import type { Type } from "../../types/type.js";
import type { Patterns, SyntaxOptions } from "../definition.js";
import { declareSyntax, type SyntaxBase, type SyntaxElement } from "../element.js";
import { Expression } from "../expression.js";
import type { Origin } from "../match.js";
import type { Matched } from "../matched.js";
import type { Parser } from "../parser.js";
import type { Slots, SlotsOf } from "../slots.js";

/** An expression that is another in all that it does not override. That is its first slot, unless `init` sets it. */
export abstract class WrapperExpression<T = unknown, S extends Slots = Slots> extends Expression<T, S> {
  static override of<const Returns extends string, const P extends Patterns>(
    returns: Returns,
    patterns: P,
    options?: SyntaxOptions,
  ): SyntaxBase<WrapperExpression<ValueOf<Returns>, SlotsOf<P>> & Matched<P>> {
    return declareSyntax(this, patterns, { ...options, kind: "expression", returns });
  }

  protected wrapped: Expression<T> = this.slots[0] as Expression<T>;

  getAll(context: Context): T[] {
    return this.wrapped.getAll(context);
  }

  override iterator(context: Context): Iterable<T> {
    return this.isAnd ? this.wrapped.iterator(context) : this.getArray(context);
  }

  override entries(context: Context): Iterable<Entry<T>> {
    return this.isKeyed ? this.wrapped.entries(context) : super.entries(context);
  }

  override get possibleTypes(): readonly Type[] {
    return this.wrapped.possibleTypes;
  }

  override get isSingle(): boolean {
    return this.wrapped.isSingle;
  }

  override get mayBeSeveral(): boolean {
    return !this.isSingle || (this.wrapped.isSingle && this.wrapped.mayBeSeveral);
  }

  override get isAnd(): boolean {
    return this.wrapped.isAnd;
  }

  override get isKeyed(): boolean {
    return this.wrapped.isKeyed;
  }

  override get keepsKeys(): boolean {
    return this.wrapped.keepsKeys;
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return this.wrapped.acceptChange(mode);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode, keys?: readonly string[]): void {
    this.wrapped.change(context, delta, mode, keys);
  }

  override changeInPlace(context: Context, alter: (value: T) => void): void {
    this.wrapped.changeInPlace(context, alter);
  }

  override setTime(time: Time, parser: Parser): boolean {
    return this.wrapped.setTime(time, parser);
  }

  override isLoopOf(name: string): boolean {
    return this.wrapped.isLoopOf(name);
  }
}

/** A wrapper of the parser's own, which a script does not see. */
export abstract class TransparentWrapper extends WrapperExpression {
  constructor(wrapped: Expression, origin: Origin = wrapped.origin) {
    super(origin);
    this.wrapped = wrapped;
  }

  override get source(): Expression {
    return this.wrapped.source;
  }

  override get parts(): readonly SyntaxElement[] {
    return [this.wrapped];
  }
}

/** What fills a slot that was left out. */
export class DefaultValue extends TransparentWrapper {
  override get isDefault(): boolean {
    return true;
  }
}

/** What fills a slot that was left out and has no default. */
export class NoValue extends Expression {
  constructor(
    origin: Origin,
    private readonly wanted: readonly Type[],
  ) {
    super(origin);
  }

  getAll(): unknown[] {
    return [];
  }

  override get possibleTypes(): readonly Type[] {
    return this.wanted;
  }

  override get isDefault(): boolean {
    return true;
  }
}
