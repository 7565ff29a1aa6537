import { outOfMemory } from "./run-limits.js";
import { ScriptError } from "./script-error.js";
import { type Container, census } from "./weights.js";

/** Tells how much of some memory is in use, in bytes. */
export interface MemoryGauge {
  /** Where scripts begin to be refused. They never get more than a quarter on top. */
  readonly limit: number;
  /** It must be quick, and may be too high, as when it includes garbage. */
  estimate(): number;
  /** The true figure. It may be slow, and is asked for only once the estimate is past the limit. */
  measure(): number;
}

/** As a share of the limit. */
const CEILING = 1.25;

/** Scripts that ask for less than this in all never make the host read its heap. */
const FIRST_CREDIT = 4 * 2 ** 20;

/** The least of some amounts, as a small integer. V8 would allocate any other number anew at each change. */
const creditOf = (...amounts: number[]): number => Math.floor(Math.min(...amounts, 2 ** 30 - 1));

/**
 * Holds a gauge to its limit. The room between the limit and the ceiling keeps measurements rare when usage hovers at the
 * limit. It is also a reserve: what a stopped run has put in global variables stays, so each refusal opens a part of the
 * room that is left to the runs that come after.
 */
class Budget {
  /** How many bytes can be taken before the gauge must be read again. */
  headroom = 0;
  /** The share of the limit that may be used. */
  private allowed = 1;

  constructor(private readonly gauge: MemoryGauge) {}

  /** @throws ScriptError if there is no room */
  admit(bytes: number): void {
    const { gauge } = this;
    const { limit } = gauge;
    let used = gauge.estimate();
    const isMeasured = used + bytes > this.alarm;
    if (isMeasured) used = gauge.measure();
    if (used <= limit) this.allowed = 1;
    const isRefused = isMeasured && used + bytes > this.allowed * limit;
    if (isRefused && used > limit) this.allowed = Math.min((3 * (used / limit) + CEILING) / 4, CEILING);
    this.headroom = this.alarm - used - bytes;
    if (isRefused) throw new ScriptError(outOfMemory(limit));
  }

  /** The estimate at which it is time to measure. */
  private get alarm(): number {
    return ((this.allowed + CEILING) / 2) * this.gauge.limit;
  }
}

/**
 * Keeps scripts within `maxMemory` and within the host's heap. It is told what is taken and never what is given back. As
 * a garbage collector does, it looks at what is really held only when enough has been taken for that to matter.
 */
export class Memory {
  /** The runs that are on the stack. Only while there is one is anything refused, so the host's own changes never are. */
  readonly running: Container[] = [];
  private readonly holdings: Budget;
  private readonly heap: Budget | undefined;
  /** What the last census found, and all that has been kept since. */
  private held = 0;
  private credit: number;

  /** @param roots all that holds values, apart from the runs on the stack */
  constructor(maxMemory: number, heap: MemoryGauge | undefined, roots: () => Container[]) {
    this.credit = creditOf(maxMemory, heap ? FIRST_CREDIT : Infinity);
    this.heap = heap && new Budget(heap);
    this.holdings = new Budget({
      // The heap does not show what a joined text will take once it is read, so the census is held to its limit too.
      get limit(): number {
        return Math.min(maxMemory, heap?.limit ?? Infinity);
      },
      estimate: () => this.held,
      measure: () => {
        this.held = census([...roots(), ...this.running]);
        return this.held;
      },
    });
  }

  get isInScript(): boolean {
    return this.running.length > 0;
  }

  /**
   * Call this before taking memory.
   * @param kept how much of it adds to what a census would find
   * @throws ScriptError if there is no room
   */
  take(bytes: number, kept = bytes): void {
    this.credit -= bytes;
    if (this.credit < 0 && this.isInScript) this.audit(bytes, kept);
    this.held += kept;
  }

  /** Counts what has been taken and cannot be refused. The next `take` answers for it. */
  note(bytes: number): void {
    this.credit -= bytes;
    this.held += bytes;
  }

  private audit(bytes: number, kept: number): void {
    const { holdings, heap } = this;
    holdings.admit(kept);
    heap?.admit(bytes);
    // The heap also grows by what nobody declares, so it is read well before it can be full.
    this.credit = creditOf(holdings.headroom, (heap?.headroom ?? Infinity) / 4);
  }
}
