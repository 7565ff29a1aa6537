import { fold, isDigit, isLetter, SPACE } from "../source/characters.js";
import type { Sequence } from "./tree.js";

/**
 * A key is a small integer that stands for a sign, such as `?`, or for the start of a word: up to six symbols of five
 * bits, where the end of the word counts as a symbol. Starts are used because a pattern may leave the rest of a word
 * open, as in `expir[ation|y]`.
 */
export type Key = number;

/** A line can match a pattern only if it holds one of the keys of each clause. */
export type Requirement = readonly (readonly Key[])[];

const WORD_END = 27;
const FULL = 1 << 25;

const extend = (key: Key, symbol: number): Key => (key < FULL ? key * 32 + symbol : key);

/** Visits the key of every sign and the longest key of every word in a stretch of folded text, each with its offset. */
export function forEachKey(text: string, start: number, end: number, visit: (key: Key, at: number) => void): void {
  for (let at = start; at < end; ) {
    const first = at;
    const code = text.charCodeAt(at++);
    if (!isLetter(code)) {
      if (code !== SPACE && !isDigit(code)) visit(-code, first);
      continue;
    }
    let key = code - 96;
    while (at < end && isLetter(text.charCodeAt(at))) key = extend(key, text.charCodeAt(at++) - 96);
    visit(extend(key, WORD_END), first);
  }
}

/** A key, and the keys of the shorter starts of its word. */
export function startsOf(key: Key): Key[] {
  return key < 32 ? [key] : [key, ...startsOf(key >> 5)];
}

/** What a line must hold to match a pattern, the most telling clause first. */
export function requirementOf(tree: Sequence): Requirement {
  return clausesOf(tree, true, true).clauses;
}

interface Analysis {
  readonly clauses: Key[][];
  /** Whether a letter that follows is sure to start a word. */
  readonly endsAtBoundary: boolean;
}

function clausesOf(sequence: Sequence, startsAtBoundary: boolean, beforeBoundary: boolean): Analysis {
  const clauses: Key[][] = [];
  let atBoundary = startsAtBoundary;
  sequence.forEach((node, index) => {
    if (node.kind === "tag") return;
    const closes = opensWithBoundary(sequence, index + 1, beforeBoundary);
    if (node.kind === "text") {
      const text = fold(node.text);
      for (const key of keysOfText(text, atBoundary, closes)) clauses.push([key]);
      atBoundary = !isLetter(text.charCodeAt(text.length - 1));
    } else if (node.kind === "choice") {
      const branches = node.branches.map((branch) => clausesOf(branch, atBoundary, closes));
      if (!node.isOptional && branches.every((branch) => branch.clauses.length > 0)) {
        clauses.push([...new Set(branches.flatMap((branch) => branch.clauses[0]))]);
      }
      atBoundary = (atBoundary || !node.isOptional) && branches.every((branch) => branch.endsAtBoundary);
    } else {
      const sign = node.kind === "regex" ? /^\\([^\w\s])(?![?*{])[^|]*$/.exec(node.source)?.[1] : undefined;
      if (sign) clauses.push([-sign.charCodeAt(0)]);
      // The matcher never ends a slot or a regex inside a word.
      atBoundary = true;
    }
  });
  return { clauses: clauses.sort((a, b) => rarity(b) - rarity(a)), endsAtBoundary: atBoundary };
}

/** Whether what the sequence matches from `from` on is sure not to continue a word. */
function opensWithBoundary(sequence: Sequence, from: number, ifEmpty: boolean): boolean {
  const node = sequence[from];
  if (!node) return ifEmpty;
  if (node.kind === "text") return !isLetter(fold(node.text).charCodeAt(0));
  if (node.kind === "slot" || node.kind === "regex") return false;
  const rest = opensWithBoundary(sequence, from + 1, ifEmpty);
  if (node.kind === "tag") return rest;
  return (rest || !node.isOptional) && node.branches.every((branch) => opensWithBoundary(branch, 0, rest));
}

function keysOfText(text: string, startsAtBoundary: boolean, beforeBoundary: boolean): Key[] {
  const keys: Key[] = [];
  let index = 0;
  // The end of a word that started earlier has no key.
  while (!startsAtBoundary && isLetter(text.charCodeAt(index))) index++;
  let key = 0;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (isLetter(code)) key = extend(key, code - 96);
    else {
      if (key !== 0) keys.push(extend(key, WORD_END));
      if (code !== SPACE && !isDigit(code)) keys.push(-code);
      key = 0;
    }
  }
  if (key !== 0) keys.push(beforeBoundary ? extend(key, WORD_END) : key);
  return keys;
}

/** A guess at how few lines satisfy a clause: longer words are rarer, and a sign counts as a short word. */
function rarity(clause: readonly Key[]): number {
  let least = Infinity;
  for (const key of clause) least = Math.min(least, key < 0 ? 3 : Math.ceil((32 - Math.clz32(key)) / 5));
  return least - clause.length / 100;
}
