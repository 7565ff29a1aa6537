import { type Diagnostic, diagnostic, type Problem, type Report } from "../source/diagnostic.js";
import { renderDiagnostic } from "../source/render.js";
import type { TypeContributions } from "../types/definitions.js";
import { States } from "../types/state.js";
import { TypeSystem } from "../types/type-system.js";
import { type Cancel, type Clock, systemClock } from "./clock.js";
import { type EventType, type Listener, Listeners, type Occurrence } from "./events.js";
import { type Flow, Pause } from "./flow.js";
import type { FunctionCaller, FunctionDefinition, HostArguments } from "./functions.js";
import { Memory, type MemoryGauge } from "./memory.js";
import { type Feature, forbiddenBy, type Permissions, type Vocabulary } from "./permissions.js";
import { MANY_WAITS, OUT_OF_MEMORY, unloadedMeanwhile } from "./run-limits.js";
import { type Follower, Scheduler } from "./scheduler.js";
import type { Script } from "./script.js";
import { type Located, locate, ScriptError, traceOf } from "./script-error.js";
import { Variables } from "./variables.js";
import { type RunObserver, Watchdog } from "./watchdog.js";
import { WEIGHTS, weighText } from "./weights.js";

export interface EngineOptions extends Permissions {
  readonly clock?: Clock;
  /** Gives a number from 0 up to 1, as `Math.random` does. */
  readonly random?: () => number;
  /** Takes each line that scripts print. The default is `console.log`. */
  readonly print?: (text: string) => void;
  /** Takes the errors and warnings of running scripts. The default is `console.error`. */
  readonly onDiagnostic?: Report;
  /** Each addon's settings, under its name. */
  readonly settings?: Readonly<Record<string, unknown>>;
  /** How many rounds of loops and calls a trigger may make without waiting. There is no limit by default. */
  readonly maxSteps?: number;
  /** For how many real milliseconds a trigger may run without waiting. There is no limit by default. */
  readonly maxTime?: number;
  /** About how many bytes scripts may hold, in variables, in waits and as they work. There is no limit by default. */
  readonly maxMemory?: number;
  /** The heap that the engine lives in. Scripts are refused before they fill it, in whatever way. */
  readonly heap?: MemoryGauge;
  /** How often a block runs before it is compiled to JavaScript. With `Infinity`, no code is ever generated. */
  readonly compileAfter?: number;
  /** Keeps each script from unloading, loading or reloading any but itself. */
  readonly protectsScripts?: boolean;
}

/** Compiling costs about as much as this many runs. Much later, V8 would first spend its time on the interpreter. */
const HOT_RUNS = 100;

/** A limit that is not a number would never be reached, and so silently be none. */
function limitOf(options: EngineOptions, name: "maxSteps" | "maxTime" | "maxMemory"): number {
  const limit = options[name] ?? Infinity;
  if (typeof limit === "number" && limit >= 0) return limit;
  throw new TypeError(`\`${name}\` must be a number, and not below 0`);
}

/** The running half of an engine: what elements reach through their context. */
export abstract class Engine extends States {
  readonly types: TypeSystem;
  readonly clock: Clock;
  readonly random: () => number;
  readonly print: (text: string) => void;
  readonly settings: Readonly<Record<string, unknown>>;
  /** Whether an element must refuse to unload, load or reload a script other than its own. */
  readonly protectsScripts: boolean;
  /** The global variables. */
  readonly variables: Variables;
  /** The functions that addons give to scripts. */
  abstract readonly functions: readonly FunctionDefinition[];
  /** The scripts that are loaded. */
  abstract readonly scripts: readonly Script[];
  /** Tries again to restore stored values that could not be. Call it when what they need, such as a world, is there. */
  abstract restoreVariables(): void;
  /** @internal The real work that triggers wait for. */
  readonly awaited = new Set<Promise<unknown>>();
  /** @internal */
  readonly memory: Memory;
  /** @internal */
  readonly watchdog: Watchdog;
  /** @internal */
  compileAfter: number;
  protected readonly scheduler = new Scheduler();
  private readonly listeners = new Listeners();
  private readonly forbidden: ReadonlySet<Feature>;
  private functionCaller: FunctionCaller | undefined = undefined;
  private report: Report;

  constructor(addons: readonly (TypeContributions & Vocabulary)[], options: EngineOptions) {
    super();
    this.types = new TypeSystem(addons, this);
    this.clock = options.clock ?? systemClock;
    this.random = options.random ?? Math.random;
    const { print = (text) => console.log(text) } = options;
    this.print = (text) => {
      this.memory.take(weighText(String(text).length), 0);
      print(text);
    };
    this.report = options.onDiagnostic ?? ((item) => console.error(renderDiagnostic(item)));
    this.protectsScripts = options.protectsScripts ?? false;
    this.forbidden = forbiddenBy(options, addons);
    this.settings = options.settings ?? {};
    this.memory = new Memory(limitOf(options, "maxMemory"), options.heap, () => [this.variables, this.scheduler]);
    this.watchdog = new Watchdog(limitOf(options, "maxSteps"), limitOf(options, "maxTime"), this.memory);
    this.compileAfter = options.compileAfter ?? HOT_RUNS;
    this.variables = new Variables(this.memory);
  }

  /** Stops the named scripts, or all, and ends their waits. */
  abstract unload(names?: readonly string[]): void;

  /** Loads a script anew from the text that it had. If that now has errors, they are reported and nothing changes. */
  abstract reload(script: Script): void;

  /** Runs the triggers that listen for an event, up to their first wait. The result says whether one cancelled it. */
  fire<Data>(type: EventType<Data>, data: NoInfer<Data>): Occurrence<Data> {
    const occurrence = { type, data, isCancelled: false };
    for (const listener of this.listeners.of(type)) listener.hear(occurrence);
    return occurrence;
  }

  /**
   * Calls a loaded script's function, and resolves once it has ended: to its value, or to an array for a function that
   * returns several.
   * @param args in the order of the parameters, or by their names. A parameter that takes several is given an array.
   * @throws ScriptError for an unknown name, wrong arguments, or an error that ends the function
   */
  async callFunction(name: string, args: HostArguments = []): Promise<unknown> {
    if (!this.functionCaller)
      throw new ScriptError({ code: "unknown-function", message: "no addon here lets scripts declare functions" });
    if (typeof args !== "object" || args === null)
      throw new ScriptError({
        code: "wrong-call",
        message: "arguments are given in an array, or in an object by name",
      });
    return this.functionCaller(name, args);
  }

  /** For the `setup` of an addon whose syntax declares functions: says how `callFunction` finds and calls them. */
  setFunctionCaller(caller: FunctionCaller): void {
    this.functionCaller = caller;
  }

  /** Whether the host lets scripts use an element's class, or an addon's function. */
  allows(feature: Feature): boolean {
    return !this.forbidden.has(feature);
  }

  /** Listens for events until the result is called. */
  listen(listener: Listener): Cancel {
    return this.listeners.add(listener);
  }

  /** @internal Whether firing an event would reach any listener. */
  isListenedFor(type: EventType): boolean {
    return this.listeners.of(type).length > 0;
  }

  /** Runs `task` after a delay, unless the script is unloaded first. The engine is not idle until then. */
  schedule(script: Script, milliseconds: number, task: () => void): Cancel {
    return this.scheduler.add(script, (wake) => this.clock.schedule(milliseconds, wake), task);
  }

  /** Whether no trigger waits and nothing is scheduled. */
  get isIdle(): boolean {
    return this.scheduler.isIdle;
  }

  /** Resolves once the engine is idle. */
  idle(): Promise<void> {
    return this.scheduler.idle();
  }

  /**
   * Runs script code to its end, through all its waits. What it throws is reported, and reaches no caller.
   * @param onEnd is told when it has ended, and whether that was by an error
   */
  run(script: Script, where: Located, code: () => Flow | void, onEnd?: (failed: boolean) => void): void {
    this.execute(script, where, code, onEnd && { onEnd: (error) => onEnd(error !== undefined) });
  }

  /** As `run`, for a host that awaits the end. It rejects with the error that was reported, or once the script is unloaded. */
  runToEnd(script: Script, where: Located, code: () => Flow | void): Promise<void> {
    return new Promise((resolve, reject) =>
      this.execute(script, where, code, {
        onEnd: (error) => (error ? reject(error) : resolve()),
        onUnload: () => reject(new ScriptError(unloadedMeanwhile(script.name), where)),
      }),
    );
  }

  /** Lets a run that has paused go on by itself, while its caller goes on now. */
  detach(script: Script, where: Located, pause: Pause, onEnd?: (failed: boolean) => void): void {
    this.park(script, where, pause, onEnd && { onEnd: (error) => onEnd(error !== undefined) });
    this.memory.take(0);
  }

  /** Runs `code` as a nested call from `site`, which counts against the limit and shows in the trace of an error. */
  call<T>(site: Located | undefined, code: () => T): T;
  /** This form, for a block, leaves more of the stack for recursion. */
  call<T, Argument>(site: Located, code: { run(argument: Argument): T }, argument: Argument): T;
  call<T>(site: Located | undefined, code: (() => T) | { run(argument: unknown): T }, argument?: unknown): T {
    const { watchdog } = this;
    watchdog.enter(site);
    try {
      return typeof code === "function" ? code() : code.run(argument);
    } catch (thrown) {
      if (site && thrown instanceof ScriptError) thrown.calls.push(site);
      throw thrown;
    } finally {
      if (site) watchdog.calls--;
      else watchdog.runs--;
    }
  }

  /** Counts one round of a loop against `maxSteps`. */
  step(): void {
    this.watchdog.step();
  }

  /**
   * Call this in a loop of an element's own that can be long, so that the limits on time and memory can end it. It does
   * not count against `maxSteps`.
   * @param amount how many values are about to be handled
   */
  work(amount = 1): void {
    this.watchdog.work(amount);
  }

  /** Tells `observer` how script code runs, until the result is called. */
  observe(observer: RunObserver): Cancel {
    return this.watchdog.observe(observer);
  }

  reportAt(severity: Diagnostic["severity"], where: Located, problem: Problem | string): void {
    const full = typeof problem === "string" ? { code: `runtime-${severity}`, message: problem } : problem;
    this.report(diagnostic(severity, where.span, full));
  }

  /** Runs `code` with what it reports going to `report` instead. */
  intercept<T>(report: Report, code: () => T): T {
    const outer = this.report;
    this.report = report;
    try {
      return code();
    } finally {
      this.report = outer;
    }
  }

  private execute(script: Script, where: Located, code: () => Flow | void, follower: Follower | undefined): void {
    const isOutermost = this.watchdog.runs + this.watchdog.calls === 0;
    let flow: Flow | void;
    if (isOutermost) this.watchdog.beginStretch();
    try {
      flow = this.call(undefined, code);
    } catch (thrown) {
      const error = locate(thrown, where);
      const hint = [error.problem.hint ?? [], traceOf(error)].flat().join("\n") || undefined;
      this.reportAt("error", error.where ?? where, { ...error.problem, hint });
      if (error.problem.code === OUT_OF_MEMORY) this.scheduler.abandonRuns(script, MANY_WAITS, error);
      follower?.onEnd(error);
      return;
    } finally {
      if (isOutermost) this.watchdog.endStretch(where);
    }
    if (flow instanceof Pause) this.park(script, where, flow, follower);
    else follower?.onEnd(undefined);
  }

  private park(script: Script, where: Located, pause: Pause, follower: Follower | undefined): void {
    const { promise, context } = pause;
    if (promise) {
      const settle = (): boolean => this.awaited.delete(promise);
      this.awaited.add(promise);
      promise.then(settle, settle);
    }
    const resume = (first?: () => Flow | void): void =>
      this.execute(script, where, () => pause.resume(first), follower);
    this.scheduler.add(script, pause.wait, resume, { context, follower });
    this.memory.note(WEIGHTS.wait);
  }
}
