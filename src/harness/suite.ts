import { OUT_OF_MEMORY } from "../runtime/run-limits.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import type { Line } from "../source/line.js";
import type { ReachedStandIn } from "../syntax/stand-ins.js";
import type { Structure } from "../syntax/structure.js";
import { type Fixture, testSessionOf } from "../syntax/test.js";
import type { Trigger } from "../syntax/trigger.js";
import type { Bench } from "./bench.js";
import { runTrigger } from "./run-trigger.js";

/** How one `test` block went. */
export interface TestResult {
  readonly file: string;
  readonly line: number;
  readonly name: string;
  readonly status: "passed" | "failed" | "skipped";
  /** Why it failed, with the place. */
  readonly message?: string;
  /** The same, as data. */
  readonly failure?: Diagnostic;
  /** What scripts printed while it ran. */
  readonly output: readonly string[];
  /** In real milliseconds. */
  readonly duration: number;
  /** How many assertions it reached, with those of its set-up and tear-down. */
  readonly assertions: number;
  /** The stand-ins that it reached, if any. */
  readonly standIns?: readonly ReachedStandIn[];
}

export const DEFAULT_TIMEOUT = 10_000;

/** How some triggers went that ran one after another. */
interface Outcome {
  /** The first. */
  readonly failure?: Diagnostic;
  /** The local variables that the last one left. They may be many, so they are copied only if another trigger follows. */
  readonly locals: () => ReadonlyMap<string, unknown>;
}

/** The tests of one file, with its set-up and tear-down, in one engine. */
export class Suite {
  /** Those that were reached between tests. */
  readonly standIns: ReachedStandIn[] = [];

  /**
   * @param structures the file's, in order
   * @param timeout the real milliseconds after which a test is stopped
   */
  constructor(
    private readonly bench: Bench,
    private readonly structures: readonly Structure[],
    private readonly timeout: number,
  ) {}

  /** An error that fails a test goes into its result, and not into the bench's diagnostics. */
  async run(): Promise<TestResult[]> {
    const tests = this.structures.filter(({ test }) => test);
    const isNeeded = tests.some(({ test }) => test?.trigger);
    const start: Outcome = { locals: () => new Map() };
    const prepared = isNeeded ? await this.runFixtures("before", "all", start) : start;
    const results: TestResult[] = [];
    for (const test of tests) results.push(await this.runTest(test, prepared));
    const { failure } = isNeeded ? await this.runFixtures("after", "all", { locals: prepared.locals }) : start;
    const { diagnostics } = this.bench.recording;
    if (failure && !diagnostics.includes(failure)) diagnostics.push(failure);
    return results;
  }

  private async runTest(structure: Structure, prepared: Outcome): Promise<TestResult> {
    const { skript, recording, random } = this.bench;
    const session = testSessionOf(skript);
    const { line } = structure.origin;
    const { name = line.text, trigger } = structure.test ?? {};
    const [started, printed, asserted] = [Date.now(), recording.output.length, session.assertions];
    recording.restart();
    random.branch(name);
    this.standIns.push(...session.standIns.takeReached());
    session.standIns.forgetEffects();
    for (const observer of session.observers) observer.onStart?.();

    const failure = structure.hasErrors
      ? this.loadErrorOf(structure)
      : trigger && (prepared.failure ?? (await this.runBetweenFixtures(trigger, prepared)));
    const standIns = session.standIns.takeReached();
    return {
      file: line.file,
      line: line.number,
      name,
      status: failure || structure.hasErrors ? "failed" : trigger ? "passed" : "skipped",
      ...(failure && { message: describe(failure), failure }),
      output: recording.output.slice(printed),
      duration: Date.now() - started,
      assertions: session.assertions - asserted,
      ...(standIns.length > 0 && { standIns }),
    };
  }

  private async runBetweenFixtures(trigger: Trigger, prepared: Outcome): Promise<Diagnostic | undefined> {
    const ready = await this.runFixtures("before", "each", prepared);
    const done = ready.failure ? ready : await this.runAfter(ready, trigger);
    return (await this.runFixtures("after", "each", done)).failure;
  }

  /** Set-up ends at its first failure. Tear-down runs whatever has failed. */
  private async runFixtures(when: Fixture["when"], around: Fixture["around"], earlier: Outcome): Promise<Outcome> {
    let outcome = earlier;
    for (const structure of this.structures) {
      const { fixture } = structure;
      if (fixture?.when !== when || fixture.around !== around || (outcome.failure && when === "before")) continue;
      outcome = structure.hasErrors
        ? { ...outcome, failure: outcome.failure ?? this.loadErrorOf(structure) }
        : await this.runAfter(outcome, fixture.trigger);
    }
    return outcome;
  }

  private async runAfter(earlier: Outcome, trigger: Trigger): Promise<Outcome> {
    const context = trigger.createContext();
    for (const [name, value] of earlier.locals()) context.setLocal(name.split("::"), value);
    testSessionOf(context).suspects = [];
    const failure = await runTrigger(this.bench, trigger, context, this.timeout);
    // There is no room for a copy of what has filled the memory.
    const locals = failure?.code === OUT_OF_MEMORY ? earlier.locals : () => trigger.localsOf(context);
    return { failure: earlier.failure ?? (failure && this.explained(failure)), locals };
  }

  /** A failure with what the addons know of its circumstances. */
  private explained(failure: Diagnostic): Diagnostic {
    const { observers, suspects } = testSessionOf(this.bench.skript);
    const notes = [...observers].flatMap((observer) => observer.explain?.(suspects) ?? []);
    return notes.length > 0 ? { ...failure, hint: [failure.hint ?? [], notes].flat().join("\n") } : failure;
  }

  private loadErrorOf({ origin }: Structure): Diagnostic | undefined {
    return this.bench.recording.diagnostics.find((item) => isError(item) && isWithin(item, origin.line));
  }
}

const describe = ({ file, line, message, hint }: Diagnostic): string =>
  `${file}:${line}: ${message}${hint ? `\n${hint}` : ""}`;

/** Whether a place is on a line or in the block under it. */
export function isWithin({ file, line }: { readonly file: string; readonly line: number }, header: Line): boolean {
  let last = header;
  while (last.children?.length) last = last.children[last.children.length - 1];
  return file === header.file && line >= header.number && line <= last.number;
}
