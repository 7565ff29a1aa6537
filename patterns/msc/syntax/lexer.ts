import moo from "moo";

/** `{{` opens a value unless a third brace follows, so that `{{{key}}: 1}` has one brace of its own. */
const OPEN = { match: /\{\{(?!\{)/, push: "code" };

/** An operator's text, the code in it, and the strings in that, which can hold code again. */
export const createLexer = (): moo.Lexer =>
  moo.states({
    code: {
      space: { match: /\s+/, lineBreaks: true },
      number: /(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?[LDFldf]?/,
      name: /[A-Za-z_\u00c0-\u00d6\u00d8-\u1fff\u3040-\ud7ff][\w\u00c0-\u00d6\u00d8-\u1fff\u3040-\ud7ff]*/,
      openQuote: { match: '"', push: "string" },
      close: { match: "}}", pop: 1 },
      assign: /[-+*/%]?=(?!=)/,
      sign: "|| && == != <= >= < > + - * / % ^ ! ( ) [ ] , . ::".split(" "),
      stray: { match: /[\s\S]/, lineBreaks: true },
    },
    string: {
      open: OPEN,
      closeQuote: { match: '"', pop: 1 },
      escape: { match: /\\["\\nt{]/, value: (text) => ({ n: "\n", t: "\t" })[text[1]] ?? text[1] },
      words: { match: /[^"\\{]+|[\\{]/, lineBreaks: true },
    },
    text: {
      open: OPEN,
      words: { match: /[^{]+|\{/, lineBreaks: true },
    },
  });
