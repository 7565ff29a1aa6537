import type { Diagnostic, Problem } from "../../source/diagnostic.js";
import type { TypeSystem } from "../../types/type-system.js";
import { type Cancel, systemClock } from "../clock.js";
import { type Located, ScriptError } from "../script-error.js";
import { type Intent, type Path, Variables } from "../variables.js";
import { decodeName, encodeName } from "./encoding.js";
import { Journal } from "./journal.js";
import { LockRequests } from "./lock-requests.js";
import { isSameRow, outcomeOf } from "./operations.js";
import { changesLost, lockLost, outboxFull, storeAway } from "./problems.js";
import type { Batch, Copy, SharedStore } from "./shared.js";
import type { Changes, StoredVariable } from "./store.js";

/** The milliseconds between two exchanges when nothing happens. They show that the engine lives, and the store too. */
const HEARTBEAT = 1000;
const FIRST_RETRY = 50;
/** The milliseconds for which closing waits for a store that is away. */
const LAST_CHANCE = 30_000;
/** The bytes of changes that may wait for a batch that is stuck, and the milliseconds after which it counts as that. */
const MOST_WAITING = 64_000_000;
const STUCK = 5000;

/** The engine, as its replica needs it. */
export interface ReplicaHost {
  readonly types: TypeSystem;
  /** Has each change so far `put`. */
  settle(): void;
  /** Makes scripts see this row, without that being a change of theirs. */
  show(name: string, row: StoredVariable | undefined): void;
  report(severity: Diagnostic["severity"], problem: Problem, where?: Located): void;
}

/**
 * An engine's part in a shared store. Scripts see the rows that the store has confirmed, with their own operations
 * since then on top. Each exchange commits those operations on the newest rows, and then puts the ones made meanwhile
 * on top again. All of it happens between two stretches of script code, so a script never sees half of a batch.
 */
export class Replica implements Copy {
  /** It sends by itself, so nothing in it waits for the timer that an `Outbox` needs. */
  readonly isEmpty = true;
  private readonly confirmed = new Variables();
  /** The rows that scripts see, wherever those may not be the confirmed ones. */
  private shown = new Map<string, StoredVariable | undefined>();
  private readonly journal: Journal;
  private readonly locks = new LockRequests(() => this.send());
  private intent: Intent = { kind: "set" };
  /** The batch that has been offered, and since when. It is offered unchanged until the store has answered. */
  private offered: { readonly batch: Batch; readonly since: number } | undefined = undefined;
  private running: Promise<void> | undefined = undefined;
  private isDue = false;
  private failures = 0;
  private cancelHeartbeat: Cancel | undefined = undefined;
  /** When closing gives up, once it has begun. */
  private deadline: number | undefined = undefined;

  constructor(
    private readonly store: SharedStore,
    private readonly host: ReplicaHost,
  ) {
    this.journal = new Journal(host.types, (name) => this.shownRow(name));
  }

  /** Takes the rows that scripts start with, and begins to follow the store. */
  follow(rows: Iterable<StoredVariable>): void {
    for (const row of rows) this.confirmed.set(decodeName(row.name), row);
    this.store.onNews = () => this.send();
    this.send();
  }

  /** @throws ScriptError if too much waits. Script code that has begun to change variables may always finish. */
  intend(path: Path, intent: Intent): void {
    if (this.journal.weight > MOST_WAITING && !this.journal.isOpen && this.isStuck) {
      throw new ScriptError(outboxFull(this.store.name));
    }
    this.intent = intent;
    if (intent.kind === "clear") this.journal.clear(path);
    this.send();
  }

  /** Notes one effect of the change that was last intended. */
  record(name: string, path: Path, value: unknown): void {
    this.journal.record(name, path, value, this.intent);
  }

  put(name: string, row: StoredVariable | undefined): void {
    if (!this.journal.fill(name, row)) {
      // An object has changed through another reference.
      this.journal.record(name, decodeName(name), row, { kind: "set" });
      this.journal.fill(name, row);
      this.send();
    }
    this.shown.set(name, row);
  }

  /** Queues for a lock among all engines, until the result is called. */
  requestLock(name: string, where: Located, onGranted: () => void): Cancel {
    return this.locks.add(encodeName([name]), onGranted, () => this.host.report("error", lockLost(name), where));
  }

  /** Has an exchange begin as soon as script code rests, or follow the one that is under way. */
  send(): void {
    this.isDue = true;
    if (this.deadline === undefined) this.running ??= Promise.resolve().then(() => this.run());
  }

  update(changes: Changes, isEverything: boolean): void {
    const replace = (name: string, row: StoredVariable | undefined): void => {
      const path = decodeName(name);
      const old = this.confirmed.get(path) as StoredVariable | undefined;
      if (isSameRow(old, row)) return;
      if (!this.shown.has(name)) this.shown.set(name, old);
      this.confirmed.set(path, row);
    };
    const names = isEverything ? this.confirmed.entries().map(({ value }) => (value as StoredVariable).name) : [];
    for (const name of names) if (!changes.has(name)) replace(name, undefined);
    for (const [name, row] of changes) replace(name, row);
  }

  async close(): Promise<void> {
    this.deadline = performance.now() + LAST_CHANCE;
    this.cancelHeartbeat?.();
    try {
      await this.running;
      while (this.unsent > 0) await this.tryExchange();
    } finally {
      await this.store.close();
    }
  }

  private get unsent(): number {
    return (this.offered?.batch.size ?? 0) + this.journal.operations.length;
  }

  private get isStuck(): boolean {
    return this.failures > 0 || (this.offered !== undefined && performance.now() - this.offered.since > STUCK);
  }

  private shownRow(name: string): StoredVariable | undefined {
    return this.shown.has(name) ? this.shown.get(name) : (this.confirmed.get(decodeName(name)) as StoredVariable);
  }

  private async run(): Promise<void> {
    this.cancelHeartbeat?.();
    while (this.isDue && this.deadline === undefined) {
      this.isDue = false;
      await this.tryExchange();
    }
    this.running = undefined;
    if (this.deadline === undefined) this.cancelHeartbeat = systemClock.schedule(HEARTBEAT, () => this.send());
  }

  private async tryExchange(): Promise<void> {
    try {
      await this.exchange();
      this.failures = 0;
    } catch (cause) {
      if (this.deadline !== undefined && this.unsent === 0) return;
      if (performance.now() > (this.deadline ?? Infinity)) throw changesLost(this.unsent, cause);
      // A connection that was merely stale is mended by the first retry, and is not worth a word.
      if (++this.failures === 2) this.host.report("warning", storeAway(cause));
      const delay = Math.min(FIRST_RETRY * 2 ** (this.failures - 1), HEARTBEAT);
      await new Promise<void>((resolve) => systemClock.schedule(delay, resolve));
      this.isDue = true;
    }
  }

  private async exchange(): Promise<void> {
    this.offered ??= this.seal();
    const { batch } = this.offered ?? {};
    const standing = await this.store.exchange(this, batch);
    this.offered = undefined;
    this.reconcile();
    this.locks.hear(standing, batch?.locks);
  }

  /** The release of a lock is sealed together with what was done under it, so no engine can get in between. */
  private seal(): Replica["offered"] {
    this.host.settle();
    const operations = this.journal.take();
    if (operations.length === 0 && !this.locks.isDue) return undefined;
    const resolve = (): Changes => outcomeOf(operations, this.confirmed, this.host.types);
    return { batch: { size: operations.length, locks: this.locks.take(), resolve }, since: performance.now() };
  }

  private reconcile(): void {
    this.host.settle();
    const pending = outcomeOf(this.journal.operations, this.confirmed, this.host.types);
    for (const name of new Set([...this.shown.keys(), ...pending.keys()])) {
      const row = pending.has(name) ? pending.get(name) : (this.confirmed.get(decodeName(name)) as StoredVariable);
      if (!isSameRow(row, this.shownRow(name))) this.host.show(name, row);
    }
    this.shown = pending;
    this.journal.rebase();
  }
}
