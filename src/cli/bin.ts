#!/usr/bin/env node
// Built as CommonJS, which Node starts sooner than a module.
import { join } from "node:path";
import { parentPort } from "node:worker_threads";
import { loadImage } from "./image.js";

async function launch(args: readonly string[]): Promise<number> {
  if (parentPort) (await import("./deep-stack.js")).actAsMainThread(parentPort);
  const relaunch = parentPort ? undefined : async () => (await import("./deep-stack.js")).relaunch(__filename, args);
  if (relaunch && args[0] === "test") return relaunch();

  // Other addons must extend the very classes that `skriptkit` exports, and the image has its own copy of those.
  // A command that watches may be given such an addon later.
  const isPlain =
    ["run", "check", "test"].includes(args[0]) && !args.some((arg) => /^--(addon|watch|console)/.test(arg));
  const image = isPlain ? loadImage(join(__dirname, "image.cjs")).exports : undefined;
  return (await image?.runQuickly(args, relaunch)) ?? (await import("./main.js")).main(args, relaunch);
}

// A reader that has gone away, as `head` does, is no fault.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    if (stream === process.stdout) process.stderr.write(`error: the output cannot be written: ${error.message}\n`);
    process.once("exit", () => {
      process.exitCode = 2;
    });
  });
}

launch(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
});
