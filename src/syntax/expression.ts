import type { Time } from "../pattern/slot-spec.js";
import type { Code, Compiler } from "../runtime/compiler/compiler.js";
import type { Context } from "../runtime/context.js";
import { ScriptError } from "../runtime/script-error.js";
import type { Entry } from "../runtime/variable-list.js";
import { weighAll } from "../runtime/weights.js";
import type { ChangeMode, Changes } from "../types/definitions.js";
import type { ValueOf } from "../types/names.js";
import type { Type } from "../types/type.js";
import { classOf } from "./culprits.js";
import type { Patterns, SyntaxOptions } from "./definition.js";
import { declareSyntax, type SyntaxBase, SyntaxElement } from "./element.js";
import { Match } from "./match.js";
import type { Matched } from "./matched.js";
import type { Parser } from "./parser.js";
import type { Slots, SlotsOf } from "./slots.js";

/** How many entries are collected between two requests for room. */
const ENTRIES_AT_ONCE = 4096;

/** Something that has values. Most expressions extend `SimpleExpression`, which needs only `get`. */
export abstract class Expression<T = unknown, S extends Slots = Slots> extends SyntaxElement<S> {
  /** Declares an expression of a type, with one pattern or several. */
  static of<const Returns extends string, const P extends Patterns>(
    returns: Returns,
    patterns: P,
    options?: SyntaxOptions,
  ): SyntaxBase<Expression<ValueOf<Returns>, SlotsOf<P>> & Matched<P>> {
    return declareSyntax(this, patterns, { ...options, kind: "expression", returns });
  }

  /** Every value that it can stand for: both of `1 or 2`. The array is the caller's to keep. */
  abstract getAll(context: Context): T[];

  /** Its values: both of `1 and 2`, and one of `1 or 2`, at random. */
  getArray(context: Context): T[] {
    const values = this.getAll(context);
    return values.length < 2 || this.isAnd ? values : [values[Math.floor(context.engine.random() * values.length)]];
  }

  /** The value of an expression that has one at most. */
  getSingle(context: Context): T | undefined {
    return this.getArray(context)[0];
  }

  /** Its values for a loop. Override this where they can be made one at a time. */
  iterator(context: Context): Iterable<T> {
    return this.getArray(context);
  }

  /** Its values with their indices, which count from 1 unless it `isKeyed`. */
  *entries(context: Context): Iterable<Entry<T>> {
    let position = 0;
    for (const value of this.iterator(context)) yield { key: String(++position), value };
  }

  /** All of `entries` at once. Use this to collect them: `entries` may never end, and this stops at the limit on values. */
  getEntries(context: Context): Entry<T>[] {
    if (this.isKeyed || this.keepsKeys) {
      const entries: Entry<T>[] = [];
      for (const entry of this.entries(context)) {
        if (entries.push(entry) % ENTRIES_AT_ONCE === 0) context.reserveList(entries.length, "entries");
      }
      return entries;
    }
    const values = this.getArray(context);
    context.reserveList(values.length, "entries");
    return values.map((value, index) => ({ key: String(index + 1), value }));
  }

  /** Tests all values of an "and" list, or any of an "or" list. With no values, the test fails. */
  check(context: Context, test: (value: T) => boolean, isNegated = false): boolean {
    const values = this.getAll(context);
    context.engine.work(values.length);
    const holds = this.isAnd
      ? values.length > 0 && values.every((value) => test(value))
      : values.some((value) => test(value));
    return holds !== isNegated;
  }

  /** The types that its values can have. Override this where they depend on the slots. */
  get possibleTypes(): readonly Type[] {
    return this.types.allNamed(this.declared?.returns ?? "object").types;
  }

  /** The nearest type that all its values have. */
  get returnType(): Type {
    return this.types.commonType(this.possibleTypes);
  }

  /** Whether it has one value at most. Unless it says otherwise, it has when its slots have. */
  get isSingle(): boolean {
    const { isSingle, returns = "object" } = this.declared ?? {};
    return isSingle ?? (!this.types.allNamed(returns).isPlural && this.slots.every((slot) => slot?.isSingle ?? true));
  }

  /** Whether it can be looped over. Where the number of values is unknown, both this and `isSingle` hold. */
  get mayBeSeveral(): boolean {
    return !this.isSingle || this.slots.some((slot) => slot?.isSingle && slot.mayBeSeveral);
  }

  /** Whether it stands for all its values, and not for any one of them. */
  get isAnd(): boolean {
    return true;
  }

  /** Whether its values have indices of their own, as a list variable's have. */
  get isKeyed(): boolean {
    return false;
  }

  /** Whether those indices go along when the values are put in a list. */
  get keepsKeys(): boolean {
    return false;
  }

  /** Whether it fills a slot that the script left out. */
  get isDefault(): boolean {
    return false;
  }

  /** The expression as it was parsed, before any conversion. */
  get source(): Expression {
    return this;
  }

  /** The types that a change in this mode takes, written as in a slot, or nothing if it cannot be changed so. */
  acceptChange(mode: ChangeMode): string | undefined {
    const { changes } = this;
    if (changes?.[mode] && this.change !== Expression.prototype.change) return changes[mode];
    const byType = this.returnType.inherited("changer")?.accepts[mode];
    if (changes?.[mode] && !byType && this.changeWith === Expression.prototype.changeWith) {
      const message = `${classOf(this)} has \`changes\`, but no \`change\` to make them`;
      throw new ScriptError({ code: "addon-error", message, hint: "override `change(context, delta, mode)`" });
    }
    return changes ? changes[mode] : byType;
  }

  /** Declare this, and override `change`, to make an expression changeable. Else its type's changer is used. */
  declare readonly changes?: Changes;

  /** Makes a change. The last argument has the indices of `delta`, when that `keepsKeys`. */
  change(context: Context, delta: readonly unknown[], mode: ChangeMode, _keys?: readonly string[]): void {
    if (mode === "add") context.retain(delta);
    this.returnType.inherited("changer")?.change(this.getArray(context), delta, mode, this.types.environment);
  }

  /** `change` with one value. Variables override it, to spare their most common change an array. */
  changeWith(context: Context, value: unknown, mode: ChangeMode): void {
    this.change(context, [value], mode);
  }

  /** What `changeWith` does, for the `toJavaScript` of a statement. `value` may be read several times. */
  changeToJavaScript({ js }: Compiler, value: Code, mode: ChangeMode): Code {
    return js`${this}.changeWith(context, ${value}, ${mode})`;
  }

  /**
   * Lets `alter` change each value. Values that are handed out as copies, such as items and vectors, are then put back,
   * so that the change reaches their source.
   */
  changeInPlace(context: Context, alter: (value: T) => void): void {
    const values = this.getArray(context);
    for (const value of values) alter(value);
    const { types } = context;
    const accepted = this.acceptChange("set");
    if (accepted === undefined || values.length === 0 || (values.length > 1 && !types.allNamed(accepted).isPlural))
      return;
    const takes = (type: Type): boolean => types.allNamed(accepted).types.some((target) => type.extends(target));
    const isCopy = (type: Type): boolean => type.inherited("copy") !== undefined && takes(type);
    if (values.every((value) => isCopy(types.typeOf(value)))) this.change(context, values, "set");
  }

  /** Asks for its state before or after the event, while parsing. Override this, and say whether it has one. */
  setTime(_time: Time, _parser: Parser): boolean {
    return false;
  }

  /** Whether `loop-<name>` means a loop over this, apart from `loop-value` and the names of its type. */
  isLoopOf(_name: string): boolean {
    return false;
  }

  /** Gives something cheaper with the same meaning, such as a `Literal`. The parser calls it after `init`. */
  simplify(): Expression<T> {
    return this;
  }

  private get declared(): { readonly returns?: string; readonly isSingle?: boolean } | undefined {
    return this.origin instanceof Match ? this.origin.syntax.definition : undefined;
  }
}

/** An expression that works out all its values in one method. */
export abstract class SimpleExpression<T = unknown, S extends Slots = Slots> extends Expression<T, S> {
  static override of<const Returns extends string, const P extends Patterns>(
    returns: Returns,
    patterns: P,
    options?: SyntaxOptions,
  ): SyntaxBase<SimpleExpression<ValueOf<Returns>, SlotsOf<P>> & Matched<P>> {
    return declareSyntax(this, patterns, { ...options, kind: "expression", returns });
  }

  /** Its values. Those that are `undefined` are left out. */
  protected abstract get(context: Context): readonly (T | undefined)[];

  getAll(context: Context): T[] {
    const values = this.get(context);
    context.reserve(weighAll(values));
    return values.filter(isPresent);
  }
}

/** Addons written in JavaScript give `null` as readily as `undefined`. */
export function isPresent<T>(value: T | undefined | null): value is T {
  return value !== undefined && value !== null;
}

/** The base of the parser's own expressions that have one value at most, and so can skip the arrays. */
export abstract class SingleExpression<T = unknown> extends Expression<T> {
  abstract override getSingle(context: Context): T | undefined;

  getAll(context: Context): T[] {
    const value = this.getSingle(context);
    return value === undefined ? [] : [value];
  }

  override get isSingle(): boolean {
    return true;
  }
}
