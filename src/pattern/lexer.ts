import moo from "moo";
import type { PatternNode, Sequence } from "./tree.js";

const ESCAPE = /\\[\s\S]/;
const SLOT = /%[^%\n]*%/;
const REGEX = /<[^>\n]+>/;
/** A group of plain words, such as `[the]` or `(is|are)`. Most are, and as one token they save two thirds of the parse. */
const WORDS = /\([^\\%<()[\]:¦]*\)|\[[^\\%<()[\]:¦]*\]/;
/** The word before a colon, or at the start of a branch all the words. */
const TAG = /(?:(?<=[([|])[^\\%<()[\]|:¦\n]*[^\\%<()[\]|:¦\s]|[^\\%<()[\]|:¦\s]*)[:¦]/;
const TEXT = /[^\\%<()[\]|:¦]*\s(?=[^\\%<()[\]|:¦\s]*[:¦])|[^\\%<()[\]|:¦]+/;

/**
 * The tokens of the pattern language. All leaves are of one type, which leaves the parser less to predict. What `stray`
 * matches is in no rule of the grammar, and so is reported.
 */
export const lexer: moo.Lexer = moo.compile({
  leaf: [ESCAPE, SLOT, REGEX, WORDS, TAG, TEXT].map((match) => ({ match, lineBreaks: true })),
  bracket: ["(", ")", "[", "]", "|"],
  stray: /[\\%<]/,
});

export function leafOf({ text }: moo.Token): PatternNode {
  if (text[0] === "\\") return { kind: "text", text: text.slice(1) };
  if (text[0] === "(" || text[0] === "[") {
    const branches = text
      .slice(1, -1)
      .split("|")
      .map((words): Sequence => (words ? [{ kind: "text", text: words }] : []));
    return { kind: "choice", isOptional: text[0] === "[", branches };
  }
  if (text[0] === "%") return { kind: "slot", spec: text.slice(1, -1) };
  if (text[0] === "<") return { kind: "regex", source: text.slice(1, -1) };
  return text.endsWith(":") || text.endsWith("¦") ? { kind: "tag", name: text.slice(0, -1) } : { kind: "text", text };
}
