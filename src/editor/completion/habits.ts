import { changedRange } from "../../source/edits.js";
import { splitLines } from "../../source/lossless.js";

const TOKEN = /\{(?:[^{}]|\{[^{}]*\})*\}|[\p{L}_][\p{L}\d_-]*|\d[\d.]*|\S/gu;
const LONGEST_RUN = 3;
/** Longer lines are data, and say nothing of how their author writes code. */
const LONGEST_LINE = 2000;
/** How much more a habit counts in the file that is being edited, and for each more token that it agrees in. */
const [NEARBY, LONGER] = [2, 12];
/** In a table of what follows a run, this stands for any token. */
const TOTAL = "";

/** A line's words, variables and signs. Of a text there are only its quote and the values in it. */
function tokensOf(code: string): string[] {
  const plain = code.replace(/"(?:[^"]|"")*"/g, (text) => `" ${text.match(/%[^%]+%|\{@[^}]*\}/g)?.join(" ") ?? ""} `);
  return plain.match(TOKEN) ?? [];
}

/** What comes next depends on there being a variable or a number, and hardly on which. */
const classOf = (token: string): string => (token[0] === "{" ? "{" : /^\d/.test(token) ? "0" : token.toLowerCase());

/** The last none, one, two … tokens, once one more has come. */
const extend = (runs: readonly string[], token: string): string[] => [
  "",
  ...runs.slice(0, LONGEST_RUN).map((run) => `${run} ${classOf(token)}`),
];

const startOf = (line: string): string[] => extend([""], /^\s/.test(line) ? "\t" : "\n");

/** For each run of tokens, how often each token follows it. */
class Counts extends Map<string, Map<string, number>> {
  /** @param times below 0, it takes the line out again */
  add(line: string, times: number): void {
    let runs = startOf(line);
    for (const token of line.length > LONGEST_LINE ? [] : tokensOf(splitLines(line)[0]?.code ?? "")) {
      for (const run of runs) {
        const table = this.get(run) ?? new Map<string, number>();
        this.set(run, table);
        for (const key of [token, TOTAL]) {
          const count = (table.get(key) ?? 0) + times;
          if (count > 0) table.set(key, count);
          else table.delete(key);
        }
      }
      runs = extend(runs, token);
    }
  }
}

/** How likely each token is at one place. */
export interface Expectations {
  /** All that the project has. */
  readonly tokens: readonly string[];
  weightOf(token: string): number;
}

/** What a project's scripts tend to say next: an n-gram model, which only orders what the parser allows. */
export class Habits {
  private readonly all = new Counts();
  private readonly files = new Map<string, { lines: readonly string[]; counts: Counts }>();

  /** Makes these the project's files, by their names. */
  learnAll(files: ReadonlyMap<string, readonly string[]>): void {
    for (const name of this.files.keys()) {
      if (files.has(name)) continue;
      this.learn(name, []);
      this.files.delete(name);
    }
    for (const [name, lines] of files) this.learn(name, lines);
  }

  /** Only the lines of a file that have changed are counted again. */
  learn(name: string, lines: readonly string[]): void {
    const { lines: old, counts } = this.files.get(name) ?? { lines: [], counts: new Counts() };
    if (lines === old) return;
    const { start, oldEnd, end } = changedRange(old, lines);
    // Between two edits that are far apart, most lines cancel out.
    const gained = new Map<string, number>();
    for (const line of old.slice(start, oldEnd)) gained.set(line, (gained.get(line) ?? 0) - 1);
    for (const line of lines.slice(start, end)) gained.set(line, (gained.get(line) ?? 0) + 1);
    for (const [line, times] of gained) if (times !== 0) for (const table of [counts, this.all]) table.add(line, times);
    this.files.set(name, { lines, counts });
  }

  /** @param before a line up to the word that is being typed */
  after(file: string, before: string): Expectations {
    // A text that is still open counts as the values in it, as a closed one does.
    const runs = tokensOf(before.replace(/"[^"%]*(?=%[^"]*$)/, '"')).reduce(extend, startOf(before));
    const tables = [this.all, this.files.get(file)?.counts].flatMap((counts, isNear) =>
      runs.flatMap((run, length) => {
        const table = counts?.get(run);
        return table?.size ? { table, unit: (LONGER ** length * NEARBY ** isNear) / (table.get(TOTAL) ?? 1) } : [];
      }),
    );
    const known = this.all.get("");
    return {
      tokens: [...(known?.keys() ?? [])],
      weightOf: (token) =>
        known?.has(token) ? tables.reduce((sum, { table, unit }) => sum + (table.get(token) ?? 0) * unit, 0) : 0,
    };
  }
}
