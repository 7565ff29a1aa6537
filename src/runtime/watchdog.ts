import { LIMITS, tooManyCalls } from "../source/limits.js";
import type { Cancel } from "./clock.js";
import type { Memory } from "./memory.js";
import { endlessRun, outOfTime } from "./run-limits.js";
import { type Located, ScriptError } from "./script-error.js";

/** Follows the stretches in which script code runs without a wait. */
export interface RunObserver {
  /** Called now and then during a long stretch. */
  onBusy?(): void;
  /** Called when a stretch has ended or reached a wait, and no script code is running. */
  onRest?(where: Located): void;
}

/** How many steps, or pieces of other work, pass between two looks at the time and the heap. */
const PULSE = 256;

/** What each of those is taken to allocate without saying so. */
const UNDECLARED_BYTES = 1024;

/** Ends a stretch of script code that goes on for too many steps or for too long, or that nests too deeply. */
export class Watchdog {
  /** Whether there is a limit on time. Blocks then call `checkTime` before each line. */
  readonly isTimed: boolean;
  /** The calls that are running, each within the one before. Who enters one counts it off again. */
  calls = 0;
  /** The same for triggers. */
  runs = 0;
  private observers: readonly RunObserver[] = [];
  private steps = 0;
  /** The step after which `step` has more to do than count. */
  private nextCheck = 0;
  private workLeft = PULSE;
  private deadline = Infinity;

  constructor(
    private readonly maxSteps: number,
    private readonly maxTime: number,
    private readonly memory: Memory,
  ) {
    this.isTimed = maxTime < Infinity;
  }

  beginStretch(): void {
    this.steps = 0;
    this.nextCheck = Math.min(PULSE, this.maxSteps);
    this.memory.take(UNDECLARED_BYTES, 0);
    if (this.isTimed) this.deadline = performance.now() + this.maxTime;
  }

  endStretch(where: Located): void {
    this.deadline = Infinity;
    for (const observer of this.observers) observer.onRest?.(where);
  }

  step(): void {
    if (++this.steps > this.nextCheck) this.checkSteps();
  }

  /** @param site where the call is made, or nothing for a trigger */
  enter(site: Located | undefined): void {
    if ((site ? this.calls : this.runs) >= LIMITS.calls) throw new ScriptError(tooManyCalls(), site);
    this.step();
    if (site) this.calls++;
    else this.runs++;
  }

  work(amount: number): void {
    this.workLeft -= amount;
    if (this.workLeft > 0) return;
    this.workLeft = PULSE;
    this.pulse();
  }

  checkTime(): void {
    if (this.isTimed && performance.now() > this.deadline) throw new ScriptError(outOfTime(this.maxTime));
  }

  observe(observer: RunObserver): Cancel {
    this.observers = [...this.observers, observer];
    return () => {
      this.observers = this.observers.filter((other) => other !== observer);
    };
  }

  private checkSteps(): void {
    this.nextCheck = Math.min(this.steps + PULSE, this.maxSteps);
    this.pulse();
    if (this.steps > this.maxSteps) throw new ScriptError(endlessRun(this.maxSteps));
  }

  private pulse(): void {
    for (const observer of this.observers) observer.onBusy?.();
    this.checkTime();
    this.memory.take(PULSE * UNDECLARED_BYTES, 0);
  }
}
