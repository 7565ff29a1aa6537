import type { Settled } from "../parser/scope.js";
import type { Script } from "../runtime/script.js";
import type { Line } from "../source/line.js";
import { type LosslessLine, splitLines } from "../source/lossless.js";
import { readText } from "../source/reader.js";
import { type NameUse, namesIn } from "./name-uses.js";
import { ParsedLine } from "./parsed-line.js";

/** One version of one file, parsed. */
export class Document {
  /** The top-level lines of code, each with the lines under it. */
  readonly roots: readonly ParsedLine[];
  private readonly byNumber = new Map<number, ParsedLine>();
  private written: readonly LosslessLine[] | undefined;
  private found: readonly NameUse[] | undefined;

  /** @internal */
  constructor(
    /** @internal */ readonly script: Script,
    settled: readonly Settled[],
  ) {
    const readings = new Map<number, Settled[]>();
    for (const item of settled) {
      const { number } = item.where.line;
      if (!item.place.isTrial) readings.set(number, [...(readings.get(number) ?? []), item]);
    }
    const build = (line: Line, parent?: ParsedLine): ParsedLine => {
      const parsed = new ParsedLine(line, parent, readings.get(line.number) ?? []);
      this.byNumber.set(line.number, parsed);
      parsed.children = (line.children ?? []).map((child) => build(child, parsed));
      return parsed;
    };
    this.roots = script.lines.map((line) => build(line));
  }

  get name(): string {
    return this.script.name;
  }

  /** Every line as it is written, comments and blank lines too. */
  get lines(): readonly LosslessLine[] {
    this.written ??= splitLines(readText(this.script, () => undefined));
    return this.written;
  }

  /** Every line of code, from the top. */
  get code(): ParsedLine[] {
    return [...this.byNumber.values()];
  }

  /** The line of code with a number, from 1. */
  lineAt(number: number): ParsedLine | undefined {
    return this.byNumber.get(number);
  }

  /** Each place where a function, an option, a variable or another name is declared or used, from the top. */
  get names(): readonly NameUse[] {
    this.found ??= namesIn(this.script, this.code);
    return this.found;
  }

  /** The name that is written at a place, or ends just before it. */
  nameAt(line: number, column: number): NameUse | undefined {
    return this.names.find(({ span }) => span.line === line && span.column <= column && column <= span.endColumn);
  }
}
