import { quote } from "skriptkit";

const LETTERS = "GyYMLwWDdFEuaHkKhmsSzZX";

/** An escaped quote, a quoted text, a quote that is never closed, a run of one letter, or anything else. */
const TOKEN = /''|'((?:[^']|'')+)'(?!')|'|([a-zA-Z])\2*|[^a-zA-Z']+/g;

/**
 * The parts of a format of Java's `SimpleDateFormat`: each a text, or a letter and how often it is repeated.
 * @throws SyntaxError that says what is wrong with it
 */
export function dateTokens(format: string): (string | { readonly letter: string; readonly width: number })[] {
  return Array.from(format.matchAll(TOKEN), ([token, quoted = token, letter]) => {
    if (token === "'") throw new SyntaxError("a `'` in this date format is never closed");
    if (!letter) return quoted.replaceAll("''", "'");
    if (!LETTERS.includes(letter)) throw new SyntaxError(`${quote(letter)} stands for nothing in a date format`);
    if (token.startsWith("XXXX")) throw new SyntaxError("an offset in a date format is `X`, `XX` or `XXX`");
    return { letter, width: token.length };
  });
}
