import type { Context } from "../runtime/context.js";
import { type Flow, Pause } from "../runtime/flow.js";
import { Script } from "../runtime/script.js";
import { type Diagnostic, diagnostic } from "../source/diagnostic.js";
import { NO_STAND_IN_VALUE } from "../syntax/stand-ins.js";
import { ASSERTION_FAILED } from "../syntax/test.js";
import type { Trigger } from "../syntax/trigger.js";
import type { Bench } from "./bench.js";

const MOST_WAITS = 1_000_000;

/** Such a problem fails the running test, whichever trigger or function it comes from. */
const failsAnywhere = ({ code }: Diagnostic): boolean => code === ASSERTION_FAILED || code === NO_STAND_IN_VALUE;

/**
 * Runs a trigger of a test to its end. An error that fails it is taken out of the bench's diagnostics, and given.
 * @param timeout the real milliseconds after which it is stopped
 */
export async function runTrigger(
  bench: Bench,
  trigger: Trigger,
  context: Context,
  timeout: number,
): Promise<Diagnostic | undefined> {
  const { skript } = bench;
  const { diagnostics } = bench.recording;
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
  // Its waits belong to no loaded script, so that a restart does not end them.
  const owner = new Script(trigger.script.name);
  skript.run(owner, trigger, () => guard(trigger.body.run(context)), onEnd);
  await passTime(bench, timeout, () => isOver || waits > MOST_WAITS);

  const index = diagnostics.findIndex((item, at) => at >= first && (item === fatal || failsAnywhere(item)));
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
