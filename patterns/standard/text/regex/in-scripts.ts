import {
  type Context,
  defineState,
  type Expression,
  ExpressionList,
  javaRegex,
  Literal,
  type Problem,
  quote,
  type SyntaxElement,
  type Verdict,
} from "skriptkit";
import { type Match, Regex } from "./regex.js";

/** Scripts can make up any number of regular expressions, so only this many are kept. */
const CACHE_SIZE = 500;
const LONGEST_CACHED = 2000;

const compiled = defineState(() => new Map<string, Regex>());

function badRegex(source: string, error: unknown): Problem {
  if (!(error instanceof SyntaxError)) throw error;
  return { code: "bad-regex", message: `${quote(source)} is not a regular expression`, hint: error.message };
}

/** For `init`: refuses a malformed regular expression that is written out in the script. */
export function checkRegexes({ source: sources }: Expression): Verdict {
  for (const { source: item } of sources instanceof ExpressionList ? sources.items : [sources]) {
    if (!(item instanceof Literal)) continue;
    try {
      new Regex(String(item.value));
    } catch (error) {
      return { ...badRegex(String(item.value), error), where: item.origin };
    }
  }
}

/** A script's regular expression, compiled once. A malformed one is warned of at `where`, and gives nothing. */
export function scriptRegex(source: string, where: SyntaxElement, context: Context): Regex | undefined {
  const cache = context.state(compiled);
  if (cache.has(source)) return cache.get(source);
  if (source.length > LONGEST_CACHED) {
    context.reserveList(2 * source.length, "entries");
    return orWarn(source, where, context, () => new Regex(source));
  }
  if (cache.size >= CACHE_SIZE) cache.clear();
  return orWarn(source, where, context, () => cache.set(source, new Regex(source)).get(source));
}

/**
 * A regular expression that finds every match or, with `isWhole`, matches only all of a text. A malformed one is warned
 * of, and gives nothing.
 * @deprecated JavaScript's engine knows only part of Java's syntax, and a script can hang it. Use {@link scriptRegex}.
 */
export function regexOf(source: string, where: SyntaxElement, context: Context, isWhole = false): RegExp | undefined {
  return orWarn(source, where, context, () => {
    const regex = javaRegex(source);
    return new RegExp(isWhole ? `^(?<![^])(?:${regex.source})$(?![^])` : regex.source, `${regex.flags}g`);
  });
}

function orWarn<T>(source: string, where: SyntaxElement, context: Context, compile: () => T): T | undefined {
  try {
    return compile();
  } catch (error) {
    context.warn(where, badRegex(source, error));
    return undefined;
  }
}

/** Finds a text as it is written. */
export function plainRegex(text: string, flags: string): RegExp {
  return new RegExp(text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&"), `${flags}u`);
}

/** Each place where a text stands as it is written, one at a time, as there may be more than fit in memory. */
export function* findPlain(text: string, wanted: string, ignoresCase: boolean): Generator<Match> {
  if (wanted === "" || (ignoresCase && wanted.toLowerCase() !== wanted.toUpperCase())) {
    for (const { index, 0: match } of text.matchAll(plainRegex(wanted, "gi"))) yield [index, index + match.length];
    return;
  }
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + wanted.length))
    yield [at, at + wanted.length];
}
