/** A variable as three texts. All are valid Unicode without NUL, so any database can hold them as they are. */
export interface StoredVariable {
  /** Its key. Compare names exactly: `01` is not `1`. */
  readonly name: string;
  /** The name of the type whose serialiser wrote the value. */
  readonly type: string;
  /** JSON. */
  readonly value: string;
}

/** Rows by their names. A name without a row is deleted. */
export type Changes = ReadonlyMap<string, StoredVariable | undefined>;

/** A database that keeps global variables between runs. */
export interface Store {
  /** What messages call it, such as its file. */
  readonly name: string;
  /** Every variable, in any order. It is called once. A store behind a network fetches them while it is opened. */
  load(): Iterable<StoredVariable>;
  /**
   * Makes all these changes, or fails and makes none; they are then offered again. A name without a variable is
   * deleted. The next call waits for the promise of this one.
   */
  save(changes: ReadonlyMap<string, StoredVariable | undefined>): void | Promise<void>;
  close(): void | Promise<void>;
}

/** A store cannot be opened, read or written. The message says why, and what to do. */
export class StoreError extends Error {
  override readonly name = "StoreError";
}

/** Nothing is wrong with the store, but another program has to finish with it first. */
export class StoreBusyError extends StoreError {}
