import { readFileSync, statSync } from "node:fs";

/** Past this size, parsing weighs more than a second start. */
const MOST_BYTES = 2 ** 16;

/** A top-level line with `name(`, and the indented lines under it. */
const BLOCK = /^\w[^(\n]*?\b(\w+)\(.*((?:\r?\n(?:[ \t].*)?)+)/gm;

/**
 * Guesses, before anything is loaded, whether some files need the deep stack: a block calls what its first line names.
 * Only time rests on the guess. Scripts run the same on either stack, and one that is found to recurse once it is parsed
 * starts over then.
 */
export function seemsToRecurse(paths: readonly string[]): boolean {
  // A prompt needs the real standard input.
  if (paths.includes("--console")) return false;
  return paths.some((path) => {
    const blocks = Array.from(textOf(path).matchAll(BLOCK));
    return blocks.some(([, name, body]) => body.split(/[^\w(]+|(?<=\()/).includes(`${name}(`));
  });
}

/** Nothing, for a flag, a folder, a pipe or a large file. */
function textOf(path: string): string {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size <= MOST_BYTES ? readFileSync(path, "latin1") : "";
  } catch {
    return "";
  }
}
