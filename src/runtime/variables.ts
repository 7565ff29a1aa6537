import type { Key } from "./key-order.js";
import type { Memory } from "./memory.js";
import { type Entry, type ReadonlyList, VariableList } from "./variable-list.js";
import { WEIGHTS, weigh } from "./weights.js";

/** A variable's name in lower case, split at each `::`. The path of `{a::b::*}` is that of `{a::b}`. */
export type Path = readonly string[];

/** A path in which whole numbers need not be written out. */
export type Address = readonly Key[];

const pathOf = <Keys extends Address>(name: Keys | string): Keys | Path =>
  typeof name === "string" ? name.toLowerCase().split("::") : name;

const LARGE_VALUE = 1024;

type Watcher = (path: Path, value: unknown) => void;

/**
 * What a change means beyond the value that it leaves. Engines that share a store exchange these, since "add 1" can be
 * done again on another engine's newer value, and "it is now 6" cannot.
 */
export type Intent =
  | { readonly kind: "set" | "default" | "append" | "remove" | "clear" }
  | { readonly kind: "add" | "subtract"; readonly from: unknown; readonly amounts: readonly unknown[] };

/** A tree of variables. A name is given as a script writes it, without braces and without the `::*` of a list. */
export class Variables {
  private readonly root = new VariableList();
  private watchers: readonly Watcher[] = [];
  /**
   * Names whose values are in a store and cannot be restored yet. They are not set, but appending passes them over,
   * and watchers hear of them when their list is deleted.
   */
  reserved: Variables | undefined = undefined;
  /** @internal Hears of each change before it is made, and may refuse it by throwing. It is set only beside a watcher. */
  onIntent: ((path: Path, intent: Intent) => void) | undefined = undefined;

  /** @param memory is asked for room before each value is set */
  constructor(private readonly memory?: Memory) {}

  get(name: Address | string): unknown {
    const path = pathOf(name);
    return this.find(path, path.length - 1)?.get(path[path.length - 1]);
  }

  /** Setting nothing deletes the value, and leaves the list of the same name. */
  set(name: Address | string, value: unknown, intent?: Intent): void {
    const path = pathOf(name);
    this.onIntent?.(path.map(String), intent ?? { kind: "set" });
    const depth = path.length - 1;
    if (value !== undefined) {
      this.memory?.take(this.growthOf(path, value));
      this.ensure(path, depth).set(path[depth], value);
    } else {
      this.find(path, depth)?.set(path[depth], undefined);
      this.prune(path, depth);
    }
    if (this.watchers.length > 0) this.notify(path.map(String), value);
  }

  /** Sets a variable that has no value. On a shared store, one that another engine has given it meanwhile stays. */
  setDefault(name: Path | string, value: () => unknown): void {
    if ((this.get(name) ?? this.reserved?.get(name)) === undefined) this.set(name, value(), { kind: "default" });
  }

  list(name: Path | string): ReadonlyList | undefined {
    const path = pathOf(name);
    return this.find(path, path.length);
  }

  /** Puts a value at a list's first free position, and gives that position. */
  append(name: Path | string, value: unknown): number {
    const path = pathOf(name);
    this.memory?.take(WEIGHTS.value + weigh(value));
    this.onIntent?.(path, { kind: "append" });
    const position = this.ensure(path, path.length).append(value, this.reserved?.list(path));
    if (this.watchers.length > 0) this.notify([...path, String(position)], value);
    return position;
  }

  /** Deletes a list and all the lists below it. */
  deleteList(name: Path | string): void {
    const path = pathOf(name);
    const depth = path.length - 1;
    this.onIntent?.(path, { kind: "clear" });
    const deleted = this.watchers.length > 0 ? [this.list(path), this.reserved?.list(path)] : [];
    this.find(path, depth)?.deleteList(path[depth]);
    this.prune(path, depth);
    for (const list of deleted) this.notifyOfDeletion(path, list);
  }

  /** Every value below a list, or with no name every variable, in order. A key is the rest of the name: `a::b`. */
  entries(name: Path | string = []): Entry[] {
    const entries: Entry[] = [];
    const collect = (list: ReadonlyList | undefined, prefix: string): void => {
      for (const key of list?.allKeys() ?? []) {
        const value = list?.get(key);
        if (value !== undefined) entries.push({ key: prefix + key, value });
        collect(list?.list(key), `${prefix}${key}::`);
      }
    };
    collect(this.list(name), "");
    return entries;
  }

  /** Tells `watcher` of each value that is set, or deleted (as `undefined`), until the result is called. */
  watch(watcher: Watcher): () => void {
    this.watchers = [...this.watchers, watcher];
    return () => {
      this.watchers = this.watchers.filter((other) => other !== watcher);
    };
  }

  /** @internal */
  countContents(count: (value: unknown) => void): number {
    let bytes = 0;
    const lists = [this.root];
    for (let list = lists.pop(); list; list = lists.pop()) bytes += list.survey(count, lists);
    return bytes;
  }

  /** A long text counts only for what it adds, or building one piece by piece would call for one census after another. */
  private growthOf(path: Address, value: unknown): number {
    const bytes = weigh(value);
    const growth = bytes > LARGE_VALUE ? Math.max(bytes - weigh(this.get(path)), 0) : bytes;
    return WEIGHTS.entry + weigh(path[path.length - 1]) + growth;
  }

  private notify(path: Path, value: unknown): void {
    for (const watcher of this.watchers) watcher(path, value);
  }

  private notifyOfDeletion(path: Path, list: ReadonlyList | undefined): void {
    for (const key of list?.allKeys() ?? []) {
      if (list?.get(key) !== undefined) this.notify([...path, key], undefined);
      const below = list?.list(key);
      if (below) this.notifyOfDeletion([...path, key], below);
    }
  }

  private find(path: Address, depth: number): VariableList | undefined {
    let list: VariableList | undefined = this.root;
    for (let index = 0; list && index < depth; index++) list = list.list(path[index]);
    return list;
  }

  private ensure(path: Address, depth: number): VariableList {
    let list = this.root;
    let index = 0;
    for (; index < depth; index++) {
      const below = list.list(path[index]);
      if (!below) break;
      list = below;
    }
    if (index === depth) return list;
    // Room for all is asked for first, so that a refusal leaves no empty list behind.
    let bytes = 0;
    for (let level = index; level < depth; level++) bytes += WEIGHTS.list + weigh(path[level]);
    this.memory?.take(bytes);
    for (; index < depth; index++) list = list.addList(path[index]);
    return list;
  }

  /** An empty list is not set, so it must not show among the indices of the list above it. */
  private prune(path: Address, depth: number): void {
    for (let level = depth; level > 0 && this.find(path, level)?.isEmpty; level--) {
      this.find(path, level - 1)?.deleteList(path[level - 1]);
    }
  }
}
