import { Skript, type SkriptOptions } from "../loader/skript.js";
import type { Parsed, ParseOptions } from "../loader/structures.js";
import { VirtualClock } from "../runtime/clock.js";
import { decode, encode } from "../runtime/stored/encoding.js";
import type { Source } from "../source/line.js";
import { testSessionOf } from "../syntax/test.js";
import type { Coverage } from "./coverage.js";
import { SeededRandom } from "./random.js";
import { Recording } from "./recording.js";

export interface BenchOptions extends Omit<SkriptOptions, "clock" | "print" | "onDiagnostic"> {
  /** Decides the random values, unless `random` is given. A test gets the same ones whichever others run. */
  readonly seed?: number;
  /** @internal Counts how often each line runs. */
  readonly coverage?: Coverage;
}

/** A virtual clock whose date can be set, as a computer's can, without any timer noticing. */
class SettableClock extends VirtualClock {
  private offset = 0;

  override now(): number {
    return super.now() + this.offset;
  }

  set(milliseconds: number): void {
    this.offset = milliseconds - super.now();
  }
}

/** An engine that lets coverage see all that it parses, also when a script reloads another. */
class CoveredSkript extends Skript {
  constructor(
    options: SkriptOptions,
    private readonly coverage: Coverage,
  ) {
    // Compiled code would not call the methods that count.
    super({ ...options, compileAfter: Infinity });
  }

  override parse(sources: readonly Source[], options: ParseOptions = {}): Parsed {
    return this.coverage.instrument((onElement) => super.parse(sources, { ...options, onElement }));
  }
}

/** An engine on a virtual clock, and all that its scripts have printed and reported. */
export class Bench {
  readonly skript: Skript;
  readonly clock = new SettableClock();
  readonly recording = new Recording();
  readonly random: SeededRandom;
  /** The top-level lines that a restart reads, if not all. */
  includes: ParseOptions["includes"];

  constructor({ seed, coverage, ...given }: BenchOptions) {
    const { recording } = this;
    this.random = new SeededRandom(seed);
    const options: SkriptOptions = {
      maxSteps: 10_000_000,
      random: () => this.random.next(),
      ...given,
      clock: this.clock,
      print: (text) => recording.print(text),
      // An addon's set-up can report before there is an engine.
      onDiagnostic: (item) => recording.report(item, this.skript?.memory.isInScript === true),
    };
    this.skript = coverage ? new CoveredSkript(options, coverage) : new Skript(options);
    testSessionOf(this.skript).controls = { setDate: (date) => this.clock.set(date), restart: () => this.restart() };
  }

  /** The engine stays, so that the running test can go on with what its local variables hold. */
  private restart(): void {
    const { skript, includes } = this;
    const { observers } = testSessionOf(skript);
    const sources = skript.scripts.map(({ name, text }) => ({ name, text }));
    for (const observer of observers) observer.onShutdown?.();
    skript.unload();
    for (const observer of observers) observer.onReboot?.();
    const entries = skript.variables.entries().map(({ key, value }) => [key, this.asStored(key, value)] as const);
    for (const [name] of entries) skript.variables.set(name, undefined);
    for (const [name, value] of entries) skript.variables.set(name, value);
    skript.start(skript.parse(sources, { includes }));
  }

  /** What a variable holds once a store has written and read it. */
  private asStored(name: string, value: unknown): unknown {
    if (name.startsWith("-")) return undefined;
    const { types } = this.skript;
    try {
      return decode(types, encode(types, name, value));
    } catch {
      return undefined;
    }
  }
}
