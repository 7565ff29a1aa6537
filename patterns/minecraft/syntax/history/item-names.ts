import { type FailedLine, type Parser, quote, type Repair } from "skriptkit";
import { aliasesIn } from "../../model/names/alias-scopes.js";
import { readKinds } from "../../model/names/items.js";
import { isOldItemWord, type OldItem, readOldItem } from "../../model/names/old-items.js";

const MOST_WORDS = 6;

/** `player's boots` and `boots of player` are no items, and `spawn cow` at the start of a line is no egg. */
const isSomethingElse = (code: string, start: number, end: number): boolean =>
  /('s|\bthe) $/.test(code.slice(Math.max(0, start - 4), start)) ||
  /^ ?\(/.test(code.slice(end, end + 2)) ||
  (start === 0 && code.startsWith("spawn "));

/** The old names of items in a line. At each word, the longest name that starts there counts, old or not. */
export function itemRepairs({ code }: FailedLine, parser: Parser): Repair[] {
  const found = [...code.matchAll(/(?<![\w-])[a-z\d][a-z\d'-]*/g)];
  const fits = found.map(([word]) => isOldItemWord(word));
  const aliases = aliasesIn(parser);
  const repairs: Repair[] = [];
  for (let first = 0; first < found.length; first++) {
    let last = first - 1;
    while (fits[last + 1] && last + 1 - first < MOST_WORDS) last++;
    for (; last >= first; last--) {
      const [start, end] = [found[first].index, found[last].index + found[last][0].length];
      const name = code.slice(start, end);
      if (/^\d|^(an?|of|and|with) /.test(name) || !/^[a-z\d' -]+$/.test(name) || name.includes("  ")) continue;
      const old = readOldItem(name);
      const isCurrent = readKinds(name, aliases) !== undefined;
      if (old && !isCurrent && !isSomethingElse(code, start, end) && (old.name || !code.startsWith(" of ", end)))
        repairs.push(repairOf(name, old, start, end));
      if (old || isCurrent) break;
    }
    first = Math.max(first, last);
  }
  return repairs;
}

function repairOf(old: string, { name }: OldItem, start: number, end: number): Repair {
  return {
    start,
    end,
    changes: [{ start, end, text: name ?? "stone" }],
    problem: {
      code: "old-syntax",
      message: `${quote(old)} is ${name ? "an item's name" : "a category of items"} from before Skript 2.10`,
      hint: name
        ? `write ${quote(name)}`
        : 'use a tag, as in `is tagged as item tag "…"`, or declare it under `aliases:`',
      cause: { removedIn: "Skript 2.10" },
    },
    fix: name ? { title: `Write ${quote(name)}`, isSafe: true } : undefined,
  };
}
