import { nearestWord } from "../parser/dictionary.js";
import { isError, quote } from "../source/diagnostic.js";
import { Line } from "../source/line.js";
import { stated } from "../syntax/constraint-checks.js";
import type { SyntaxElement } from "../syntax/element.js";
import type { Output } from "../syntax/input.js";
import type { Parser } from "../syntax/parser.js";
import { listInWords } from "../types/names.js";
import { listingOf } from "./listing.js";

const VALUE_ENTRY = /^([\w -]+?) *:(?: |["{(])/;
const BLOCK_ENTRY = /^[\w-]+(?: [\w-]+){0,2}$/;

const ANY_OUTPUT: Output = { type: "objects", put: () => undefined };

/** Catalogs do not say which blocks hand values back, so any may but those that constraints describe. */
export const outputOf = (owner: SyntaxElement): Output | undefined => (stated(owner, "block") ? undefined : ANY_OUTPUT);

const keyOf = ({ text, children }: Line): string | undefined =>
  (children ? BLOCK_ENTRY.exec(text)?.[0] : VALUE_ENTRY.exec(text)?.[1])?.toLowerCase();

const withChildren = ({ file, number, column, text }: Line, children: Line[] | undefined): Line =>
  Object.assign(new Line(file, number, column, text), { children });

/**
 * Checks the block under a catalog's element. Catalogs seldom say what it holds: code, entries, or entries that are
 * blocks of code or of something else. So what looks like an entry is accepted, and the rest must be code.
 */
export function readBody(owner: SyntaxElement, parser: Parser, header: Line): void {
  const { element, vocabulary } = listingOf(owner);
  const { entries, kind } = element;
  const block = stated(owner, "block");
  if (block) {
    parser.block(header, { owner, events: [vocabulary.events.ofBlock(block)] });
    return;
  }
  const lines = header.children ?? [];
  const events = [...parser.events, vocabulary.events.unknown];
  const readCode = (code: Line[]): void => void parser.block(withChildren(header, code), { owner, events });
  const isCode = (line: Line): boolean =>
    !parser.collect(() => readCode([withChildren(line, line.children && [])])).some(isError);
  const mayHaveEntries =
    entries !== undefined || lines.some((line) => !line.children && keyOf(line)) || lines.every(keyOf);

  const code: Line[] = [];
  for (const [index, line] of lines.entries()) {
    const key = mayHaveEntries ? keyOf(line) : undefined;
    // An `else` is code only together with the block before it.
    const followsCodeBlock = index > 0 && code.at(-1) === lines[index - 1] && lines[index - 1].children;
    if (key === undefined || (line.children && !entries?.has(key) && (followsCodeBlock || isCode(line)))) {
      code.push(line);
      continue;
    }
    if (entries && !entries.has(key)) warnOfKey(parser, line, key, [...entries.keys()]);
    if (!line.children) parser.rewrite(line);
    else if (entries?.get(key) || line.children.some(isCode)) readCode(line.children);
  }
  if (kind !== "structure" || code.some(isCode)) readCode(code);
}

/** A plugin can take entries that it does not list, so this is no error. */
function warnOfKey(parser: Parser, line: Line, key: string, keys: readonly string[]): void {
  const nearest = nearestWord(key, keys);
  parser.warn(line.slice(0, key.length), {
    code: "unlisted-entry",
    message: `the catalog lists no entry ${quote(key)} here`,
    hint: nearest ? `did you mean ${quote(nearest)}?` : `it lists ${listInWords(keys.map(quote))}`,
  });
}
