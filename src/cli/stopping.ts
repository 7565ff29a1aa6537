import { constants } from "node:os";
import type { Skript } from "../loader/skript.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** For how many milliseconds script code may run without a wait before it counts as stuck. */
const PATIENCE = 1000;

/**
 * Does `work` until it ends, a signal comes, or nobody reads the output any more, and then closes the engine.
 * @returns the exit code that stands for the signal, if there was one
 */
export async function runUntilStopped(skript: Skript, work: () => Promise<unknown>): Promise<number | undefined> {
  let exitCode: number | undefined;
  let stop: () => void = () => undefined;
  const stopped = new Promise<void>((resolve) => {
    stop = resolve;
  });
  const onSignal = (signal: NodeJS.Signals): void => {
    // The first signal is still being obeyed, and the sender will not wait.
    if (exitCode !== undefined) process.exit(exitCode);
    exitCode = 128 + constants.signals[signal];
    stop();
  };
  let isListening = false;
  const listen = (isWanted: boolean): void => {
    if (isWanted !== isListening) for (const signal of SIGNALS) process[isWanted ? "on" : "off"](signal, onSignal);
    isListening = isWanted;
  };

  // No handler runs while script code does, so one that is installed would make an endless loop deaf to Ctrl-C.
  let busySince: number | undefined;
  const stopObserving = skript.observe({
    onBusy() {
      busySince ??= performance.now();
      if (performance.now() - busySince < PATIENCE) return;
      if (process.stdout.errored) process.exit(128 + constants.signals.SIGPIPE);
      listen(false);
    },
    onRest() {
      busySince = undefined;
      listen(true);
    },
  });

  listen(true);
  process.stdout.once("error", stop);
  // What the scripts wait for can never happen.
  process.once("beforeExit", stop);
  try {
    await Promise.race([work(), stopped]);
  } finally {
    await skript.close().finally(() => {
      stopObserving();
      process.stdout.off("error", stop);
      process.off("beforeExit", stop);
      listen(false);
    });
  }
  return exitCode;
}
