import { pluginsOf } from "../registry/plugins.js";
import type { Repair } from "../registry/repair.js";
import type { Change, Excerpt } from "../source/line.js";
import { codeOf } from "./code.js";
import type { LineParser } from "./line-parser.js";
import { Scan } from "./scan.js";
import type { Scope } from "./scope.js";
import { curlyQuote, doubledQuotes } from "./slips.js";

/** An addon's regex may take quadratic time. */
export const LONGEST_TO_MEND = 2000;

/** What may be wrong with a failed stretch: its quotes, and what the addons know. No two of them overlap. */
export function repairsFor({ scope, scan }: LineParser, where: Excerpt): Repair[] {
  if (where.end > LONGEST_TO_MEND * 4) return [];
  const isSkript = !scope.registry.language;
  const doubled = isSkript ? undoubling(scan.text, where) : undefined;
  const curly = isSkript ? straightening(scan, where) : undefined;
  // The words between curly quotes are a text, and no addon may take them for code.
  const straight = curly ? new Scan(changed(scan.text, curly.changes)) : scan;
  const line = { text: straight.text, code: codeOf(straight, where.start, where.end) };
  const repairs = [curly, doubled].filter((repair) => repair !== undefined);
  for (const addon of scope.registry.addons) {
    for (const repair of addon.repairs?.(line, scope) ?? [])
      if (!repairs.some((other) => overlap(other, repair))) repairs.push(repair);
  }
  return repairs;
}

export const changesOf = (repairs: readonly Repair[]): Change[] =>
  repairs.flatMap(({ changes }) => changes).sort((a, b) => a.start - b.start);

/**
 * Whether a repair's old words are still valid on the server. A script that is to run needs their exact meaning too,
 * which a check against catalogs does not.
 */
export function isStillValid({ problem: { cause }, fix, block = [] }: Repair, scope: Scope): boolean {
  if (!cause || !("removedIn" in cause)) return false;
  const [, plugin = "", version = ""] = /^(.*) (\S+)$/.exec(cause.removedIn) ?? [];
  if (!pluginsOf(scope).isBefore(plugin, version)) return false;
  return (fix?.isSafe === true && block.length === 0) || scope.registry.addons.some((addon) => addon.absentSyntax);
}

const overlap = (a: Repair, b: Repair): boolean =>
  a.changes.some((one) => b.changes.some((other) => one.start < other.end && other.start < one.end));

/** Each change here puts one character in the place of one. */
const changed = (text: string, changes: readonly Change[]): string =>
  changes.reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), text);

/** Curly quotes within a text are left as they are, and so the double ones must be straight before the single are sought. */
function straightening(scan: Scan, { start, end }: Excerpt): Repair | undefined {
  if (!/[‘’“”„]/.test(scan.text)) return undefined;
  const find = (within: Scan, curly: RegExp, text: string): Change[] =>
    Array.from(codeOf(within, start, end).matchAll(curly), ({ index }) => ({ start: index, end: index + 1, text }));
  const doubles = find(scan, /[“”„]/g, '"');
  const singles = find(new Scan(changed(scan.text, doubles)), /[‘’]/g, "'");
  const changes = [...doubles, ...singles].sort((a, b) => a.start - b.start);
  if (changes.length === 0) return undefined;
  const [first] = changes;
  const fix = { title: "Write straight quotes", isSafe: true };
  return { start: first.start, end: first.end, changes, problem: curlyQuote(scan.text[first.start]), fix };
}

/** `"%name of world(""a"")%"`, where a text within `%…%` once had its quotes doubled. */
function undoubling(text: string, { start, end }: Excerpt): Repair | undefined {
  if (!text.includes('""')) return undefined;
  const changes: Change[] = [];
  for (const { 0: value, index } of text.slice(0, end).matchAll(/%[^%]*%/g)) {
    // An empty text has two quotes as well, but a text that is not empty has them twice with words between.
    if (index < start || !/^[^"]*(""[^"]*[^",][^"]*""[^"]*)+$/.test(value.replace(/"", *""/g, '"",""'))) continue;
    for (const { index: at } of value.matchAll(/""/g))
      changes.push({ start: index + at, end: index + at + 2, text: '"' });
  }
  if (changes.length === 0) return undefined;
  const fix = { title: "Write single quotes between the percent signs", isSafe: true };
  return { start: changes[0].start, end: changes[0].end, changes, problem: doubledQuotes(), fix };
}
