import { type Context, collectBounded } from "skriptkit";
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
 * linear in the text, or else ends in a `ScriptError` once its budget is spent. Given a run's context, it is held to that
 * run's limits on time and memory too.
 */
export class Regex {
  private readonly parsed: Parsed;
  private program: Program | undefined;
  private template: { readonly replacement: string; readonly parts: readonly (string | number)[] } | undefined;

  /** @throws SyntaxError that says what is wrong with `source` */
  constructor(source: string) {
    this.parsed = parseRegex(source);
  }

  /** Whether all of a text fits. */
  matches(text: string, context?: Context): boolean {
    return this.matcher(text, context).matchesAll();
  }

  /** Whether some part of a text fits. */
  isFoundIn(text: string, context?: Context): boolean {
    return this.matcher(text, context).find(0);
  }

  /**
   * Each match from left to right, as its start and its end, followed by those of its groups.
   * @param mayOverlap starts each search one character after the start of the last match, and not at its end
   */
  *findAll(
    text: string,
    mayOverlap = false,
    context?: Context,
  ): Generator<readonly [start: number, end: number, ...groups: number[]]> {
    const matcher = this.matcher(text, context);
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
  split(text: string, context?: Context): string[] {
    return splitAround(text, this.findAll(text, false, context), context);
  }

  /**
   * Replaces each match. In the replacement, `$1` or a name in braces after `$` stands for a group, and `\` takes the next
   * character as it is. A `$` that names no group stays, where Java would throw.
   */
  replace(text: string, replacement: string, context?: Context): string {
    context?.reserveList(replacement.length, "entries");
    if (this.template?.replacement !== replacement) this.template = { replacement, parts: this.partsOf(replacement) };
    const { parts } = this.template;
    const fill = (match: Match): string =>
      parts.reduce<string>(
        (done, part) => done + (typeof part === "string" ? part : text.slice(match[2 * part], match[2 * part + 1])),
        "",
      );
    return replaceAt(
      text,
      this.findAll(text, false, context),
      (match) => {
        context?.engine.work(parts.length);
        return fill(match);
      },
      context,
    );
  }

  /** A replacement as texts and the numbers of groups. */
  private partsOf(replacement: string): (string | number)[] {
    const { groupCount, groupNames } = this.parsed;
    const tokens = replacement.matchAll(/\\(.)|\$\{(\w+)\}|\$(\d+)|.[^\\$]*/gs);
    return Array.from(tokens).flatMap(([token, escaped, name, digits]): (string | number)[] => {
      if (digits === undefined) return [escaped ?? groupNames.get(name) ?? token];
      let length = 0;
      while (length < digits.length && Number(digits.slice(0, length + 1)) <= groupCount) length++;
      return length === 0 ? [token] : [Number(digits.slice(0, length)), digits.slice(length)];
    });
  }

  private matcher(text: string, context: Context | undefined): Matcher {
    if (!this.program || this.program.steps.length > MOST_STEPS_KEPT) this.program = new Program(this.parsed.tree);
    return new Matcher(this.parsed, this.program, text, context);
  }
}

/** As in Java, an empty match cuts at the end of a text, and not at its start. */
export function splitAround(text: string, matches: Iterable<Match>, context?: Context): string[] {
  function* parts(): Generator<string> {
    let done = 0;
    for (const [start, end] of matches) {
      if (end === 0) continue;
      yield text.slice(done, start);
      done = end;
    }
    yield text.slice(done);
  }
  return collectBounded(parts(), context);
}

/** How many pieces are joined at once. Added one by one, each would take more room than a short piece has characters. */
const BATCH = 1024;

/** A text with something else in the place of each match. */
export function replaceAt(
  text: string,
  matches: Iterable<Match>,
  replacementOf: (match: Match) => string,
  context?: Context,
): string {
  let [result, done, length] = ["", 0, text.length];
  const batch: string[] = [];
  for (const match of matches) {
    const replacement = replacementOf(match);
    length += replacement.length - (match[1] - match[0]);
    if (replacement.length > BATCH || batch.length >= BATCH) context?.reserveText(length);
    if (batch.length >= BATCH) result += batch.splice(0).join("");
    batch.push(text.slice(done, match[0]), replacement);
    done = match[1];
  }
  return result + batch.join("") + text.slice(done);
}
