import type { VirtualClock } from "../runtime/clock.js";
import type { Engine } from "../runtime/engine.js";
import { type Flow, Pause } from "../runtime/flow.js";
import { type Diagnostic, diagnostic, isError } from "../source/diagnostic.js";
import type { Line } from "../source/line.js";
import type { Structure } from "../syntax/structure.js";
import { ASSERTION_FAILED } from "../syntax/test.js";
import type { Trigger } from "../syntax/trigger.js";
import type { Recording } from "./recording.js";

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
}

/** An engine on a virtual clock, and all that its scripts have printed and reported. */
export interface Bench {
  readonly skript: Engine;
  readonly clock: VirtualClock;
  readonly output: string[];
  readonly diagnostics: Diagnostic[];
  readonly recording: Recording;
}

export const DEFAULT_TIMEOUT = 10_000;
const MOST_WAITS = 1_000_000;

/**
 * Runs a structure's test to its end. An error that fails it goes into the result, and not into `bench.diagnostics`.
 * @param timeout the real milliseconds after which it is stopped
 */
export async function runTest(bench: Bench, structure: Structure, timeout: number): Promise<TestResult> {
  const { line } = structure.origin;
  const { name = line.text, trigger } = structure.test ?? {};
  const [started, printed] = [Date.now(), bench.output.length];
  bench.recording.restart();
  const failure = structure.hasErrors
    ? bench.diagnostics.find((item) => isError(item) && isWithin(item, line))
    : trigger && (await runToEnd(bench, trigger, timeout));
  return {
    file: line.file,
    line: line.number,
    name,
    status: failure || structure.hasErrors ? "failed" : trigger ? "passed" : "skipped",
    ...(failure && { message: describe(failure), failure }),
    output: bench.output.slice(printed),
    duration: Date.now() - started,
  };
}

const describe = ({ file, line, message, hint }: Diagnostic): string =>
  `${file}:${line}: ${message}${hint ? `\n${hint}` : ""}`;

function isWithin({ file, line }: Diagnostic, header: Line): boolean {
  let last = header;
  while (last.children?.length) last = last.children[last.children.length - 1];
  return file === header.file && line >= header.number && line <= last.number;
}

async function runToEnd(bench: Bench, trigger: Trigger, timeout: number): Promise<Diagnostic | undefined> {
  const { skript, diagnostics } = bench;
  await passTime(bench, timeout, () => skript.awaited.size === 0);
  const first = diagnostics.length;
  let [isOver, waits] = [false, 0];
  let fatal: Diagnostic | undefined;

  // A test that is given up on must not go on during the next.
  const guard = (flow: Flow): Flow => {
    if (!(flow instanceof Pause)) return flow;
    waits++;
    const wait: Pause["wait"] = (wake) =>
      flow.wait((next) => wake(() => (isOver ? undefined : guard(flow.resume(next)))));
    return new Pause(wait, flow.promise);
  };
  const onEnd = (failed: boolean): void => {
    isOver = true;
    if (failed) fatal = diagnostics.at(-1);
  };
  skript.run(trigger.script, trigger, () => guard(trigger.body.run(trigger.createContext())), onEnd);
  await passTime(bench, timeout, () => isOver || waits > MOST_WAITS);

  const index = diagnostics.findIndex((item, at) => at >= first && (item === fatal || item.code === ASSERTION_FAILED));
  const hasEnded = isOver;
  isOver = true;
  if (index >= 0) return diagnostics.splice(index, 1)[0];
  if (hasEnded) return undefined;
  return diagnostic("error", trigger.span, {
    code: "endless-test",
    message: `this test was stopped, as it had not ended ${waits > MOST_WAITS ? `after ${MOST_WAITS} waits` : "in time"}`,
    hint: "check that each loop's condition can become false, and that what it waits for can happen",
  });
}

/** Virtual time leaps from task to task, except while a trigger awaits real work: then it passes as real time does. */
async function passTime({ skript, clock }: Bench, timeout: number, isDone: () => boolean): Promise<void> {
  const deadline = Date.now() + timeout;
  for (let now = Date.now(); !isDone() && now < deadline; now = Date.now()) {
    if (skript.awaited.size === 0 && clock.runNext()) continue;
    await new Promise((resolve) => setTimeout(resolve));
    if (!isDone()) clock.advance(Math.max(0, Date.now() - now));
  }
  // Work that has not ended by now must not hold up every later test.
  if (!isDone()) skript.awaited.clear();
}
