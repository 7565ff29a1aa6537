import { findComment } from "./comments.js";
import { type Decoded, decode } from "./decode.js";
import { diagnostic, type Problem, type Report } from "./diagnostic.js";
import { fileTooLarge, LIMITS, lineTooLong, nestedTooDeeply } from "./limits.js";
import { Line, type Source } from "./line.js";
import { COMMENT_FENCE, type LosslessLine, splitLines, unclosedFence } from "./lossless.js";

/**
 * A source's text, or nothing once it is reported as unreadable.
 * @param warnsOfAnyGuess whether to warn of Windows-1252 even where the text looks right in it
 */
export function readText({ name, text }: Source, report: Report, warnsOfAnyGuess = false): string {
  const refuse = (problem: Problem): string => {
    report(diagnostic("error", { file: name, line: 1, column: 1, endColumn: 1 }, problem));
    return "";
  };
  if (text.length > LIMITS.fileBytes) return refuse(fileTooLarge());
  const decoded: Decoded =
    typeof text === "string" ? { text: text.replace(/^\uFEFF/, ""), encoding: "utf-8" } : decode(text);
  if (decoded.text.includes("\0")) return refuse(notText());
  const isGuess = warnsOfAnyGuess && decoded.encoding === "windows-1252";
  const doubt = decoded.doubt ?? (isGuess ? decoded.text.search(/[^\0-\x7f]/) : undefined);
  if (doubt !== undefined) {
    const before = decoded.text.slice(0, doubt).split(/\r\n?|\n/);
    const column = before[before.length - 1].length + 1;
    report(
      diagnostic("warning", { file: name, line: before.length, column, endColumn: column + 1 }, guessedEncoding()),
    );
  }
  return decoded.text;
}

/** Reads a script into its top-level lines, each with the block under it. */
export function readLines(source: Source, report: Report, mixesIndentation = false): Line[] {
  const outline = new Outline(report, mixesIndentation);
  const lines = splitLines(readText(source, report));
  for (const line of lines) if (line.code) outline.add(toLine(source.name, line), line.indent);
  const fence = unclosedFence(lines);
  if (fence) report(diagnostic("error", lineAt(source.name, fence, COMMENT_FENCE).span(), unclosedComment()));
  return outline.roots;
}

/** A text as the code of a line. */
export function lineAt(file: string, { number, indent }: LosslessLine, text: string): Line {
  return new Line(file, number, indent.length + 1, text);
}

function toLine(file: string, written: LosslessLine): Line {
  const { code } = written;
  const opensBlock = code.endsWith(":");
  const line = lineAt(file, written, opensBlock ? code.slice(0, -1).trimEnd() : code);
  if (opensBlock) line.children = [];
  if (!code.includes("##") || code.length > LIMITS.lineLength) return line;
  const escapes = new Set(findComment(code + written.comment).escapes);
  return escapes.size === 0 ? line : line.replace(/##/g, (pair, { start }) => (escapes.has(start) ? "#" : pair[0]));
}

/** Nests lines by their indentation. The first indented line of a top-level structure sets its unit. */
class Outline {
  readonly roots: Line[] = [];
  private readonly open: { line: Line; width: number }[] = [];
  private unit = "";
  /** Whether the current structure has been warned of mixing tabs and spaces. */
  private isMixed = false;
  /** Lines indented this far or further belong to a fault that is already reported. */
  private excusedFrom = Infinity;

  constructor(
    private readonly report: Report,
    private readonly mixesIndentation: boolean,
  ) {}

  add(line: Line, rawIndent: string): void {
    const { open } = this;
    const indent = /[^ \t]/.test(rawIndent) ? rawIndent.replace(/[^\t]/g, " ") : rawIndent;
    const width = widthOf(indent);
    const last = open.at(-1);
    if (last && last.width >= width && last.line.children?.length === 0 && !last.line.isDamaged)
      this.report(diagnostic("warning", last.line.span(), emptyBlock()));
    while (open.length > 0 && open[open.length - 1].width >= width) open.pop();
    if (width < this.excusedFrom) this.excusedFrom = Infinity;
    if (width === 0) [this.unit, this.isMixed] = ["", false];
    else this.unit ||= indent;

    const isTooDeep = open.length > LIMITS.nesting;
    const expected = this.unit.repeat(open.length);
    if (!isTooDeep && indent !== expected && this.mixesIndentation && width === widthOf(expected)) {
      if (!this.isMixed) this.report(diagnostic("warning", line.span(), mixedIndentation(indent, expected)));
      this.isMixed = true;
    } else if (isTooDeep || indent !== expected) {
      const problem = isTooDeep ? nestedTooDeeply("blocks") : this.badIndent(indent);
      if (this.excusedFrom === Infinity) this.fault(line, problem);
      this.excusedFrom = Math.min(this.excusedFrom, width);
      if (isTooDeep || open.length === 0) return;
      line.isStray = width > widthOf(expected);
    }
    if (line.text.length > LIMITS.lineLength) {
      this.fault(line, lineTooLong());
      this.excusedFrom = Math.min(this.excusedFrom, width + 1);
      return;
    }
    (open[open.length - 1]?.line.children ?? this.roots).push(line);
    if (line.children) open.push({ line, width });
  }

  private fault(line: Line, problem: Problem): void {
    this.report(diagnostic("error", line.span(), problem));
    for (const parent of this.open) parent.line.isDamaged = true;
  }

  private badIndent(indent: string): Problem {
    const expected = this.unit.repeat(this.open.length);
    const isDeeper = indent.startsWith(expected) && indent.slice(expected.length).startsWith(this.unit);
    return {
      code: "bad-indentation",
      message: `this line is indented by ${describe(indent)}, and its block by ${describe(expected)}`,
      hint: isDeeper
        ? "only a line that ends in a colon opens a deeper block"
        : `each level of this structure is ${describe(this.unit)}, as on its first indented line`,
    };
  }
}

const emptyBlock = (): Problem => ({
  code: "empty-block",
  message: "this line opens a block, and nothing is in it",
  hint: "indent the lines that belong to it",
});

function widthOf(indent: string): number {
  let width = 0;
  for (let index = 0; index < indent.length; index++) width += indent[index] === "\t" ? 4 : 1;
  return width;
}

function describe(indent: string): string {
  const tabs = indent.replaceAll(" ", "").length;
  const amount = (count: number, noun: string): string[] => (count ? [`${count} ${noun}${count > 1 ? "s" : ""}`] : []);
  return [...amount(tabs, "tab"), ...amount(indent.length - tabs, "space")].join(" and ") || "nothing";
}

const mixedIndentation = (indent: string, expected: string): Problem => ({
  code: "mixed-indentation",
  message: `this line is indented by ${describe(indent)}, and its block by ${describe(expected)}`,
  hint: "a tab is read as four spaces here, but Skript itself refuses the mix",
});

const notText = (): Problem => ({
  code: "not-text",
  message: "this file holds zero bytes, so it is not text in UTF-8, UTF-16 or Windows-1252",
  hint: "save it as plain text in UTF-8",
});

const guessedEncoding = (): Problem => ({
  code: "guessed-encoding",
  message: "this file is not valid UTF-8, so it was read as Windows-1252",
  hint: "if this character is not the one that you wrote, save the file as UTF-8",
});

const unclosedComment = (): Problem => ({
  code: "unclosed-comment",
  message: "this comment block never ends",
  hint: "close it with a line that holds only `###`",
});
