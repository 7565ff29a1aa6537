// Node's main thread has room for about half of the calls that a script may nest, and its stack cannot be enlarged once
// it runs. A worker's can be chosen. So a command that needs the room starts over in one, which is made to look like the
// main thread: it writes straight to the same files, and hears the same signals.
import { writeSync } from "node:fs";
import { Writable } from "node:stream";
import { isatty } from "node:tty";
import { type MessagePort, Worker } from "node:worker_threads";

/** Enough for the limit of calls with dozens of blocks in each. */
const STACK_MEGABYTES = 64;

/** Runs the command's file again in a worker, and gives its exit code. */
export function relaunch(file: string, args: readonly string[]): Promise<number> {
  const worker = new Worker(file, {
    argv: [...args],
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    stdout: true,
    stderr: true,
  });
  const forward = (signal: NodeJS.Signals): void => worker.postMessage(signal);
  worker.on("message", ([change, signal]: ["on" | "off", NodeJS.Signals]) => process[change](signal, forward));
  return new Promise((resolve, reject) => worker.once("exit", resolve).once("error", reject));
}

/** The worker's half. */
export function actAsMainThread(parent: MessagePort): void {
  Object.defineProperties(process, { stdout: { value: streamOf(1) }, stderr: { value: streamOf(2) } });
  const relay = (change: "on" | "off") => (event: string | symbol) => {
    if (String(event).startsWith("SIG")) parent.postMessage([change, event]);
  };
  process.on("newListener", relay("on")).on("removeListener", relay("off"));
  parent.on("message", (signal: NodeJS.Signals) => process.emit(signal, signal)).unref();
}

function streamOf(descriptor: number): Writable {
  const write = (chunk: Buffer, _: string, done: (error?: Error) => void): void => {
    for (let written = 0; written < chunk.length; ) {
      try {
        written += writeSync(descriptor, chunk, written);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EAGAIN") {
          done(error as Error);
          return;
        }
        // The pipe is full: sleep for a millisecond.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      }
    }
    done();
  };
  return Object.assign(new Writable({ write }), { isTTY: isatty(descriptor) });
}
