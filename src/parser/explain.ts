import { plainSpelling } from "../pattern/spellings.js";
import type { Rule } from "../registry/registry.js";
import type { Wanted } from "../registry/wanted.js";
import { type Diagnostic, diagnostic, type Problem, quote } from "../source/diagnostic.js";
import { defineState } from "../types/state.js";
import { Dictionary } from "./dictionary.js";
import { misfitOf } from "./expressions.js";
import { type Blame, Failure } from "./failure.js";
import type { LineParser } from "./line-parser.js";
import { noTimeState, notVariable } from "./problems.js";

const dictionaries = defineState<{ dictionary?: Dictionary }>(() => ({}));

/** Turns the furthest failure into an error. Only now, once for the line, is work spent on finding the cause. */
export function explain(parser: LineParser, { blame }: Failure): Diagnostic {
  const { line, start, end, expected, problem } = blame;
  const error = (cause: Problem, from = start, to = end): Diagnostic => diagnostic("error", line.span(from, to), cause);
  if (line !== parser.line) return error(problem ?? unknown(blame));

  const { text } = parser.scan;
  // Another language has its own rules for quotes and brackets.
  const unpaired = parser.scope.registry.language ? undefined : parser.scan.unpaired;
  if (unpaired !== undefined && problem?.code !== "lone-percent")
    return error(noPartner(text[unpaired]), unpaired, unpaired + 1);
  if (problem) return error(problem);
  const code = codeOf(parser, start, end);
  const curly = code.search(/[‘’“”]/);
  if (curly >= 0) return error(curlyQuote(code[curly]), start + curly, start + curly + 1);

  if (typeof expected !== "string") {
    const anyhow = parser.expression(start, end, parser.scope.anything);
    if (!(anyhow instanceof Failure))
      return error((misfitOf(anyhow, expected) ?? lastResort(expected))(anyhow, expected));
    if (anyhow.blame.problem && anyhow.progress > end - start) return explain(parser, anyhow);
  }

  const holder = parser.engine.state(dictionaries);
  holder.dictionary ??= new Dictionary(parser.scope.registry);
  for (const { 0: word, index } of code.matchAll(/(?<![\w])[a-z]{3,}(?![\w(])/g)) {
    if (holder.dictionary.has(word)) continue;
    const nearest = holder.dictionary.nearest(word);
    const hint = nearest
      ? `did you mean ${quote(nearest.word)}?${nearest.rule ? ` It is written: ${spelling(nearest.rule, nearest.word)}` : ""}`
      : `${quote(word)} is not a word of any loaded addon`;
    return error({ ...unknown(blame), hint }, start + index, start + index + word.length);
  }
  return error(unknown(blame));
}

/** The folded words of a stretch, with its texts and variables blanked out. */
function codeOf({ scan: { folded, ends } }: LineParser, start: number, end: number): string {
  let code = "";
  for (let at = start; at < end; ) {
    const isQuoted = (folded[at] === '"' || folded[at] === "{") && ends[at] > at;
    code += isQuoted ? " ".repeat(ends[at] - at) : folded[at];
    at = isQuoted ? ends[at] : at + 1;
  }
  return code;
}

const lastResort = ({ time }: Wanted): typeof notVariable => (time === 0 ? notVariable : noTimeState);

const spelling = ({ pattern }: Rule, word?: string): string => plainSpelling(pattern.tree, word);

function unknown({ line, start, end, expected, rule }: Blame): Problem {
  const words = line.text.slice(start, end);
  const hint = rule && `the nearest pattern is: ${spelling(rule)}`;
  if (typeof expected === "string") {
    const subject = words === line.text ? "this line" : quote(words);
    return { code: `unknown-${expected}`, message: `no ${expected} matches ${subject}`, hint };
  }
  const message = words ? `${quote(words)} cannot be read as ${expected}` : `${expected} must stand here`;
  return { code: "unknown-expression", message, hint };
}

const noPartner = (char: string): Problem => ({
  code: char === '"' ? "unclosed-text" : "unpaired-bracket",
  message: `this \`${char}\` ${")]}".includes(char) ? "closes nothing" : "is never closed"}`,
  hint: char === '"' ? 'inside a text, write `""` for a quote and `%%` for a percent sign' : undefined,
});

const curlyQuote = (char: string): Problem => ({
  code: "curly-quote",
  message: `\`${char}\` is a curly quote, which has no meaning in a script`,
  hint: `write the straight \`${"‘’".includes(char) ? "'" : '"'}\` in its place`,
});
