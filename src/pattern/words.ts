import type { Sequence } from "./tree.js";

/** Each word of two letters or more that a pattern can spell, in lower case. */
export function wordsOf(tree: Sequence): string[] {
  const words = new Set<string>();
  const add = (word: string): unknown => word.length > 1 && words.add(word);
  forEachWord(tree, [""], add).forEach(add);
  return [...words];
}

/** More than this many are the parts of several words that were left to run together. */
const MOST_OPEN_WORDS = 24;

/**
 * Visits each word that a pattern can spell, which may run across its groups: `expir[ation|y]`.
 * @param open the starts of words that may come before it
 * @returns the starts of words that are open after it
 */
function forEachWord(sequence: Sequence, open: readonly string[], visit: (word: string) => void): readonly string[] {
  let starts = open;
  for (const node of sequence) {
    if (node.kind === "choice") {
      const after = node.branches.flatMap((branch) => forEachWord(branch, starts, visit));
      starts = [...new Set(node.isOptional ? [...starts, ...after] : after)].slice(0, MOST_OPEN_WORDS);
    } else if (node.kind !== "tag") {
      const parts = node.kind === "text" ? node.text.toLowerCase().split(/[^a-z]+/) : ["", ""];
      starts = starts.map((start) => start + parts[0]);
      if (parts.length === 1) continue;
      starts.forEach(visit);
      starts = parts.splice(-1);
      for (let index = 1; index < parts.length; index++) visit(parts[index]);
    }
  }
  return starts;
}
