import { readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";
import type * as quick from "./quick.js";

/**
 * The image is the command and the default addons as one file, beside the bytecode that V8 made of it in the build.
 * Loading it takes a third of the time that importing the same code does. Any other Node compiles the file as usual.
 */
export function loadImage(file: string): { script: Script; exports: typeof quick } {
  const source = `(function (module, require) {${readFileSync(file, "latin1")}\n})`;
  const script = new Script(source, { filename: file, cachedData: readBytecode(file) });
  const module = { exports: {} as typeof quick };
  script.runInThisContext()(module, createRequire(file));
  return { script, exports: module.exports };
}

/** Keeps what V8 has compiled of the image so far, followed by the stamp of this Node. */
export function saveBytecode(file: string, script: Script): void {
  writeFileSync(`${file}.bytecode`, Buffer.concat([script.createCachedData(), buildStamp()]));
}

/**
 * Names this very build of Node. V8's own check is too loose: it takes the bytecode of another Node 20, and crashes.
 * The binary's size tells apart builds of one version, such as a distribution's and the official one.
 */
function buildStamp(): Buffer {
  const { versions, platform, arch, execPath } = process;
  return Buffer.from(JSON.stringify([versions, platform, arch, statSync(execPath).size]));
}

function readBytecode(file: string): Buffer | undefined {
  try {
    const [bytes, stamp] = [readFileSync(`${file}.bytecode`), buildStamp()];
    return bytes.subarray(-stamp.length).equals(stamp) ? bytes.subarray(0, -stamp.length) : undefined;
  } catch {
    return undefined;
  }
}
