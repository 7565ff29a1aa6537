import { readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Script } from "node:vm";

/** What an image exports. */
export type Exports = Readonly<Record<string, unknown>>;

interface ImageOptions {
  /** Gives the parts of this package that the image takes from another. */
  readonly link?: (path: string) => Exports;
  /** Names the bytecode to use, if the image has several. Each costs time to read, so it has just what one task runs. */
  readonly task?: string;
}

const bytecodeFileOf = (file: string, task?: string): string => `${file}${task ? `.${task}` : ""}.bytecode`;

/**
 * An image is some code as one file, beside the bytecode that V8 made of it in the build. Loading it takes a third of the
 * time that importing the same code does. Any other Node compiles the file as usual. The command's image has `run`,
 * `check`, `test` and the default addons, and each other bundled addon has one of its own.
 */
export function loadImage<T = Exports>(
  file: string,
  { link, task }: ImageOptions = {},
): { script: Script; exports: T } {
  const source = `(function (module, require, link, importMetaUrl) {${readFileSync(file, "latin1")}\n})`;
  const script = new Script(source, { filename: file, cachedData: readBytecode(bytecodeFileOf(file, task)) });
  const module = { exports: {} as T };
  script.runInThisContext()(module, createRequire(file), link, pathToFileURL(file).href);
  return { script, exports: module.exports };
}

/**
 * How the command's image finds an entry point of this package. Each is evaluated when it is first asked for.
 * @param own those that are in the command's image
 */
export function createLinker(own: Readonly<Record<string, () => Exports>>, url: string): (path: string) => Exports {
  const linked = new Map<string, Exports>();
  return function link(path: string): Exports {
    const fileOf = (): string => fileURLToPath(new URL(`image-${basename(path)}.cjs`, url));
    const exports = linked.get(path) ?? own[path]?.() ?? loadImage<Exports>(fileOf(), { link }).exports;
    linked.set(path, exports);
    return exports;
  };
}

/** Keeps what V8 has compiled of the image so far, followed by the stamp of this Node. */
export function saveBytecode(file: string, script: Script, task?: string): void {
  writeFileSync(bytecodeFileOf(file, task), Buffer.concat([script.createCachedData(), buildStamp()]));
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
    const [bytes, stamp] = [readFileSync(file), buildStamp()];
    return bytes.subarray(-stamp.length).equals(stamp) ? bytes.subarray(0, -stamp.length) : undefined;
  } catch {
    return undefined;
  }
}
