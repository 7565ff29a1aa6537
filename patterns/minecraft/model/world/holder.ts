import type { Server } from "./server.js";

/** Anything whose state the server keeps. */
export class Holder {
  constructor(
    readonly server: Server,
    /** Tells which one it is, where many handles stand for one thing, as they do for a block. */
    readonly address?: string,
  ) {}

  isSameAs(other: Holder): boolean {
    return this === other || (this.address !== undefined && this.address === other.address);
  }
}

/** One named piece of a holder's state. Its values are replaced, never changed. */
export class Trait<T, H extends Holder = Holder> {
  constructor(
    readonly name: string,
    private readonly initial: T | ((holder: H) => T),
  ) {}

  get(holder: H): T {
    const stored = holder.server.read(holder, this.name) as T | undefined;
    if (stored !== undefined) return stored;
    return typeof this.initial === "function" ? (this.initial as (holder: H) => T)(holder) : this.initial;
  }

  /** With `undefined`, it has its default again. */
  set(holder: H, value: T | undefined): void {
    holder.server.write(holder, this.name, value);
  }
}

/** Milliseconds that run out by themselves. It keeps the moment of its end, so that it needs no timer. */
export class Countdown<H extends Holder = Holder> extends Trait<number, H> {
  constructor(name: string) {
    super(name, 0);
  }

  override get(holder: H): number {
    return Math.max(0, super.get(holder) - holder.server.now());
  }

  override set(holder: H, milliseconds: number | undefined): void {
    super.set(holder, milliseconds === undefined ? undefined : holder.server.now() + milliseconds);
  }
}

/** Values by key. */
export class Table<T, H extends Holder = Holder> extends Trait<ReadonlyMap<string, T>, H> {
  constructor(name: string) {
    super(name, new Map());
  }

  at(holder: H, key: string): T | undefined {
    return this.get(holder).get(key);
  }

  /** With `undefined`, the key is taken out. */
  put(holder: H, key: string, value: T | undefined): void {
    const entries = new Map(this.get(holder));
    if (value === undefined) entries.delete(key);
    else entries.set(key, value);
    this.set(holder, entries);
  }
}

/** A trait that is on or off. */
export const flag = <H extends Holder = Holder>(name: string, initial = false): Trait<boolean, H> =>
  new Trait(name, initial);

/** A trait that may have no value. */
export const optional = <T, H extends Holder = Holder>(name: string): Trait<T | undefined, H> =>
  new Trait<T | undefined, H>(name, undefined);

/** Traits of one kind, among which the tag of a pattern chooses. */
export type ByTag<T, H extends Holder> = Readonly<Record<string, Trait<T, H>>>;
