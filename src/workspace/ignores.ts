import { writtenLines } from "../parser/fixes.js";
import type { Script } from "../runtime/script.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { readText } from "../source/reader.js";

/** `# skript-ignore`, `# skript-ignore-file unknown-effect, wrong-type -- why` */
const IGNORE = /#\s*skript-ignore(-file)?(?![\w-]):?((?:[ ,]+[a-z]+(?:-[a-z]+)+)*)/;

/** Stands for every line, and for every code. */
const ALL = 0;

/**
 * A file's diagnostics without those that its comments ask to leave out. A comment after code is about that line, and
 * one on a line of its own about the next line of code.
 */
export function withoutIgnored(items: Diagnostic[], script: Script): Diagnostic[] {
  if (items.length === 0 || !readText(script, () => undefined).includes("skript-ignore")) return items;
  const ignored = new Set<string>();
  let waiting: (string | number)[] = [];
  for (const { number, code, comment, isInCommentBlock } of writtenLines(script)) {
    const match = comment && !isInCommentBlock ? IGNORE.exec(comment) : null;
    const codes = match ? (match[2].match(/[a-z-]+/g) ?? [ALL]) : [];
    if (match?.[1]) for (const name of codes) ignored.add(`${ALL} ${name}`);
    else waiting.push(...codes);
    if (!code) continue;
    for (const name of waiting) ignored.add(`${number} ${name}`);
    waiting = [];
  }
  if (ignored.size === 0) return items;
  return items.filter(
    ({ line, code }) => ![line, ALL].some((at) => [code, ALL].some((name) => ignored.has(`${at} ${name}`))),
  );
}
