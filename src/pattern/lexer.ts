import moo from "moo";

/** The tokens of the pattern language. What `stray` matches is in no rule of the grammar, and so is reported. */
export const lexer: moo.Lexer = moo.compile({
  escape: { match: /\\[\s\S]/, lineBreaks: true, value: (text) => text.slice(1) },
  slot: { match: /%[^%\n]*%/, value: (text) => text.slice(1, -1) },
  regex: { match: /<[^>\n]+>/, value: (text) => text.slice(1, -1) },
  // A tag is the word before its colon, or at the start of a branch all the words.
  tag: {
    match: /(?:(?<=[([|])[^\\%<()[\]|:¦\n]*[^\\%<()[\]|:¦\s]|[^\\%<()[\]|:¦\s]*)[:¦]/,
    value: (text) => text.slice(0, -1),
  },
  text: { match: /[^\\%<()[\]|:¦]*\s(?=[^\\%<()[\]|:¦\s]*[:¦])|[^\\%<()[\]|:¦]+/, lineBreaks: true },
  bracket: ["(", ")", "[", "]", "|"],
  stray: /[\\%<]/,
});
