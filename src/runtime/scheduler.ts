import type { Cancel } from "./clock.js";

/** Keeps track of all that waits, so that unloading a script leaves nothing behind. */
export class Scheduler {
  private readonly waiting = new Map<object, Set<{ cancel?: Cancel }>>();
  private idleListeners: (() => void)[] = [];

  get isIdle(): boolean {
    return this.waiting.size === 0;
  }

  /** Starts a wait, and calls `task` at its end unless the owner's waits were cancelled. */
  add<T>(owner: object, wait: (wake: (value?: T) => void) => Cancel, task: (value?: T) => void): Cancel {
    const waits = this.waiting.get(owner) ?? new Set();
    const entry: { cancel?: Cancel } = {};
    const finish = (last: () => void): void => {
      if (!waits.delete(entry)) return;
      if (waits.size === 0) this.waiting.delete(owner);
      last();
      this.notify();
    };
    this.waiting.set(owner, waits.add(entry));
    entry.cancel = wait((value) => finish(() => task(value)));
    return () => finish(() => entry.cancel?.());
  }

  cancelAll(owner: object): void {
    const waits = this.waiting.get(owner);
    this.waiting.delete(owner);
    for (const { cancel } of waits ?? []) cancel?.();
    waits?.clear();
    this.notify();
  }

  /** Resolves once nothing waits. */
  async idle(): Promise<void> {
    while (!this.isIdle) await new Promise<void>((resolve) => this.idleListeners.push(resolve));
  }

  private notify(): void {
    if (!this.isIdle) return;
    const listeners = this.idleListeners;
    this.idleListeners = [];
    for (const listener of listeners) listener();
  }
}
