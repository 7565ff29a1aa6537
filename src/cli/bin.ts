#!/usr/bin/env node
// Built as CommonJS, which Node starts sooner than a module.
import { join } from "node:path";
import { loadImage } from "./image.js";

/** Other addons must extend the very classes that `skriptkit` exports, and the image has its own copy of those. */
async function launch(args: readonly string[]): Promise<number> {
  const isPlain = ["run", "check", "test"].includes(args[0]) && !args.some((arg) => arg.startsWith("--addon"));
  const exitCode = isPlain ? await loadImage(join(__dirname, "image.cjs")).exports.runQuickly(args) : undefined;
  return exitCode ?? (await import("./main.js")).main(args);
}

launch(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
});
