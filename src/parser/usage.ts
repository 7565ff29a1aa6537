import type { Sequence } from "../pattern/tree.js";
import type { Rule } from "../registry/registry.js";

/** A way to write a pattern, and how many of a line's words it has. */
interface Spelling {
  readonly text: string;
  readonly hits: number;
}

/** Shows how patterns are written, in the way that is nearest to what a line has. */
export class Usages {
  private readonly openers = new Map<string, readonly Rule[]>();

  /** Such as `teleport %entities% to %location%`. */
  of({ pattern }: Rule, words: ReadonlySet<string>): Spelling {
    const { text, hits } = spell(pattern.tree, words);
    return { text: text.replace(/ +/g, " ").replace("%' ", "%'s ").trim(), hits };
  }

  /** Of the rules that have a line's first word, those that can start with it. */
  startingWith(word: string, rules: readonly Rule[]): readonly Rule[] {
    let found = this.openers.get(word);
    if (!found) {
      const words = new Set(word.match(/[a-z]+/g));
      const starts = (rule: Rule): boolean => `${this.of(rule, words).text} `.startsWith(`${word} `);
      found = rules.filter((rule) => rule.kind !== "expression" && starts(rule));
      this.openers.set(word, found);
    }
    return found;
  }
}

function spell(sequence: Sequence, words: ReadonlySet<string>): Spelling {
  let [text, hits] = ["", 0];
  for (const node of sequence) {
    if (node.kind === "text") {
      text += node.text;
      for (const word of node.text.split(" ")) if (word.length > 1 && words.has(word)) hits++;
    } else if (node.kind === "slot") text += `%${node.spec.replace(/^[-*~^=]+|@.*/g, "")}%`;
    else if (node.kind === "regex") text += "…";
    else if (node.kind === "choice") {
      let best: Spelling | undefined = node.isOptional ? { text: "", hits: 0 } : undefined;
      for (const branch of node.branches) {
        const spelling = spell(branch, words);
        if (!best || spelling.hits > best.hits) best = spelling;
      }
      text += best?.text ?? "";
      hits += best?.hits ?? 0;
    }
  }
  return { text, hits };
}
