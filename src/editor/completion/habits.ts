import { splitLines } from "../../source/lossless.js";

/** For each run of up to three tokens, how often each token follows it. */
type Counts = Map<string, Map<string, number>>;

const TOKEN = /\{(?:[^{}]|\{[^{}]*\})*\}|[\p{L}_][\p{L}\d_-]*|\d[\d.]*|\S/gu;
const LONGEST_RUN = 3;
/** Longer lines are data, and say nothing of how their author writes code. */
const LONGEST_LINE = 2000;
/** How much more a habit counts in the file that is being edited, and for each more token that it agrees in. */
const [NEARBY, LONGER] = [4, 12];

/** A line's words, variables and signs. Of a text there are only its quote and the values in it. */
export function tokensOf(code: string): string[] {
  const plain = code.replace(/"(?:[^"]|"")*"/g, (text) => `" ${text.match(/%[^%]+%|\{@[^}]*\}/g)?.join(" ") ?? ""} `);
  return plain.match(TOKEN) ?? [];
}

/** What comes next depends on there being a variable or a number, and hardly on which. */
const classOf = (token: string): string => (token[0] === "{" ? "{" : /^\d/.test(token) ? "0" : token.toLowerCase());

function count(text: string, exceptLine?: number): Counts {
  const counts: Counts = new Map();
  for (const { code, indent, number } of splitLines(text)) {
    if (number === exceptLine || code.length > LONGEST_LINE) continue;
    const before = [startOf(indent)];
    for (const token of tokensOf(code)) {
      for (const run of runsOf(before)) {
        const table = counts.get(run) ?? new Map<string, number>();
        counts.set(run, table.set(token, (table.get(token) ?? 0) + 1));
      }
      before.push(classOf(token));
    }
  }
  return counts;
}

/** The token that stands for the start of a line. */
export const startOf = (indent: string): string => (indent ? "\t" : "\n");

/** The last none, one, two … tokens. */
const runsOf = (before: readonly string[]): string[] =>
  Array.from({ length: Math.min(before.length, LONGEST_RUN) + 1 }, (_, length) => before.slice(before.length - length).join(" "));

/** What a project's scripts tend to say next: an n-gram model, which only orders what the parser allows. */
export class Habits {
  private readonly files = new Map<string, { text: string; counts: Counts }>();

  /**
   * A weight for each token that the project has.
   * @param texts all its files, by name
   * @param before the tokens before the cursor
   */
  after(texts: ReadonlyMap<string, string>, file: string, line: number, before: readonly string[]): Map<string, number> {
    for (const name of this.files.keys()) if (!texts.has(name)) this.files.delete(name);
    const all = Array.from(texts, ([name, text]) => (name === file ? count(text, line) : this.countsOf(name, text)));
    const own = all[[...texts.keys()].indexOf(file)];
    const weights = new Map<string, number>();
    runsOf(before.map(classOf)).forEach((run, length) => {
      const tables = all.map((counts) => [counts.get(run), counts === own ? NEARBY : 1] as const);
      let total = 0;
      for (const [table, weight] of tables) for (const times of table?.values() ?? []) total += times * weight;
      for (const [table, weight] of tables) {
        for (const [token, times] of table ?? [])
          weights.set(token, (weights.get(token) ?? 0) + (LONGER ** length * times * weight) / total);
      }
    });
    return weights;
  }

  private countsOf(name: string, text: string): Counts {
    let entry = this.files.get(name);
    if (entry?.text !== text) {
      entry = { text, counts: count(text) };
      this.files.set(name, entry);
    }
    return entry.counts;
  }
}
