import { findComment } from "./comments.js";
import { LIMITS } from "./limits.js";

/** One line of a file as it is written. Its five texts, in this order, are every character of it. */
export interface LosslessLine {
  /** From 1. */
  readonly number: number;
  /** The white space before the code or the comment. A blank line has none. */
  readonly indent: string;
  /** With the colon that opens a block, and with `##` as it is written. */
  readonly code: string;
  /** With the white space between the code and it. In a comment block it is the line's whole content. */
  readonly comment: string;
  readonly trailing: string;
  /** The line break, which the last line may lack. */
  readonly ending: string;
  /** Whether it is a `###` that opens or closes a comment block, or stands between two such. */
  readonly isInCommentBlock: boolean;
}

/** The line that opens and closes a comment block. */
export const COMMENT_FENCE = "###";

/**
 * Splits a text into lines, and each into its parts. Every reader of scripts starts here.
 * @param hasComments false for a language in which `#` starts none, or which finds its own
 */
export function splitLines(text: string, hasComments = true): LosslessLine[] {
  const lines: LosslessLine[] = [];
  const breaks = /\r\n?|\n/g;
  let isOpen = false;
  for (let start = 0; start < text.length; ) {
    const { 0: ending = "", index: end = text.length } = breaks.exec(text) ?? {};
    const raw = text.slice(start, end);
    start = end + ending.length;
    const content = raw.trim();
    const indent = content ? raw.slice(0, raw.indexOf(content[0])) : "";
    const isFence = hasComments && content === COMMENT_FENCE;
    const isInCommentBlock = isOpen || isFence;
    if (isFence) isOpen = !isOpen;
    const code = isInCommentBlock ? "" : hasComments ? codeOf(content) : content;
    const [comment, trailing] = [content.slice(code.length), raw.slice(indent.length + content.length)];
    lines.push({ number: lines.length + 1, indent, code, comment, trailing, ending, isInCommentBlock });
  }
  return lines;
}

/** The reverse of `splitLines`. */
export function printLines(lines: readonly LosslessLine[]): string {
  return lines.map((line) => line.indent + line.code + line.comment + line.trailing + line.ending).join("");
}

/** The `###` that opens a comment block which never ends, if there is one. */
export function unclosedFence(lines: readonly LosslessLine[]): LosslessLine | undefined {
  if (!lines.at(-1)?.isInCommentBlock) return undefined;
  const fences = lines.filter((line) => line.isInCommentBlock && line.comment === COMMENT_FENCE);
  return fences.length % 2 === 1 ? fences.at(-1) : undefined;
}

function codeOf(content: string): string {
  if (content[0] === "#") return "";
  // A line that is too long is refused whole, and finding its comment could take quadratic time.
  if (!content.includes("#") || content.length > LIMITS.lineLength) return content;
  return content.slice(0, findComment(content).end).trimEnd();
}
