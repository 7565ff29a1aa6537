import { Scan } from "../parser/scan.js";
import { LIMITS } from "../source/limits.js";

/** A stretch of a line, by its offsets. */
export type Range = readonly [start: number, end: number];

/** Skript's scan of a line, which also knows `%…%` as an index outside braces: `"%[scores::%player%]%"`. */
export class CodeScan extends Scan {
  override closingPercent(open: number, end: number): number {
    let depth = 1;
    for (let at = super.closingPercent(open, end); at >= 0; at = super.closingPercent(at, end)) {
      depth += this.text.endsWith("::", at) ? 1 : -1;
      if (depth === 0) return at;
      if (depth > LIMITS.nesting) break;
    }
    return -1;
  }

  /** Where the text, variable or bracket at an offset ends. For anything else, that is the next offset. */
  after(at: number): number {
    return '"{(['.includes(this.text[at]) ? Math.max(this.ends[at], at + 1) : at + 1;
  }

  /** A stretch with each text, variable and bracket blanked out after its first sign, so that a regex sees only its own words. */
  surface(start: number, end: number): string {
    let result = "";
    for (let at = start; at < end; at = this.after(at)) {
      result += this.folded[at].padEnd(this.after(at) - at, "_");
    }
    return result;
  }

  /** The stretches between the commas of a list of arguments or parameters. */
  items(start: number, end: number): Range[] {
    const surface = this.surface(start, end);
    let next = start;
    return (surface.trim() ? surface.split(",") : []).map((item) => {
      const first = next + item.length - item.trimStart().length;
      next += item.length + 1;
      return [first, first + item.trim().length];
    });
  }

  /** The code in each `%…%` of a text or of a variable's name. */
  embedded(start: number, end: number): Range[] {
    const ranges: Range[] = [];
    for (let at = start; at < end; at++) {
      if (this.text[at] !== "%") continue;
      const close = this.closingPercent(at, end);
      if (close > at + 1) ranges.push([at + 1, close]);
      at = Math.max(at, close);
    }
    return ranges;
  }

  /** Whether an offset is in code, and not in the plain part of a text or of a variable's name. */
  isCode(offset: number, start = 0): boolean {
    for (let at = start; at < offset; at++) {
      if (!'"{'.includes(this.text[at])) continue;
      const end = this.after(at);
      if (offset < end) {
        return this.embedded(at, end).some(([from, to]) => from <= offset && offset < to && this.isCode(offset, from));
      }
      at = end - 1;
    }
    return true;
  }
}
