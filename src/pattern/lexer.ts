import moo from "moo";
import type { PatternNode } from "./tree.js";

const ESCAPE = /\\[\s\S]/;
const SLOT = /%[^%\n]*%/;
const REGEX = /<[^>\n]+>/;
/** The word before a colon, or at the start of a branch all the words. */
const TAG = /(?:(?<=[([|])[^\\%<()[\]|:¦\n]*[^\\%<()[\]|:¦\s]|[^\\%<()[\]|:¦\s]*)[:¦]/;
const TEXT = /[^\\%<()[\]|:¦]*\s(?=[^\\%<()[\]|:¦\s]*[:¦])|[^\\%<()[\]|:¦]+/;

/**
 * The tokens of the pattern language. All leaves are of one type, which leaves the parser less to predict. What `stray`
 * matches is in no rule of the grammar, and so is reported.
 */
export const lexer: moo.Lexer = moo.compile({
  leaf: [ESCAPE, SLOT, REGEX, TAG, TEXT].map((match) => ({ match, lineBreaks: true })),
  bracket: ["(", ")", "[", "]", "|"],
  stray: /[\\%<]/,
});

export function leafOf({ text }: moo.Token): PatternNode {
  if (text[0] === "\\") return { kind: "text", text: text.slice(1) };
  if (text[0] === "%") return { kind: "slot", spec: text.slice(1, -1) };
  if (text[0] === "<") return { kind: "regex", source: text.slice(1, -1) };
  return text.endsWith(":") || text.endsWith("¦") ? { kind: "tag", name: text.slice(0, -1) } : { kind: "text", text };
}
