import { type Key, positionOf, sortKeys } from "./key-order.js";
import { LONGEST_LIST, listTooLong } from "./run-limits.js";
import { ScriptError } from "./script-error.js";
import { SmallMap } from "./small-map.js";
import { WEIGHTS, weigh } from "./weights.js";

/** A value of a list, with its index. */
export interface Entry<T = unknown> {
  readonly key: string;
  readonly value: T;
}

/** What `{name::*}` holds. A key can have a value, a list below it, or both. */
export interface ReadonlyList {
  /** The number of values, not counting those of the lists below. */
  readonly size: number;
  /** @internal Whether its keys are 1, 2, 3… with no gap and no other. */
  readonly isSequence: boolean;
  get(key: Key): unknown;
  list(key: string): ReadonlyList | undefined;
  values(): unknown[];
  /** The keys that have a value, in order. */
  keys(): readonly string[];
  /** The keys that have a value or a list, in order. */
  allKeys(): readonly string[];
}

const NO_VALUES: unknown[] = [];

/**
 * The keys 1, 2, 3… live in an array, so that appending and iterating cost what they do in an array. The rest live in the
 * map that it extends, which spares each of the many small lists a second object.
 */
export class VariableList extends SmallMap<unknown> implements ReadonlyList {
  size = 0;
  private numbered: unknown[] = NO_VALUES;
  /** No position before this one is free. */
  private firstFree = 1;
  private lists: SmallMap<VariableList> | undefined = undefined;
  private sortedKeys: readonly string[] | undefined = undefined;

  get isEmpty(): boolean {
    return this.size === 0 && !this.lists?.mapSize;
  }

  get isSequence(): boolean {
    return this.size === this.numbered.length && !this.mapSize;
  }

  override get(key: Key): unknown {
    const position = positionOf(key);
    return position > 0 && position <= this.numbered.length ? this.numbered[position - 1] : super.get(`${key}`);
  }

  /** Setting nothing deletes. */
  override set(key: Key, value: unknown): void {
    const position = positionOf(key);
    const { length } = this.numbered;
    if (position > 0 && position <= length) this.setAt(position, value);
    else if (value === undefined) this.count(super.delete(`${key}`) ? -1 : 0);
    else if (position === length + 1) this.push(value);
    else {
      this.checkRoom();
      const before = this.mapSize;
      super.set(`${key}`, value);
      this.count(this.mapSize - before);
    }
  }

  /** Puts a value at the first position that is free here and in `reserved`, and gives that position. */
  append(value: unknown, reserved?: ReadonlyList): number {
    const { numbered, mapSize, lists } = this;
    const hasGaps = this.size - mapSize < numbered.length;
    let position = hasGaps ? this.firstFree : Math.max(this.firstFree, numbered.length + 1);
    while (numbered[position - 1] !== undefined || ((mapSize || lists || reserved) && this.isTaken(position, reserved)))
      position++;
    this.set(position, value);
    this.firstFree = position + 1;
    return position;
  }

  list(key: Key): VariableList | undefined {
    return this.lists?.get(`${key}`);
  }

  /** @param key one that has no list yet */
  addList(key: Key): VariableList {
    const list = new VariableList();
    this.lists ??= new SmallMap();
    this.lists.set(`${key}`, list);
    return list;
  }

  deleteList(key: Key): void {
    if (this.lists?.delete(`${key}`)) this.firstFree = 1;
  }

  values(): unknown[] {
    if (this.mapSize) return this.keys().map((key) => this.get(key));
    return this.size === this.numbered.length
      ? this.numbered.slice()
      : this.numbered.filter((value) => value !== undefined);
  }

  override keys(): readonly string[] {
    if (this.sortedKeys) return this.sortedKeys;
    const keys: string[] = [];
    this.numbered.forEach((value, index) => {
      if (value !== undefined) keys.push(String(index + 1));
    });
    if (!this.mapSize) return keys;
    this.sortedKeys = sortKeys([...keys, ...super.keys()]);
    return this.sortedKeys;
  }

  allKeys(): readonly string[] {
    return this.lists?.mapSize ? sortKeys(new Set([...this.keys(), ...this.lists.keys()])) : this.keys();
  }

  /** Hands over its values and the lists below it, in no order, and gives the bytes that it needs besides. */
  survey(count: (value: unknown) => void, below: VariableList[]): number {
    let bytes = WEIGHTS.list;
    for (const value of this.numbered) count(value);
    super.forEach((value, key) => {
      bytes += WEIGHTS.entry - WEIGHTS.value + weigh(key);
      count(value);
    });
    this.lists?.forEach((list, key) => {
      bytes += weigh(key);
      below.push(list);
    });
    return bytes;
  }

  private isTaken(position: number, reserved: ReadonlyList | undefined): boolean {
    const key = String(position);
    return (super.get(key) ?? this.lists?.get(key) ?? reserved?.get(key) ?? reserved?.list(key)) !== undefined;
  }

  private checkRoom(): void {
    if (this.size >= LONGEST_LIST) throw new ScriptError(listTooLong());
  }

  private setAt(position: number, value: unknown): void {
    const { numbered } = this;
    this.count(Number(value !== undefined) - Number(numbered[position - 1] !== undefined));
    numbered[position - 1] = value;
    if (value !== undefined) return;
    this.firstFree = Math.min(this.firstFree, position);
    while (numbered.length > 0 && numbered[numbered.length - 1] === undefined) numbered.pop();
  }

  private push(value: unknown): void {
    this.checkRoom();
    if (this.numbered === NO_VALUES) this.numbered = [];
    const length = this.numbered.push(value);
    this.count(this.mapSize > 0 && super.delete(`${length}`) ? 0 : 1);
    // Positions that were set out of order move into the array, once the gap before them has closed.
    while (this.mapSize > 0) {
      const key = `${this.numbered.length + 1}`;
      const next = super.get(key);
      if (!super.delete(key)) return;
      this.numbered.push(next);
    }
  }

  private count(change: number): void {
    if (change === 0) return;
    if (change < 0 && this.firstFree > this.numbered.length + 1) this.firstFree = this.numbered.length + 1;
    this.size += change;
    this.sortedKeys = undefined;
  }
}
