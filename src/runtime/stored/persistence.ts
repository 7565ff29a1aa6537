import { messageOf } from "../../source/diagnostic.js";
import { type Cancel, systemClock } from "../clock.js";
import type { Engine } from "../engine.js";
import { locksKey } from "../locks.js";
import type { Located } from "../script-error.js";
import { type Path, Variables } from "../variables.js";
import { decode, decodeName, encode, encodeName } from "./encoding.js";
import { withoutOriginal } from "./imported.js";
import { Outbox } from "./outbox.js";
import { notRestored, notStored } from "./problems.js";
import { Replica } from "./replica.js";
import { RoundRobinMap } from "./round-robin-map.js";
import { isShared, type SharedStore } from "./shared.js";
import type { Store, StoredVariable } from "./store.js";

/** The milliseconds for which changes are gathered. They are real ones, whatever the engine's clock. */
const DELAY = 250;
/** How many objects are checked for changes with each batch, and how many unrestored values are tried again. */
const TURN = 2000;

/**
 * Keeps an engine's global variables and a store in step. Changes are encoded whenever script code comes to rest, and
 * only then, so the outbox never holds half of what a trigger did.
 */
export class Persistence {
  /** What has been set or deleted since script code last came to rest. */
  private readonly changed = new Map<string, unknown>();
  /** Stored objects with their last JSON. One can be changed through another reference, which no watcher hears of. */
  private readonly objects = new RoundRobinMap<{ readonly value: unknown; readonly json: string }>();
  private readonly unrestored = new RoundRobinMap<StoredVariable>();
  private readonly warned = new Set<string>();
  private readonly outbox: Outbox | Replica;
  private readonly place: Located;
  private readonly subscriptions: Cancel[];
  private round: { readonly time: number; readonly cancel: Cancel } | undefined = undefined;
  private isRestoring = false;
  private closing: Promise<void> | undefined = undefined;

  constructor(
    private readonly engine: Engine,
    store: Store,
  ) {
    this.place = { span: { file: store.name, line: 0, column: 0, endColumn: 0 } };
    const rows = isShared(store) ? [...store.load()] : store.load();
    for (const variable of rows) if (!this.restore(variable)) this.reserve(variable);
    this.warnOfUnrestored(this.unrestored.values());
    this.outbox = isShared(store)
      ? this.replicate(store, rows)
      : new Outbox(store, (severity, problem) => engine.reportAt(severity, this.place, problem));
    this.subscriptions = [
      engine.variables.watch((path, value) => this.hear(path, value)),
      engine.observe({ onRest: (where) => this.onRest(where), onBusy: () => this.onBusy() }),
    ];
  }

  restoreAll(): void {
    for (const variable of this.unrestored.values()) this.restore(variable);
  }

  close(): Promise<void> {
    if (this.closing) return this.closing;
    for (const cancel of this.subscriptions) cancel();
    this.engine.variables.onIntent = undefined;
    this.round?.cancel();
    this.encodeChanges(this.place);
    for (const [name, { value, json }] of this.objects) this.encode(name, value, this.place, json);
    this.closing = this.outbox.close();
    return this.closing;
  }

  private replicate(store: SharedStore, rows: Iterable<StoredVariable>): Replica {
    const { engine } = this;
    const replica = new Replica(store, {
      types: engine.types,
      settle: () => this.encodeChanges(this.place),
      show: (name, row) => this.show(name, row),
      report: (severity, problem, where = this.place) => engine.reportAt(severity, where, problem),
    });
    replica.follow(rows);
    engine.variables.onIntent = (path, intent) => {
      if (this.isToBeSaved(path)) replica.intend(path, intent);
    };
    engine.state(locksKey).arbiter = (name, where, onGranted) => replica.requestLock(name, where, onGranted);
    return replica;
  }

  private isToBeSaved(path: Path): boolean {
    return !this.isRestoring && !path[0].startsWith("-") && !this.isTemplate(path);
  }

  /** A default such as `coins::<player>` lasts only as long as its script. */
  private isTemplate(path: Path): boolean {
    if (!path.some((key) => key.includes("<"))) return false;
    const name = path.join("::");
    return this.engine.scripts.some(({ defaultValues }) => defaultValues.has(name));
  }

  private hear(path: Path, value: unknown): void {
    if (!this.isToBeSaved(path)) return;
    const name = encodeName(path);
    if (this.outbox instanceof Replica) this.outbox.record(name, path, value);
    this.changed.set(name, value);
    this.release(name, path);
    this.plan();
  }

  private onRest(where: Located): void {
    this.encodeChanges(where);
    this.objects.renew();
    this.unrestored.renew();
    // Triggers can follow each other so closely that no timer gets its turn.
    if (this.isOverdue) this.flush();
    else this.planRest();
  }

  /** What earlier triggers did need not wait for one that takes long. */
  private onBusy(): void {
    if (this.outbox.isEmpty || !this.isOverdue) return;
    this.replan();
    this.outbox.send();
  }

  private flush(): void {
    this.round?.cancel();
    this.round = undefined;
    this.encodeChanges(this.place);
    for (const [name, { value, json }] of this.objects.take(TURN)) this.encode(name, value, this.place, json);
    for (const [, variable] of this.unrestored.take(TURN)) this.restore(variable);
    if (!this.outbox.isEmpty) this.outbox.send();
    this.planRest();
  }

  private get isOverdue(): boolean {
    return this.round !== undefined && performance.now() >= this.round.time;
  }

  private plan(): void {
    this.round ??= { time: performance.now() + DELAY, cancel: systemClock.schedule(DELAY, () => this.flush()) };
  }

  private planRest(): void {
    if (!this.outbox.isEmpty || this.objects.isDue || this.unrestored.isDue) this.plan();
  }

  private replan(): void {
    this.round?.cancel();
    this.round = undefined;
    this.plan();
  }

  private encodeChanges(where: Located): void {
    if (this.changed.size === 0) return;
    for (const [name, value] of this.changed) this.encode(name, value, where);
    this.changed.clear();
  }

  /** Puts a value in the outbox, unless its JSON is `known`. One that cannot be stored deletes the older one. */
  private encode(name: string, value: unknown, where: Located, known?: string): void {
    let variable: StoredVariable | undefined;
    try {
      if (value !== undefined) variable = encode(this.engine.types, name, value);
    } catch (cause) {
      this.warnOnce(name, cause, where);
    }
    if (variable && variable.value === known) return;
    if (variable && typeof value === "object") this.objects.set(name, { value, json: variable.value });
    else this.objects.delete(name);
    this.outbox.put(name, variable);
  }

  /** A list with an inventory for each player is one mistake. */
  private warnOnce(name: string, cause: unknown, where: Located): void {
    const key = `${name.split("::", 1)} ${messageOf(cause)}`;
    if (this.warned.has(key)) return;
    this.warned.add(key);
    this.engine.reportAt("warning", where, notStored(name, cause));
  }

  private warnOfUnrestored(variables: Iterable<StoredVariable>): void {
    const fresh = [...variables].filter((row) => !this.warned.has(withoutOriginal(row).type));
    for (const row of fresh) this.warned.add(withoutOriginal(row).type);
    for (const problem of notRestored(this.engine.types, fresh)) this.engine.reportAt("warning", this.place, problem);
  }

  /** Takes over what another engine has done. */
  private show(name: string, variable: StoredVariable | undefined): void {
    this.objects.delete(name);
    if (variable && this.restore(variable)) return;
    this.setQuietly(name, undefined);
    if (!variable) return;
    this.reserve(variable);
    this.warnOfUnrestored([variable]);
  }

  private restore(variable: StoredVariable): boolean {
    const { name } = variable;
    const value = decode(this.engine.types, variable);
    if (value === undefined) return false;
    this.setQuietly(name, value);
    if (typeof value === "object") this.follow(name, value);
    return true;
  }

  private setQuietly(name: string, value: unknown): void {
    const path = decodeName(name);
    this.isRestoring = true;
    try {
      this.engine.variables.set(path, value);
    } finally {
      this.isRestoring = false;
    }
    this.release(name, path);
  }

  /** The JSON is made afresh, as it can differ from what was read, and reading alone must not write to the store. */
  private follow(name: string, value: unknown): void {
    try {
      this.objects.set(name, { value, json: encode(this.engine.types, name, value).value });
    } catch {
      // It cannot be written again, so what is stored stays.
    }
  }

  private reserve(variable: StoredVariable): void {
    this.unrestored.set(variable.name, variable);
    this.engine.variables.reserved ??= new Variables();
    this.engine.variables.reserved.set(decodeName(variable.name), variable);
  }

  private release(name: string, path: Path): void {
    if (this.unrestored.delete(name)) this.engine.variables.reserved?.set(path, undefined);
  }
}
