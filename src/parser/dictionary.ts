import { distance } from "fastest-levenshtein";
import type { Registry, Rule } from "../registry/registry.js";

/** A real word, and a pattern that has it unless it is a literal's. */
export interface Suggestion {
  readonly word: string;
  readonly rule: Rule | undefined;
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z]+/g) ?? [];

/** Every word of every pattern and literal. It is built for the first line that fails. */
export class Dictionary {
  private readonly words = new Map<string, Rule | undefined>();
  private readonly suggestions = new Map<string, Suggestion | undefined>();

  constructor({ rules, types }: Registry) {
    for (const rule of rules) {
      const text = rule.pattern.source.replace(/%[^%]*%|<[^>]*>|[\w-]*[:¦]/g, " ");
      // Once with the optional parts of each word, and once without.
      for (const word of wordsOf(`${text} ${text.replace(/[[\]]/g, "")}`)) {
        if (!this.words.has(word)) this.words.set(word, rule);
      }
    }
    for (const { definition } of types.all) {
      for (const word of wordsOf([...(definition.spellings?.(types.environment) ?? [])].join(" "))) {
        if (!this.words.has(word)) this.words.set(word, undefined);
      }
    }
  }

  has(word: string): boolean {
    return this.words.has(word) || this.words.has(word.replace(/e?s$/, "")) || this.words.has(word.replace(/s$/, ""));
  }

  nearest(misspelt: string): Suggestion | undefined {
    if (!this.suggestions.has(misspelt)) {
      const word = nearestWord(misspelt, this.words.keys());
      this.suggestions.set(misspelt, word === undefined ? undefined : { word, rule: this.words.get(word) });
    }
    return this.suggestions.get(misspelt);
  }
}

/** The word that was most likely meant, if any is near enough. */
export function nearestWord(misspelt: string, words: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = misspelt.length < 5 ? 2 : 3;
  for (const word of words) {
    if (Math.abs(word.length - misspelt.length) >= least) continue;
    const edits = distance(misspelt, word);
    if (edits < least) [best, least] = [word, edits];
  }
  return best;
}
