#!/usr/bin/env node
import { main } from "./main.js";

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

process.exitCode = await main(process.argv.slice(2));
