import { type Excerpt, narrow, type Parser, type Problem, quote, ScriptError } from "skriptkit";
import { Compiler } from "../compiler/compiler.js";
import { Fault } from "../syntax/fault.js";
import { bind, type Evaluate } from "../values/outcome.js";

export const TICK = 50;

const UNITS: Readonly<Record<string, number>> = { t: TICK, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };

function toMilliseconds(text: string): number | undefined {
  const match = /^(\d{1,12}(?:\.\d+)?)([tsmhdw]?)$/.exec(text);
  return match ? Math.round((Number(match[1]) * UNITS[match[2] || "t"]) / TICK) * TICK : undefined;
}

const badTime = (text: string): Problem => ({
  code: "bad-time",
  message: `${quote(text)} is not a time`,
  hint: "write a number of ticks, or a number with one of the units t, s, m, h, d and w, as in `5s`",
});

/** A time in milliseconds. One with no `{{…}}` in it is checked at load. */
export function compileDuration(parser: Parser, words: Excerpt): Evaluate<number> {
  const fixed = toMilliseconds(words.text);
  if (fixed !== undefined) return () => fixed;
  if (!words.text.includes("{{")) throw new Fault(badTime(words.text), words);
  const evaluate = new Compiler(parser, words).text();
  return (context) =>
    bind(evaluate(context), (text: string) => {
      const milliseconds = toMilliseconds(text);
      if (milliseconds === undefined) throw new ScriptError(badTime(text));
      return milliseconds;
    });
}

/** The first `count` words, where a `{{…}}` is part of its word, and then all the rest, which may be empty. */
export function splitWords(words: Excerpt, count: number): Excerpt[] {
  const word = /(?:\{\{[^{}]*\}\}|\S)*\s*/y;
  const ends = Array.from({ length: count }, () => word.exec(words.text) && word.lastIndex);
  return [...ends, words.text.length].map((end, index) => narrow(words, ends[index - 1] ?? 0, end ?? 0));
}
