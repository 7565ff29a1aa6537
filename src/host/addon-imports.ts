import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { decode } from "../source/decode.js";

/** It may also find words of a comment or a text. That only makes the answer more careful. */
const STATIC_IMPORT = /\b(?:from|import)\s*["']([^"'\s<>{}&%]+)["']/g;
const OTHER_IMPORT = /\bimport\s*[(.]|\b(?:from|import)\s*\/[/*]|\brequire\b/;

/**
 * The entry points of this package that a TypeScript file imports, itself or through other such files. It gives nothing if
 * they may import anything else but Node's own modules, as there is no telling what that code imports.
 */
export function entryPointsUsedBy(file: string): string[] | undefined {
  const used = new Set<string>();
  const files = new Set([file]);
  try {
    for (const path of files) {
      if (!path.endsWith(".ts")) return undefined;
      const { text } = decode(readFileSync(path));
      if (OTHER_IMPORT.test(text)) return undefined;
      for (const [, target] of text.matchAll(STATIC_IMPORT)) {
        if (target.split("/")[0] === manifest.name) used.add(target);
        else if (target.startsWith(".")) files.add(fileMeantBy(resolve(dirname(realpathSync(path)), target)));
        else if (!target.startsWith("node:")) return undefined;
      }
    }
  } catch {
    // Loading the addon tells what is wrong.
    return undefined;
  }
  return [...used];
}

/** `./a.js` and `./a` mean `./a.ts`, unless there is such JavaScript. */
function fileMeantBy(path: string): string {
  return ["", ".js", ".mjs", ".cjs"].map((ending) => path + ending).find(existsSync) ?? path.replace(/(\.js)?$/, ".ts");
}
