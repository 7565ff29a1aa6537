import { type Flags, lineEnd, nativeSet, shorthandSet } from "./char-sets.js";
import { before } from "./code-points.js";
import type { Anchor, CharSet } from "./tree.js";

/** How many accents may stand between a place and the letter that they belong to. */
const MOST_MARKS = 64;

export const textStart: Anchor = (_, at) => at === 0;
export const textEnd: Anchor = (text, at) => at === text.length;
export const lastMatchEnd: Anchor = (_, at, lastEnd) => at === lastEnd;

const isCrLf = (text: string, at: number, flags: Flags): boolean =>
  text[at] === "\r" && text[at + 1] === "\n" && !flags.includes("d");

/** `^` */
export function caret(flags: Flags): Anchor {
  if (!flags.includes("m")) return textStart;
  const isLineEnd = lineEnd(flags);
  return (text, at) =>
    at < text.length && (at === 0 || (isLineEnd(text.charCodeAt(at - 1)) && !isCrLf(text, at - 1, flags)));
}

/** `$`, which without `(?m)` still holds before a line break that ends the text. */
export function dollar(flags: Flags): Anchor {
  const [isLineEnd, isMultiline] = [lineEnd(flags), flags.includes("m")];
  return (text, at) => {
    if (at === text.length) return true;
    if (!isLineEnd(text.charCodeAt(at)) || isCrLf(text, at - 1, flags)) return false;
    return isMultiline || at + (isCrLf(text, at, flags) ? 2 : 1) === text.length;
  };
}

/** `\b`. As in Java 17 it knows the letters of every alphabet, though `\w` does not. */
export function wordBoundary(flags: Flags): Anchor {
  const [isBase, isMark] = [nativeSet("\\p{L}\\p{Nd}"), nativeSet("\\p{Mn}")];
  const isWord: CharSet =
    (flags.includes("U") && shorthandSet("w", flags)) || ((code) => code === 0x5f || isBase(code));
  const isInWord = (text: string, start: number): boolean => {
    if (start < 0 || start >= text.length) return false;
    if (isWord(text.codePointAt(start) as number)) return true;
    let at = start;
    while (at > 0 && start - at < MOST_MARKS && isMark(text.codePointAt(at) as number)) at = before(text, at);
    return isBase(text.codePointAt(at) as number);
  };
  return (text, at) => isInWord(text, before(text, at)) !== isInWord(text, at);
}

/** `\b{g}`, between two of what a reader takes for one character. */
export function graphemeBoundary(): Anchor {
  const segmenter = new Intl.Segmenter("en");
  let last: { text: string; segments: Intl.Segments } | undefined;
  return (text, at) => {
    if (last?.text !== text) last = { text, segments: segmenter.segment(text) };
    return at === text.length || last.segments.containing(at)?.index === at;
  };
}
