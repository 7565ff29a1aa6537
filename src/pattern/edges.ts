import { fold, isDigit, isLetter, SPACE } from "../source/characters.js";
import type { Sequence } from "./tree.js";

export const ANY = -1;
/** The end of a stretch, as a bit that no character has. */
export const END = 1 << 30;
/** Set in the mask of a sequence that can match nothing at all, so that what is next to it counts too. */
const EMPTY = 1 << 30;

const LETTERS = (1 << 26) - 1;

/** The letter that ends every match of a regex with no escape, branch or flag. */
const LAST_LETTER = /^[^\\|?]*([a-z])$/;
/** A regex that matches only digits and signs, and at least one digit. */
const NUMERIC = /^(-\?)?\\d\+(\\d|[-_()+*])*$/;

/** A character of folded text as one bit of a mask. Digits share one, and signs three. */
export function bitOf(code: number): number {
  if (isLetter(code)) return 1 << (code - 97);
  if (code === SPACE || Number.isNaN(code)) return ANY;
  return 1 << (isDigit(code) ? 26 : 27 + (code % 3));
}

/** The characters with which a match can start, or end. Comparing masks spares most patterns a full attempt. */
export function edgeOf(sequence: Sequence, side: "start" | "end"): number {
  let mask = 0;
  for (const node of side === "start" ? sequence : sequence.toReversed()) {
    if (node.kind === "slot") return ANY;
    let own = EMPTY;
    if (node.kind === "regex") {
      const letter = side === "end" ? LAST_LETTER.exec(node.source)?.[1] : undefined;
      if (!letter && !NUMERIC.test(node.source)) return ANY;
      own = letter ? bitOf(letter.charCodeAt(0)) : ~(LETTERS | EMPTY);
    } else if (node.kind === "text") {
      const text = fold(node.text).trim();
      if (text) own = bitOf(text.charCodeAt(side === "start" ? 0 : text.length - 1));
    } else if (node.kind === "choice") {
      own = node.branches.reduce((all, branch) => all | edgeOf(branch, side), node.isOptional ? EMPTY : 0);
    }
    mask |= own & ~EMPTY;
    if (!(own & EMPTY)) return mask;
  }
  return mask | EMPTY;
}
