import {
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

/** Some of another expression's values, or all in another order. They keep their types, and a loop sees their indices. */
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
    return this.isKeyed ? this.select(context) : super.entries(context);
  }

  override get possibleTypes(): readonly Type[] {
    return this.list.possibleTypes;
  }

  override get isKeyed(): boolean {
    return this.list.isKeyed && !this.isSingle;
  }

  override isLoopOf(name: string): boolean {
    return this.list.isLoopOf(name);
  }
}
