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

/** Scripts can make up any number of regular expressions, so only this many are kept. */
const CACHE_SIZE = 500;

const compiled = defineState(() => new Map<string, RegExp>());

function badRegex(source: string, error: unknown): Problem {
  if (!(error instanceof SyntaxError)) throw error;
  const hint = error.message.replace(/^.*: /s, "").toLowerCase();
  return { code: "bad-regex", message: `${quote(source)} is not a regular expression`, hint };
}

/** For `init`: refuses a malformed regular expression that is written out in the script. */
export function checkRegexes({ source: sources }: Expression): Verdict {
  for (const { source: item } of sources instanceof ExpressionList ? sources.items : [sources]) {
    if (!(item instanceof Literal)) continue;
    try {
      javaRegex(String(item.value));
    } catch (error) {
      return { ...badRegex(String(item.value), error), where: item.origin };
    }
  }
}

/**
 * A regular expression that finds every match or, with `isWhole`, matches only all of a text. A malformed one is warned
 * of, and gives nothing.
 */
export function regexOf(source: string, where: SyntaxElement, context: Context, isWhole = false): RegExp | undefined {
  const cache = context.state(compiled);
  const key = `${isWhole} ${source}`;
  if (cache.has(key)) return cache.get(key);
  try {
    const regex = javaRegex(source);
    if (cache.size >= CACHE_SIZE) cache.clear();
    const bounded = isWhole ? `(?<![^])(?:${regex.source})(?![^])` : regex.source;
    return cache.set(key, new RegExp(bounded, `${regex.flags}g`)).get(key);
  } catch (error) {
    context.warn(where, badRegex(source, error));
    return undefined;
  }
}

/** Finds a text as it is written. */
export function plainRegex(text: string, flags: string): RegExp {
  return new RegExp(text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&"), `${flags}u`);
}

/** Replaces each match. As in Java, `$1` or a name in braces after `$` stands for a group, and `\$` for the sign itself. */
export function replaceMatches(text: string, regex: RegExp, replacement: string): string {
  const translated = replacement.replace(
    /\\(.)|\$\{(\w+)\}|\$(\d?)/gs,
    (token, escaped?: string, name?: string, digit?: string) => {
      if (name) return `$<${name}>`;
      if (digit) return digit === "0" ? "$&" : token;
      return escaped === undefined || escaped === "$" ? "$$" : escaped;
    },
  );
  return text.replace(regex, translated);
}
