import { messageOf } from "../../source/diagnostic.js";
import { type Cancel, systemClock } from "../clock.js";
import type { Engine } from "../engine.js";
import type { Located } from "../script-error.js";
import { type Path, Variables } from "../variables.js";
import { decode, decodeName, encode, encodeName } from "./encoding.js";
import { Outbox } from "./outbox.js";
import { notRestored, notStored } from "./problems.js";
import { Rota } from "./rota.js";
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
  private readonly objects = new Rota<{ readonly value: unknown; readonly json: string }>();
  private readonly unrestored = new Rota<StoredVariable>();
  private readonly warned = new Set<string>();
  private readonly outbox: Outbox;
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
    this.outbox = new Outbox(store, (severity, problem) => engine.reportAt(severity, this.place, problem));
    for (const variable of store.load()) if (!this.restore(variable)) this.reserve(variable);
    for (const problem of notRestored(engine.types, this.unrestored.values())) {
      engine.reportAt("warning", this.place, problem);
    }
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
    this.round?.cancel();
    this.encodeChanges(this.place);
    for (const [name, { value, json }] of this.objects) this.encode(name, value, this.place, json);
    this.closing = this.outbox.close();
    return this.closing;
  }

  private hear(path: Path, value: unknown): void {
    if (this.isRestoring || path[0].startsWith("-")) return;
    const name = encodeName(path);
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
    this.outbox.send();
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

  private restore(variable: StoredVariable): boolean {
    const { types, variables } = this.engine;
    const { name } = variable;
    const value = decode(types, variable);
    if (value === undefined) return false;
    const path = decodeName(name);
    this.isRestoring = true;
    variables.set(path, value);
    this.isRestoring = false;
    this.release(name, path);
    if (typeof value === "object") this.follow(name, value);
    return true;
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
