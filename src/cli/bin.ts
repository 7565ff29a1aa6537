#!/usr/bin/env node
// Built as CommonJS, which Node starts sooner than a module.
import { join } from "node:path";
import { parentPort } from "node:worker_threads";
import { loadImage } from "./image.js";
import type * as quick from "./quick.js";
import { seemsToRecurse } from "./recursion.js";

async function launch(args: readonly string[]): Promise<number> {
  if (parentPort) (await import("./deep-stack.js")).actAsMainThread(parentPort);
  watchOutput();
  const relaunch = parentPort ? undefined : async () => (await import("./deep-stack.js")).relaunch(__filename, args);
  if (relaunch && (args[0] === "test" || (args[0] === "run" && seemsToRecurse(args.slice(1))))) return relaunch();

  // A command that watches may later be given an addon that needs the library.
  const isPlain = ["run", "check", "test"].includes(args[0]) && !args.some((arg) => /^--(watch|console)/.test(arg));
  const task = args[0] === "check" ? "check" : undefined;
  const image = isPlain ? loadImage<typeof quick>(join(__dirname, "image.cjs"), { task }).exports : undefined;
  return (await image?.runQuickly(args, relaunch)) ?? (await import("./main.js")).main(args, relaunch);
}

/** How a write fails when its reader has gone away, as `head` does. That is no fault. */
const READER_GONE = /^(EPIPE|ECONNRESET|EOF|ERR_STREAM_DESTROYED)$/;
/** What a shell reports of a program that a closed pipe has ended. */
const BROKEN_PIPE = 141;

function watchOutput(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", ({ code, message }: NodeJS.ErrnoException) => {
      if (READER_GONE.test(String(code))) return;
      if (stream === process.stdout) process.stderr.write(`error: the output cannot be written: ${message}\n`);
      process.once("exit", () => {
        process.exitCode = 2;
      });
    });
  }
  process.stdout.once("error", () => {
    // A command with something to save listens too, and stops in its own way.
    if (process.stdout.listenerCount("error") > 1) return;
    // One that is about to end keeps its exit code. One that would go on, such as a watch, is ended.
    setTimeout(() => process.exit(process.exitCode ?? BROKEN_PIPE), 100).unref();
  });
}

launch(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
});
