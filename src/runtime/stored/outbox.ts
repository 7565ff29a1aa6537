import type { Diagnostic, Problem } from "../../source/diagnostic.js";
import { systemClock } from "../clock.js";
import { changesLost, notSaved, saveDelayed } from "./problems.js";
import { type Store, StoreBusyError, type StoredVariable } from "./store.js";

/** For how many milliseconds a store may be busy before that is worth a warning. */
const QUIET_WAIT = 10_000;
/** The milliseconds between two tries of a busy store at the end. */
const RETRY = 100;

type Batch = Map<string, StoredVariable | undefined>;

/** Changes on their way to a store. One batch travels at a time, and one that fails joins the next. */
export class Outbox {
  private batch: Batch = new Map();
  private travelling: Promise<void> | undefined = undefined;
  /** Since when no save has worked, and what has been reported about that. */
  private trouble: { readonly since: number; readonly reported: Set<string> } | undefined = undefined;

  constructor(
    private readonly store: Store,
    private readonly report: (severity: Diagnostic["severity"], problem: Problem) => void,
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
      this.trouble = undefined;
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
      if (this.batch.size > 0) await this.saveWhenFree();
    } catch (cause) {
      throw changesLost(this.batch.size, cause);
    } finally {
      await this.store.close();
    }
  }

  private async saveWhenFree(): Promise<void> {
    for (;;) {
      try {
        return await this.store.save(this.batch);
      } catch (cause) {
        if (!(cause instanceof StoreBusyError)) throw cause;
        this.complain(cause);
        await new Promise<void>((resolve) => systemClock.schedule(RETRY, resolve));
      }
    }
  }

  private takeBack(batch: Batch, cause: unknown): void {
    for (const [name, variable] of this.batch) batch.set(name, variable);
    this.batch = batch;
    this.travelling = undefined;
    this.complain(cause);
  }

  private complain(cause: unknown): void {
    this.trouble ??= { since: performance.now(), reported: new Set() };
    const { since, reported } = this.trouble;
    const isBusy = cause instanceof StoreBusyError;
    const problem = isBusy ? saveDelayed(cause) : notSaved(cause);
    if (reported.has(problem.code) || (isBusy && performance.now() - since < QUIET_WAIT)) return;
    reported.add(problem.code);
    this.report(isBusy ? "warning" : "error", problem);
  }
}
