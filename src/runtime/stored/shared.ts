import type { Changes, Store } from "./store.js";

/** An engine's wish for a lock. The number tells it from that engine's earlier ones for the same name. */
export interface LockRequest {
  readonly number: number;
  readonly name: string;
}

/** What an engine commits at once. */
export interface Batch {
  /** About how many changes it has. */
  readonly size: number;
  /** All the locks that the engine holds or waits for. Any other of its requests is withdrawn by the same commit. */
  readonly locks: readonly LockRequest[];
  /** The rows to write. It is called when the copy is up to date, and nobody else can commit. */
  resolve(): Changes;
}

/** An engine's copy of the rows. */
export interface Copy {
  /** Takes the outcome of some whole batches. With `isEverything`, a name that is not among them has no row. */
  update(changes: Changes, isEverything: boolean): void;
}

/** How an engine's requests for locks stand, by their numbers. */
export interface LockStanding {
  /** Those that are first in their queue. The copy has all that the earlier holders did. */
  readonly granted: readonly number[];
  /** Those that were taken out of their queue while the engine was away. */
  readonly evicted: readonly number[];
}

/** A store that several engines use at once. It puts their batches in one order. */
export interface SharedStore extends Store {
  /** Called when another engine has committed, or the connection has broken. */
  onNews: (() => void) | undefined;
  /**
   * Brings the copy up to date, and commits the batch. After a failure nobody knows whether the batch went through, so
   * the very same one must be offered next, and is committed only if it did not. One call runs at a time.
   */
  exchange(copy: Copy, batch?: Batch): Promise<LockStanding>;
}

export const isShared = (store: Store): store is SharedStore => "exchange" in store && "onNews" in store;
