import { messageOf } from "../../source/diagnostic.js";
import { type Store, type StoredVariable, StoreError } from "./store.js";

type Batch = Map<string, StoredVariable | undefined>;

/** Changes on their way to a store. One batch travels at a time, and one that fails joins the next. */
export class Outbox {
  private batch: Batch = new Map();
  private travelling: Promise<void> | undefined = undefined;
  private isFailing = false;

  /** @param onFailure is told of the first of a row of failures */
  constructor(
    private readonly store: Store,
    private readonly onFailure: (cause: unknown) => void,
  ) {}

  get isEmpty(): boolean {
    return this.batch.size === 0 && !this.travelling;
  }

  put(name: string, variable: StoredVariable | undefined): void {
    this.batch.set(name, variable);
  }

  send(): void {
    const { batch } = this;
    if (batch.size === 0 || this.travelling) return;
    this.batch = new Map();
    const arrive = (): void => {
      this.travelling = undefined;
      this.isFailing = false;
    };
    try {
      const saving = this.store.save(batch);
      if (saving instanceof Promise) this.travelling = saving.then(arrive, (cause) => this.takeBack(batch, cause));
      else arrive();
    } catch (cause) {
      this.takeBack(batch, cause);
    }
  }

  /** Sends what is left, and closes the store. */
  async close(): Promise<void> {
    await this.travelling;
    try {
      if (this.batch.size > 0) await this.store.save(this.batch);
    } catch (cause) {
      const count = `${this.batch.size} variable${this.batch.size === 1 ? "" : "s"}`;
      throw new StoreError(`the last changes to ${count} are lost: ${messageOf(cause)}`, { cause });
    } finally {
      await this.store.close();
    }
  }

  private takeBack(batch: Batch, cause: unknown): void {
    for (const [name, variable] of this.batch) batch.set(name, variable);
    this.batch = batch;
    this.travelling = undefined;
    if (!this.isFailing) this.onFailure(cause);
    this.isFailing = true;
  }
}
