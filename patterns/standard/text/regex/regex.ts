import { after } from "./code-points.js";
import { Matcher } from "./matcher.js";
import { type Parsed, parseRegex } from "./parse.js";
import { Program } from "./program.js";

/** Where a match starts and ends, and then the same for each group, with -1 for one that took no part. */
export type Match = readonly [start: number, end: number, ...groups: number[]];

/** A program that one long text has unrolled further than this is not kept for the next. */
const MOST_STEPS_KEPT = 2000;

/**
 * A regular expression with the syntax and the meaning of Java's, which is safe to take from a script. A search takes time
 * linear in the text, or else ends in a `ScriptError` once its budget is spent.
 */
export class Regex {
  private readonly parsed: Parsed;
  private program: Program | undefined;

  /** @throws SyntaxError that says what is wrong with `source` */
  constructor(source: string) {
    this.parsed = parseRegex(source);
  }

  /** Whether all of a text fits. */
  matches(text: string): boolean {
    return this.matcher(text).matchesAll();
  }

  /** Whether some part of a text fits. */
  isFoundIn(text: string): boolean {
    return this.matcher(text).find(0);
  }

  /**
   * Each match from left to right, as its start and its end, followed by those of its groups.
   * @param mayOverlap starts each search one character after the start of the last match, and not at its end
   */
  *findAll(text: string, mayOverlap = false): Generator<readonly [start: number, end: number, ...groups: number[]]> {
    const matcher = this.matcher(text);
    const { registers } = matcher;
    for (let from = 0; matcher.find(from); ) {
      const [start, end] = registers;
      const match: [number, number, ...number[]] = [start, end];
      for (let at = 3; at < registers.length; at += 3) match.push(registers[at], registers[at + 1]);
      yield match;
      from = mayOverlap || start === end ? after(text, start) : end;
    }
  }

  /** The parts between the matches, as Java's `split` with a limit of -1 gives them. */
  split(text: string): string[] {
    return splitAround(text, this.findAll(text));
  }

  /**
   * Replaces each match. In the replacement, `$1` or a name in braces after `$` stands for a group, and `\` takes the next
   * character as it is. A `$` that names no group stays, where Java would throw.
   */
  replace(text: string, replacement: string): string {
    const parts = this.templateOf(replacement);
    let [result, done] = ["", 0];
    for (const match of this.findAll(text)) {
      result += text.slice(done, match[0]);
      for (const part of parts)
        result += typeof part === "string" ? part : text.slice(match[2 * part], match[2 * part + 1]);
      done = match[1];
    }
    return result + text.slice(done);
  }

  /** A replacement as texts and the numbers of groups. */
  private templateOf(replacement: string): (string | number)[] {
    const { groupCount, groupNames } = this.parsed;
    const tokens = replacement.matchAll(/\\(.)|\$\{(\w+)\}|\$(\d+)|.[^\\$]*/gs);
    return Array.from(tokens).flatMap(([token, escaped, name, digits]): (string | number)[] => {
      if (digits === undefined) return [escaped ?? groupNames.get(name) ?? token];
      let length = 0;
      while (length < digits.length && Number(digits.slice(0, length + 1)) <= groupCount) length++;
      return length === 0 ? [token] : [Number(digits.slice(0, length)), digits.slice(length)];
    });
  }

  private matcher(text: string): Matcher {
    if (!this.program || this.program.steps.length > MOST_STEPS_KEPT) this.program = new Program(this.parsed.tree);
    return new Matcher(this.parsed, this.program, text);
  }
}

/** As in Java, an empty match cuts at the end of a text, and not at its start. */
export function splitAround(text: string, matches: Iterable<Match>): string[] {
  const parts: string[] = [];
  let done = 0;
  for (const [start, end] of matches) {
    if (end === 0) continue;
    parts.push(text.slice(done, start));
    done = end;
  }
  parts.push(text.slice(done));
  return parts;
}
