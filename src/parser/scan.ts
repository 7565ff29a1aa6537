import type { Subject } from "../pattern/matcher.js";
import { fold, isDigit, isLetter } from "../source/characters.js";
import { LIMITS } from "../source/limits.js";

const [QUOTE, PERCENT, OPEN_PAREN, CLOSE_PAREN, OPEN_SQUARE, CLOSE_SQUARE, OPEN_BRACE, CLOSE_BRACE] = [
  ...'"%()[]{}',
].map((char) => char.charCodeAt(0));

/** A line with its words, texts, variables and brackets found once, so that no later step looks for them again. */
export class Scan implements Subject {
  readonly folded: string;
  readonly ends: number[];
  /** The offset of the first quote, brace or round bracket that has no partner. */
  unpaired: number | undefined = undefined;
  /** The offset at which brackets go past the limit. */
  tooDeep: number | undefined = undefined;

  constructor(readonly text: string) {
    this.folded = fold(text);
    this.ends = new Array(text.length);
    this.pairBraces();
    this.scanCode(0, text.length, 0);
  }

  /** The `%` that closes the one at `open`, or -1. */
  closingPercent(open: number, end: number): number {
    const { text, ends } = this;
    for (let at = open + 1; at < end; at = text.charCodeAt(at) === OPEN_BRACE ? ends[at] : at + 1) {
      if (text.charCodeAt(at) === PERCENT) return at;
    }
    return -1;
  }

  /** The start and the end of each part of a stretch that is not inside a text or a variable. Their openers are not. */
  codeIn(start: number, end: number): number[] {
    const { folded, ends } = this;
    const parts = [start];
    for (let at = start; at < end; at++) {
      const code = folded.charCodeAt(at);
      if ((code !== QUOTE && code !== OPEN_BRACE) || ends[at] <= at + 1) continue;
      parts.push(at + 1, ends[at]);
      at = ends[at] - 1;
    }
    parts.push(end);
    return parts;
  }

  /** Only braces count inside a variable, so they can be paired before anything else is known. */
  private pairBraces(): void {
    const { text, ends } = this;
    const open: number[] = [];
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      ends[at] = at + 1;
      if (code === OPEN_BRACE) open.push(at);
      else if (code === CLOSE_BRACE && open.length > 0) ends[open.pop() as number] = at + 1;
    }
  }

  private scanCode(start: number, end: number, depth: number): void {
    const { folded, ends } = this;
    const open: number[] = [];
    for (let at = start; at < end; ) {
      const code = folded.charCodeAt(at);
      let next = at + 1;
      if (depth + open.length > LIMITS.nesting) {
        this.tooDeep ??= at - 1;
        return;
      }
      if (isLetter(code) || isDigit(code)) {
        const isSameKind = isLetter(code) ? isLetter : isDigit;
        while (next < end && isSameKind(folded.charCodeAt(next))) next++;
        for (let inside = at; inside < next; inside++) ends[inside] = next;
      } else if (code === QUOTE) {
        const close = this.scanPieces(at + 1, end, depth + open.length, true);
        if (close < end) next = this.pair(at, close);
        else this.unpaired ??= at;
      } else if (code === OPEN_BRACE) {
        next = Math.min(ends[at], end);
        if (next === at + 1) this.unpaired ??= at;
        else this.scanPieces(at + 1, next - 1, depth + open.length, false);
      } else if (code === OPEN_PAREN || code === OPEN_SQUARE) open.push(at);
      else if (code === CLOSE_PAREN || code === CLOSE_SQUARE) {
        const opener = folded.charCodeAt(open[open.length - 1] ?? at);
        if (opener === (code === CLOSE_PAREN ? OPEN_PAREN : OPEN_SQUARE)) this.pair(open.pop() as number, at);
        else this.unpaired ??= at;
      } else if (code === CLOSE_BRACE) this.unpaired ??= at;
      at = next;
    }
    this.unpaired ??= open[0];
  }

  /** Scans the code in each `%…%` of a text or a variable's name, and gives the offset at which that ends. */
  private scanPieces(start: number, end: number, depth: number, isText: boolean): number {
    const { text } = this;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code !== PERCENT && (code !== QUOTE || !isText)) continue;
      if (at + 1 < end && text.charCodeAt(at + 1) === code) at++;
      else if (code === QUOTE) return at;
      else {
        const close = this.closingPercent(at, end);
        if (close < 0) continue;
        this.scanCode(at + 1, close, depth + 1);
        at = close;
      }
    }
    return end;
  }

  private pair(open: number, close: number): number {
    this.ends[open] = close + 1;
    this.ends[close] = -1;
    return close + 1;
  }
}
