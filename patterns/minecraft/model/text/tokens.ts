import { checkMarkup } from "./limits.js";

/** Plain characters, or what may be a tag. */
export interface Token {
  /** As it was written. */
  readonly source: string;
  /** A tag's name in lower case and then its arguments, without their quotes. Plain characters have none. */
  readonly parts?: readonly string[];
  readonly isClosing?: boolean;
  /** Written `<name/>`. */
  readonly isEmpty?: boolean;
}

/** Splits markup at its tags. A `<` with a backslash before it starts none. */
export function tokenize(markup: string): Token[] {
  checkMarkup(markup);
  const tokens: Token[] = [];
  let end = 0;
  for (let at = 0; at < markup.length; at++) {
    if (markup[at] === "\\") at++;
    else if (markup[at] === "<") {
      const tag = readTag(markup, at);
      if (!tag) continue;
      tokens.push({ source: markup.slice(end, at) }, tag);
      end = at + tag.source.length;
      at = end - 1;
    }
  }
  return [...tokens, { source: markup.slice(end) }];
}

/** The characters that a token shows, if it is no tag. */
export const textOf = ({ source }: Token): string => source.replace(/\\([<\\])/g, "$1");

function readTag(markup: string, start: number): Token | undefined {
  const isClosing = markup[start + 1] === "/";
  const parts: string[] = [];
  let from = start + (isClosing ? 2 : 1);
  for (let at = from; at < markup.length && markup[at] !== "<"; at++) {
    const character = markup[at];
    // A name has no quotes, so a text with many `<` is not searched to its end for each.
    if (character === "'" || character === '"') {
      if (parts.length === 0) return undefined;
      at = closingQuote(markup, at) ?? at;
    } else if (character === ":" && !markup.startsWith("//", at + 1)) {
      parts.push(markup.slice(from, at));
      from = at + 1;
    } else if (character === ">") {
      // The `/` that ends an address is part of it.
      const isEmpty = markup[at - 1] === "/" && at > from && !markup.slice(from, at).includes("://");
      const [name, ...rest] = [...parts, markup.slice(from, isEmpty ? at - 1 : at)];
      const source = markup.slice(start, at + 1);
      return { source, parts: [name.toLowerCase(), ...rest.map(unquote)], isClosing, isEmpty };
    }
  }
  return undefined;
}

function closingQuote(markup: string, start: number): number | undefined {
  for (let at = start + 1; at < markup.length; at++) {
    if (markup[at] === markup[start]) return at;
    if (markup[at] === "\\") at++;
  }
  return undefined;
}

function unquote(part: string): string {
  const [quote] = part;
  if (part.length < 2 || (quote !== "'" && quote !== '"') || !part.endsWith(quote)) return part;
  return part.slice(1, -1).replace(new RegExp(`\\\\([${quote}\\\\])`, "g"), "$1");
}
