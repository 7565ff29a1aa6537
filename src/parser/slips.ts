import type { Slip } from "../registry/addon.js";
import type { Wanted } from "../registry/wanted.js";
import { type Problem, quote } from "../source/diagnostic.js";
import type { Blame } from "./failure.js";

/** Punctuation from other languages. Addons know the slips of their own words. */
export const SLIPS: readonly Slip[] = [
  {
    found: /;$/,
    replacement: "",
    isOffered: true,
    problem: { code: "stray-sign", message: "a line does not end in `;`", hint: "remove it" },
  },
  {
    found: /===?/,
    replacement: "=",
    isOffered: true,
    problem: { code: "stray-sign", message: "values are compared with a single `=`", hint: "write `=`" },
  },
  {
    found: /(?<!\S)'[^']*'(?!\w)/,
    replacement: '""',
    problem: {
      code: "single-quotes",
      message: "a text stands in double quotes",
      hint: "write `\"` in place of each `'`",
    },
  },
  {
    found: /(?<=[a-z] )\/[a-z].*/,
    replacement: '""',
    problem: { code: "missing-quotes", message: "a text stands in double quotes", hint: 'put a `"` at each end' },
  },
];

export const noPartner = (char: string): Problem => ({
  code: char === '"' ? "unclosed-text" : "unpaired-bracket",
  message: `this \`${char}\` ${")]}".includes(char) ? "closes nothing" : "is never closed"}`,
  hint: char === '"' ? 'inside a text, write `""` for a quote and `%%` for a percent sign' : undefined,
});

export const curlyQuote = (char: string): Problem => ({
  code: "curly-quote",
  message: `\`${char}\` is a curly quote, which has no meaning in a script`,
  hint: `write the straight \`${"‘’".includes(char) ? "'" : '"'}\` in its place`,
});

export const doubledQuotes = (): Problem => ({
  code: "old-syntax",
  message: "a text between percent signs has had no doubled quotes since Skript 2.6",
  hint: 'write `"` for each `""` there',
  cause: { removedIn: "Skript 2.6" },
});

export const escapedQuote = (): Problem => ({
  code: "stray-sign",
  message: "`\\` does not escape a quote",
  hint: 'write a plain `"` around a text, and `""` for a quote inside one',
});

export const joinedConditions = (joiner: string): Problem => ({
  code: "joined-conditions",
  message: `${quote(joiner)} cannot join two conditions`,
  hint: "give each condition a line of its own",
});

/** Words that nothing matched. */
export function unknown(blame: Blame, hint?: string): Problem {
  const { line, start, end, expected } = blame;
  const words = line.text.slice(start, end);
  if (typeof expected === "string") {
    const subject = words === line.text ? "this line" : quote(words);
    return { code: `unknown-${expected}`, message: `no ${expected} matches ${subject}`, hint };
  }
  const wanted = expected.isAnything ? "a value" : expected;
  const message = words ? `${quote(words)} cannot be read as ${wanted}` : `${wanted} must stand here`;
  return {
    code: "unknown-expression",
    message,
    hint: variableHint(words, expected) ?? (expected.isAnything ? undefined : textHint(blame, expected)) ?? hint,
  };
}

/** @param wanted what the place of the word takes, if that is known */
export function unknownWord(blame: Blame, word: string, wanted: Wanted | undefined, hint: string | undefined): Problem {
  const stranger = `${quote(word)} is not a word of any loaded addon`;
  if (typeof blame.expected === "string" && !blame.problem) return unknown(blame, hint ?? stranger);
  const words = blame.line.text.slice(blame.start, blame.end);
  return {
    code: "unknown-expression",
    message: stranger,
    hint: hint ?? (wanted && (variableHint(words, wanted) ?? textHint(blame, wanted))),
  };
}

function textHint({ line, start, end }: Blame, wanted: Wanted): string | undefined {
  const words = line.text.slice(start, end);
  const isInText = line.text.lastIndexOf("%", start) >= 0;
  const takesText = wanted.isAnything || wanted.types.some(({ name }) => name === "string");
  return takesText && !isInText && /^\p{L}[\p{L} _.]*$/u.test(words)
    ? `if it is a text, write ${quote(`"${words}"`)}`
    : undefined;
}

const variableHint = (words: string, { accepts }: Wanted): string | undefined =>
  /^\w+$/.test(words) && (accepts === "no-literal" || accepts === "variable")
    ? `a variable is written in braces: ${quote(`{_${words.replace(/^_/, "")}}`)}`
    : undefined;
