import type { Span } from "./diagnostic.js";

/** A script's name and content. Bytes are decoded as people save them. */
export interface Source {
  readonly name: string;
  readonly text: string | Uint8Array;
}

/** New text for the stretch between two offsets in a line's text. */
export interface Change {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** One replacement in a line's text: `removed` characters at `at` became `added` ones. */
interface Edit {
  readonly at: number;
  readonly removed: number;
  readonly added: number;
}

const NO_EDITS: readonly Edit[] = [];

/** A line of code without its indentation, its comment and the colon that opens a block. */
export class Line {
  /** The lines of the block that this line opens, if it ends in a colon. */
  children: Line[] | undefined = undefined;
  /** Whether the reader has reported a fault in this line or in the block under it. */
  isDamaged = false;
  /** @internal Whether it is indented further than its block, as the lines after a forgotten colon are. */
  isStray = false;

  constructor(
    readonly file: string,
    readonly number: number,
    /** The column of the text's first character. */
    readonly column: number,
    readonly text: string,
    private readonly edits: readonly Edit[] = NO_EDITS,
  ) {}

  /** Where a stretch of `text` stands in the file, before any replacement. */
  span(start = 0, end: number = this.text.length): Span {
    let [from, to] = [start, end];
    for (let index = this.edits.length - 1; index >= 0; index--) {
      const { at, removed, added } = this.edits[index];
      if (from > at) from = from < at + added ? at : from + removed - added;
      if (to > at) to = to < at + added ? at + removed : to + removed - added;
    }
    return { file: this.file, line: this.number, column: this.column + from, endColumn: this.column + to };
  }

  /** A stretch of this line as a line of its own. */
  slice(start: number, end: number = this.text.length): Excerpt {
    return { line: this, start, end, text: this.text.slice(start, end) };
  }

  /** A copy with each match of a global `pattern` replaced. Its spans still point into the file. */
  replace(pattern: RegExp, replacement: (match: RegExpMatchArray, where: Excerpt) => string): Line {
    return this.change(
      Array.from(this.text.matchAll(pattern), (match) => {
        const [start, end] = [match.index, match.index + match[0].length];
        return { start, end, text: replacement(match, this.slice(start, end)) };
      }),
    );
  }

  /** @internal A copy with some changes made, which are given from left to right. Its spans still point into the file. */
  change(changes: readonly Change[]): Line {
    const edits = [...this.edits];
    let [text, done] = ["", 0];
    for (const { start, end, text: added } of changes) {
      text += this.text.slice(done, start);
      edits.push({ at: text.length, removed: end - start, added: added.length });
      text += added;
      done = end;
    }
    const line = new Line(this.file, this.number, this.column, text + this.text.slice(done), edits);
    line.children = this.children;
    line.isDamaged = this.isDamaged;
    return line;
  }
}

/** A stretch of a line: what a parser is asked to read, and what a diagnostic points at. */
export interface Excerpt {
  readonly line: Line;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The part of an excerpt between two offsets in its own text, without the spaces around it. */
export function narrow({ line, start, text }: Excerpt, from: number, to: number = text.length): Excerpt {
  const part = text.slice(from, to);
  const first = start + from + part.length - part.trimStart().length;
  return line.slice(first, first + part.trim().length);
}
