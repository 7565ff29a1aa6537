import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";
import type * as quick from "./quick.js";

/**
 * The image is the command and the default addons as one file, beside the bytecode that V8 made of it in the build.
 * Loading it takes a third of the time that importing the same code does. Another version of V8 refuses the bytecode,
 * and compiles the file as usual.
 */
export function loadImage(file: string): { script: Script; exports: typeof quick } {
  const source = `(function (module, require) {${readFileSync(file, "latin1")}\n})`;
  const script = new Script(source, { filename: file, cachedData: readBytecode(file) });
  const module = { exports: {} as typeof quick };
  script.runInThisContext()(module, createRequire(file));
  return { script, exports: module.exports };
}

function readBytecode(file: string): Buffer | undefined {
  try {
    return readFileSync(`${file}.bytecode`);
  } catch {
    return undefined;
  }
}
