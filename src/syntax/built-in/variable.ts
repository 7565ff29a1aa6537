import type { Code, Compiler } from "../../runtime/compiler/compiler.js";
import { onNumbers } from "../../runtime/compiler/numbers.js";
import type { Context } from "../../runtime/context.js";
import type { Frame } from "../../runtime/frame.js";
import type { Key } from "../../runtime/key-order.js";
import type { Entry, ReadonlyList } from "../../runtime/variable-list.js";
import type { Address, Path, Variables } from "../../runtime/variables.js";
import { narrow } from "../../source/line.js";
import { defineSymbolKind, type Mention } from "../../source/symbols.js";
import type { ChangeMode } from "../../types/definitions.js";
import type { Type } from "../../types/type.js";
import type { SyntaxElement } from "../element.js";
import { Expression, isPresent } from "../expression.js";
import type { Origin } from "../match.js";
import type { Piece } from "./text.js";
import { changedValue } from "./variable-changes.js";
import { VariableName } from "./variable-name.js";

/** `{name}`, `{_local}` or `{list::*}`. */
export abstract class Variable extends Expression {
  /** The kind of their names, for an element that brings a variable into being, as a parameter does. */
  static readonly names = defineSymbolKind<never>("variable");

  /** The types that it is known to hold, in a script that uses type hints. */
  declare hint?: readonly Type[];
  /** @internal What to do if that is wrong. */
  declare remedy?: string;

  constructor(
    origin: Origin,
    protected readonly name: VariableName,
  ) {
    super(origin);
  }

  get isLocal(): boolean {
    return this.name.isLocal;
  }

  /** Its name with each `%…%` filled in. */
  path(context: Context): Path {
    return this.name.path(context);
  }

  /** The variables that it is among, for a list. */
  tree(context: Context): Variables {
    return this.name.isLocal ? context.locals : context.engine.variables;
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.object.alone;
  }

  override get parts(): readonly SyntaxElement[] {
    return this.name.parts;
  }

  /** Its name up to the first `::` or `%`, which all the variables of one list share, and without a local's `_`. */
  override mentions(): readonly Mention[] {
    const { line, start, text } = narrow(this.origin, 1, this.origin.text.length - 1);
    const from = Number(this.isLocal);
    const [name] = text.slice(from).split(/::|%/, 1);
    const span = line.span(start + from, start + from + name.length);
    return [{ kind: Variable.names, name: name.toLowerCase(), span, reach: this.isLocal ? "structure" : "project" }];
  }

  /** @internal */
  static create(origin: Origin, pieces: readonly Piece[], frame: Frame): Variable {
    const name = new VariableName(pieces);
    if (name.isList) return new ListVariable(origin, name);
    return name.isLocal && name.fixed?.length === 1
      ? new SlotVariable(origin, name, frame.slotOf(name.fixed[0]))
      : new SingleVariable(origin, name);
  }
}

function templatesOf({ script, engine }: Context): string[] {
  const templates: string[] = [];
  for (const { defaultValues } of [script, ...engine.scripts])
    for (const name of defaultValues.keys()) if (name.includes("<")) templates.push(name);
  return templates;
}

class SingleVariable extends Variable {
  getAll(context: Context): unknown[] {
    const value = this.getSingle(context);
    return value === undefined ? [] : [value];
  }

  override getSingle(context: Context): unknown {
    return this.read(context, this.name.address(context));
  }

  override toJavaScript(compiler: Compiler): Code {
    return compiler.js`${this}.read(context, ${this.name.toJavaScript(compiler)})`;
  }

  override get isSingle(): boolean {
    return true;
  }

  override acceptChange(mode: ChangeMode): string {
    return mode === "set" ? "object" : "objects";
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    this.changeAt(context, this.name.address(context), delta, mode);
  }

  override changeToJavaScript(compiler: Compiler, value: Code, mode: ChangeMode): Code {
    return compiler.js`${this}.changeAt(context, ${this.name.toJavaScript(compiler)}, [${value}], ${mode})`;
  }

  /** The value is set again, so that a store hears of the change. */
  override changeInPlace(context: Context, alter: (value: unknown) => void): void {
    const path = this.name.address(context);
    const value = this.read(context, path);
    if (value === undefined) return;
    alter(value);
    this.write(context, path, value);
  }

  private changeAt(context: Context, path: Address, delta: readonly unknown[], mode: ChangeMode): void {
    if (mode === "add") context.retain(delta);
    const from = mode === "set" ? undefined : this.read(context, path);
    const value = changedValue(context.types, from, delta, mode);
    const { variables } = context.engine;
    if (variables.onIntent && !this.name.isLocal && mode !== "set" && mode !== "delete" && mode !== "reset") {
      variables.set(path, value, { kind: mode === "add" ? "add" : "subtract", from, amounts: delta });
    } else this.write(context, path, value);
  }

  private write(context: Context, path: Address, value: unknown): void {
    if (this.name.isLocal) context.setLocal(path, value);
    else context.engine.variables.set(path, value);
  }

  private read(context: Context, path: Address): unknown {
    if (this.name.isLocal) return context.getLocal(path);
    return context.engine.variables.get(path) ?? this.defaultValue(context);
  }

  /** A script that declares any default sees the templates of all scripts, which are global variables. */
  private defaultValue(context: Context): unknown {
    const { script, engine, types } = context;
    if (this.name.fixed || script.defaultValues.size === 0) return undefined;
    for (const name of this.name.forms(context, templatesOf(context))) {
      const value = engine.variables.get(name);
      if (value !== undefined) return types.copy(value);
    }
    return undefined;
  }
}

/** A local variable with a fixed name, which needs no look-up. */
class SlotVariable extends SingleVariable {
  constructor(
    origin: Origin,
    name: VariableName,
    readonly slot: number,
  ) {
    super(origin, name);
  }

  override getSingle(context: Context): unknown {
    return context.slots[this.slot];
  }

  override toJavaScript(compiler: Compiler): Code {
    return compiler.get(this);
  }

  override changeWith(context: Context, value: unknown, mode: ChangeMode): void {
    const { slots, types } = context;
    const current = slots[this.slot];
    if (mode === "set") context.setSlot(this.slot, types.copy(value));
    // Counting is most of what loops do.
    else if (mode === "add" && typeof current === "number" && typeof value === "number" && types.plus) {
      slots[this.slot] = types.plus.onNumbers(current, value);
    } else this.change(context, [value], mode);
  }

  override changeToJavaScript(compiler: Compiler, value: Code, mode: ChangeMode): Code {
    const { js } = compiler;
    const otherwise = js`${this}.changeWith(${compiler.lateContext}, ${value}, ${mode})`;
    if (mode === "set") return js`typeof ${value} === "number" ? ${compiler.set(this, value)} : ${otherwise}`;
    const operator = mode === "add" ? this.types.plus : mode === "remove" ? this.types.minus : undefined;
    if (!operator?.isNative) return otherwise;
    const current = compiler.temporary();
    return js`typeof ${value} === "number" && typeof (${current} = ${compiler.get(this)}) === "number"
      ? ${compiler.set(this, onNumbers(compiler, operator, current, value))}
      : ${otherwise}`;
  }
}

function keysOf(list: ReadonlyList, context: Context): readonly string[] {
  context.engine.work(list.size);
  context.reserveList(list.size, "entries");
  return list.keys();
}

/** Most loops never ask for the index, and writing it out would be most of a round's work. */
class LazyEntry implements Entry {
  constructor(
    private readonly index: Key,
    readonly value: unknown,
  ) {}

  get key(): string {
    return String(this.index);
  }
}

/** `{list::*}` */
export class ListVariable extends Variable {
  /** What it holds, with the lists below it. */
  list(context: Context): ReadonlyList | undefined {
    return this.tree(context).list(this.path(context));
  }

  getAll(context: Context): unknown[] {
    const list = this.list(context);
    if (list) context.reserveList(list.size, list.isSequence ? "values" : "entries");
    return list?.values() ?? [];
  }

  override *entries(context: Context): Iterable<Entry> {
    const next = this.cursor(context);
    for (let entry = next(); entry; entry = next()) yield { key: entry.key, value: entry.value };
  }

  /**
   * Gives its next entry at each call, faster than `entries` does. The keys are those that it has now. Each value is read
   * when its turn comes, so a loop skips what it has deleted.
   */
  cursor(context: Context): () => Entry | undefined {
    const [tree, path] = [this.tree(context), this.path(context)];
    const list = tree.list(path);
    const size = list?.size ?? 0;
    const keys = !list || list.isSequence ? undefined : keysOf(list, context);
    let index = 0;
    return () => {
      while (index < size) {
        const key = keys ? keys[index++] : ++index;
        const value = tree.list(path)?.get(key);
        if (value !== undefined) return new LazyEntry(key, value);
      }
      return undefined;
    };
  }

  override get isSingle(): boolean {
    return false;
  }

  override get isKeyed(): boolean {
    return true;
  }

  override isLoopOf(name: string): boolean {
    return name === "var" || name === "variable";
  }

  override changeInPlace(context: Context, alter: (value: unknown) => void): void {
    const path = this.path(context);
    for (const { key, value } of this.entries(context)) {
      alter(value);
      this.tree(context).set([...path, key], value);
    }
  }

  override acceptChange(): string {
    return "objects";
  }

  override changeWith(context: Context, value: unknown, mode: ChangeMode): void {
    if (mode === "add" && isPresent(value)) this.tree(context).append(this.path(context), context.types.copy(value));
    else this.change(context, [value], mode);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode, keys?: readonly string[]): void {
    const { types } = context;
    const tree = this.tree(context);
    const path = this.path(context);
    if (mode === "set" || mode === "delete") tree.deleteList(path);
    if (mode === "set" && keys) {
      delta.forEach((value, index) => {
        tree.set([...path, ...keys[index].toLowerCase().split("::")], types.copy(value));
      });
    } else if (mode === "set" || mode === "add") {
      for (const value of delta) if (isPresent(value)) tree.append(path, types.copy(value));
    } else if (mode === "reset") {
      this.changeInPlace(context, (value) => changedValue(types, value, delta, mode));
    } else if (mode !== "delete") {
      for (const unwanted of delta) {
        const list = tree.list(path);
        for (const key of list ? keysOf(list, context) : []) {
          if (!types.areEqual(list?.get(key), unwanted)) continue;
          tree.set([...path, key], undefined, { kind: "remove" });
          if (mode === "remove") break;
        }
      }
    }
  }
}
