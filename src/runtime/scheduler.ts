import type { Cancel } from "./clock.js";
import type { Script } from "./script.js";
import type { ScriptError } from "./script-error.js";
import { type Container, WEIGHTS } from "./weights.js";

/** Hears how a run ends. */
export interface Follower {
  onEnd(error: ScriptError | undefined): void;
  onUnload?(): void;
}

/** A run that has paused, as opposed to a timer that starts one. */
interface PausedRun {
  readonly context: Container | undefined;
  readonly follower: Follower | undefined;
}

interface Wait {
  cancel: Cancel | undefined;
  readonly run: PausedRun | undefined;
}

/** Keeps track of all that waits, so that unloading a script leaves nothing behind. */
export class Scheduler implements Container {
  private readonly waiting = new Map<Script, Set<Wait>>();
  private idleListeners: (() => void)[] = [];

  get isIdle(): boolean {
    return this.waiting.size === 0;
  }

  /** Starts a wait, and calls `task` at its end unless the owner's waits were cancelled. */
  add<T>(
    owner: Script,
    wait: (wake: (value?: T) => void) => Cancel,
    task: (value?: T) => void,
    run?: PausedRun,
  ): Cancel {
    const waits = this.waiting.get(owner) ?? new Set();
    const entry: Wait = { cancel: undefined, run };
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

  cancelAll(owner: Script): void {
    const waits = this.waiting.get(owner);
    this.waiting.delete(owner);
    for (const { cancel, run } of waits ?? []) {
      cancel?.();
      run?.follower?.onUnload?.();
    }
    waits?.clear();
    this.notify();
  }

  /**
   * Ends a script's paused runs as failed, if it has more than `most`. Its timers go on. It goes by the name, as a test
   * runs under a script of its own that is named like its file.
   */
  abandonRuns({ name }: Script, most: number, error: ScriptError): void {
    const owners = [...this.waiting].filter(([owner]) => owner.name === name);
    const paused = owners.flatMap(([, waits]) => [...waits].filter(({ run }) => run));
    if (paused.length <= most) return;
    for (const [owner, waits] of owners) {
      for (const wait of waits) if (wait.run) waits.delete(wait);
      if (waits.size === 0) this.waiting.delete(owner);
    }
    for (const { cancel, run } of paused) {
      cancel?.();
      run?.follower?.onEnd(error);
    }
    this.notify();
  }

  countContents(count: (value: unknown) => void): number {
    let bytes = 0;
    for (const waits of this.waiting.values()) {
      bytes += waits.size * WEIGHTS.wait;
      for (const { run } of waits) count(run?.context);
    }
    return bytes;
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
