import type { Problem } from "../source/diagnostic.js";
import type { StateKey } from "../types/state.js";
import type { TypeSystem } from "../types/type-system.js";
import type { Engine } from "./engine.js";
import type { EventType, Occurrence } from "./events.js";
import { Pause } from "./flow.js";
import type { Frame } from "./frame.js";
import type { Script } from "./script.js";
import type { Located } from "./script-error.js";
import { type Address, Variables } from "./variables.js";
import { WEIGHTS, weigh, weighAll, weighText } from "./weights.js";

/** Fewer bytes than this are not worth counting while a line works with them. */
const TRIFLE = 4096;

/** All the state of one run of a trigger or function. */
export class Context {
  readonly types: TypeSystem;
  /** @internal Local variables with fixed names, and cells. */
  slots: unknown[];
  /** @internal What each `RunValue` holds. A change replaces the map, so that runs can start with the same one. */
  runValues: ReadonlyMap<object, unknown> | undefined;
  private tree: Variables | undefined = undefined;
  /** The most bytes that it has needed at once for values in no variable. A loop or a call may still hold those. */
  private scratch = 0;

  constructor(
    readonly engine: Engine,
    readonly script: Script,
    private readonly frame: Frame,
    readonly event: Occurrence | undefined,
    /** The run that called this one. */
    readonly caller: Context | undefined,
  ) {
    this.types = engine.types;
    this.runValues = caller?.runValues;
    this.slots = frame.createSlots();
  }

  /** The local lists, such as `_list`. Use `getLocal` and `setLocal` for single values. */
  get locals(): Variables {
    this.tree ??= new Variables(this.engine.memory);
    return this.tree;
  }

  /** A local variable, by its path: `["_name"]`, `["_list", "1"]`. */
  getLocal(path: Address): unknown {
    const slot = path.length === 1 ? this.frame.names.get(path[0] as string) : undefined;
    return slot === undefined ? this.tree?.get(path) : this.slots[slot];
  }

  setLocal(path: Address, value: unknown): void {
    const slot = path.length === 1 ? this.frame.names.get(path[0] as string) : undefined;
    if (slot === undefined) this.locals.set(path, value);
    else this.setSlot(slot, value);
  }

  /** @internal */
  setSlot(slot: number, value: unknown): void {
    if (typeof value === "string") this.engine.memory.take(Math.max(weigh(value) - weigh(this.slots[slot]), 0));
    this.slots[slot] = value;
  }

  /**
   * Call this before making a text whose length a script decides.
   * @throws ScriptError if there is no room for it
   */
  reserveText(length: number): void {
    this.reserve(weighText(length));
  }

  /** As `reserveText`, for a list. Values that come with indices, or are each a new text or object, take more room. */
  reserveList(length: number, of: "values" | "entries" = "values"): void {
    this.reserve(length * (of === "values" ? WEIGHTS.value : WEIGHTS.entry));
  }

  /**
   * As `reserveText`, in bytes.
   * @param taken how many of them have been allocated already
   */
  reserve(bytes: number, taken = 0): void {
    if (!(bytes > TRIFLE)) return;
    const { memory, watchdog } = this.engine;
    watchdog.checkTime();
    memory.take(bytes - taken, Math.max(bytes - this.scratch, 0));
    this.scratch = Math.max(bytes, this.scratch);
  }

  /** Call this before putting values in an object that counts its contents, as a queue does. */
  retain(values: readonly unknown[]): void {
    this.engine.memory.take(weighAll(values));
  }

  /** @internal */
  countContents(count: (value: unknown) => void): number {
    for (const value of this.slots) count(value);
    count(this.tree);
    count(this.caller);
    return this.scratch;
  }

  /** An addon's state in this engine. */
  state<T>(key: StateKey<T>): T {
    return this.engine.state(key);
  }

  /** What the host passed with the event, if this run is for an event of that type. */
  eventData<Data>(type: EventType<Data>): Data | undefined {
    return this.event?.type.extends(type) ? (this.event.data as Data) : undefined;
  }

  /** This run, with its locals, as a section sees it that has an event of its own. */
  withEvent<Data>(type: EventType<Data>, data: Data): Context {
    const context = new Context(this.engine, this.script, this.frame, { type, data, isCancelled: false }, this.caller);
    context.slots = this.slots;
    context.runValues = this.runValues;
    context.tree = this.locals;
    return context;
  }

  /** A run that starts with a copy of this one's locals, for the same event or another. */
  fork(event = this.event): Context {
    const context = new Context(this.engine, this.script, this.frame, event, this.caller);
    context.slots = this.frame.forkSlots(this.slots);
    context.runValues = this.runValues;
    for (const { key, value } of this.tree?.entries() ?? []) context.locals.set(key, value);
    return context;
  }

  /** Return this from `execute` to wait. */
  sleep(milliseconds: number): Pause {
    return new Pause((wake) => this.engine.clock.schedule(milliseconds, () => wake()));
  }

  /** Reports an error and lets the trigger go on. To end the trigger, throw a `ScriptError`. */
  error(where: Located, problem: Problem | string): void {
    this.engine.reportAt("error", where, problem);
  }

  warn(where: Located, problem: Problem | string): void {
    this.engine.reportAt("warning", where, problem);
  }
}
