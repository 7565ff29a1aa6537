import {
  type ChangeMode,
  type Context,
  type Entry,
  Expression,
  type SlotsOf,
  type SyntaxBase,
  type SyntaxOptions,
  type Type,
  type ValueOf,
} from "skriptkit";

type Patterns = string | readonly string[];

/** Whether a loop over these values has a `loop-index`. A reordered list has one, though it has no indices otherwise. */
export const hasLoopIndex = (values: Expression): boolean =>
  values.source instanceof ListView ? values.isLoopOf("index") : values.isKeyed || values.isLoopOf("index");

/** Some of another expression's values. They keep their types and their indices. */
export abstract class ListView<T = unknown, S extends SlotsOf<string> = SlotsOf<string>> extends Expression<T, S> {
  static override of<const Returns extends string, const P extends Patterns>(
    returns: Returns,
    patterns: P,
    options?: SyntaxOptions,
  ): SyntaxBase<ListView<ValueOf<Returns>, SlotsOf<P>>> {
    return super.of(returns, patterns, options) as SyntaxBase<ListView<ValueOf<Returns>, SlotsOf<P>>>;
  }

  /** The values that it shows, with the indices that they have in `list`. */
  protected abstract select(context: Context): Entry<T>[];

  /** The last slot, unless a subclass says otherwise. */
  protected get list(): Expression<T> {
    return this.slots.at(-1) as Expression<T>;
  }

  getAll(context: Context): T[] {
    return this.select(context).map(({ value }) => value);
  }

  override entries(context: Context): Iterable<Entry<T>> {
    return this.showsKeys ? this.select(context) : super.entries(context);
  }

  override getEntries(context: Context): Entry<T>[] {
    return this.showsKeys ? this.select(context) : super.getEntries(context);
  }

  override get possibleTypes(): readonly Type[] {
    return this.list.possibleTypes;
  }

  override get isKeyed(): boolean {
    return this.list.isKeyed;
  }

  override get keepsKeys(): boolean {
    return this.isKeyed && this.list.keepsKeys;
  }

  override isLoopOf(name: string): boolean {
    return name === "index" ? this.isKeyed : this.list.isLoopOf(name);
  }

  private get showsKeys(): boolean {
    return this.isKeyed || this.isLoopOf("index");
  }
}

/** All of another expression's values in another order. Only `loop-index` still sees the indices that they had. */
export abstract class ReorderedList extends ListView {
  override get isKeyed(): boolean {
    return false;
  }

  override isLoopOf(name: string): boolean {
    return name === "index" ? hasLoopIndex(this.list) : super.isLoopOf(name);
  }
}

/** Another expression's values, which can be changed through it. */
export abstract class TransparentList extends ListView {
  override get isSingle(): boolean {
    return this.list.isSingle;
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return this.list.acceptChange(mode);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode, keys?: readonly string[]): void {
    this.list.change(context, delta, mode, keys);
  }
}
