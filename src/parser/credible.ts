import { Op } from "../pattern/program.js";
import { type Blame, Failure, type PartialMatch } from "./failure.js";
import type { LineParser } from "./line-parser.js";

/** A reading that went astray often ends in one of these, so they are no proof that the words were understood. */
export const MISFITS = new Set([
  "wrong-type",
  "several-values",
  "not-a-literal",
  "fixed-value",
  "cannot-compare",
  "no-operation",
]);

/**
 * The words that a failure can fairly be laid on. Many patterns fit a line by accident: `%number% of %things%` fits any
 * words with an `of` in them, and then says that those before it are no number. So the blame goes into a slot only
 * while there is a sign that its pattern was meant.
 * @param parsesWith tells whether the line parses with some text in the place of a stretch
 */
export function credibleBlame(
  parser: LineParser,
  { blame, partial }: Failure,
  parsesWith: (start: number, end: number, text: string) => unknown,
): Blame {
  const isOnlyFault = ({ start, end }: { start: number; end: number }): boolean =>
    Boolean(parsesWith(start, end, "{_x}") || parsesWith(start, end, "{_x::*}"));
  const isRefusal = blame.problem !== undefined && !MISFITS.has(blame.problem.code);
  for (let match = partial; match; match = match.inner) {
    const words = ownWords(parser, match);
    const isStatement = typeof match.expected === "string";
    const hasContent = contentWords(words).length > 0;
    if (hasContent && (words[0] !== " " || !isStatement)) continue;
    // No line has an operator such as `&&` by accident.
    const isTelling = isStatement || hasContent || /[^\w\s']{2}/.test(words);
    const fitsBarelyOtherwise =
      blame.problem !== undefined && match.slot.start === blame.start && match.slot.end === blame.end;
    if ((isTelling || isRefusal || (fitsBarelyOtherwise && words.trim() !== "")) && isOnlyFault(match.slot)) continue;
    return Failure.unknown(parser.line, match.start, match.end, match.expected).blame;
  }
  return blame;
}

/** The words of a folded text that say something of what it means. */
export const contentWords = (folded: string): string[] =>
  folded.match(/\b(?!(?:the|and|all|with|from|for|are|not)\b)[a-z]{3,}/g) ?? [];

/** A match's stretch, with spaces in the place of its slots. */
function ownWords({ scan }: LineParser, { start, end, captures }: PartialMatch): string {
  let [words, done] = ["", start];
  for (const capture of captures) {
    if (capture.step.op === Op.Tag) continue;
    words += `${scan.folded.slice(done, capture.start)} `;
    done = capture.end;
  }
  return words + scan.folded.slice(done, end);
}
