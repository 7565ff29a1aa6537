import moo from "moo";

/** The tokens of the pattern language. What `stray` matches is in no rule of the grammar, and so is reported. */
export const lexer: moo.Lexer = moo.compile({
  escape: { match: /\\[\s\S]/, lineBreaks: true, value: (text) => text.slice(1) },
  slot: { match: /%[^%\n]*%/, value: (text) => text.slice(1, -1) },
  regex: { match: /<[^>\n]+>/, value: (text) => text.slice(1, -1) },
  tag: { match: /[^\\%<()[\]|:¦\n]*[:¦]/, value: (text) => text.slice(0, -1) },
  text: { match: /[^\\%<()[\]|:¦]+/, lineBreaks: true },
  bracket: ["(", ")", "[", "]", "|"],
  stray: /[\\%<]/,
});
