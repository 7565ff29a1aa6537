import { distance } from "fastest-levenshtein";
import type { Registry, Rule } from "../registry/registry.js";
import type { Wanted } from "../registry/wanted.js";
import type { Type } from "../types/type.js";

/** A real word that a misspelt one may have been meant as. */
export interface Suggestion {
  readonly word: string;
  readonly edits: number;
}

interface Entry {
  readonly word: string;
  /** One bit for each letter that it has. */
  readonly letters: number;
  /** The patterns that have it. */
  readonly rules: Rule[];
  /** The types whose literals have it. */
  readonly types: Type[];
}

/** Every word of every pattern and literal. It is built for the first line that fails. */
export class Dictionary {
  private readonly entries = new Map<string, Entry>();
  /** By first letter, and again by the last two: few slips spoil both ends of a word. */
  private readonly shelves = new Map<string, Entry[]>();
  private readonly near = new Map<string, readonly Suggestion[]>();

  constructor({ rules, types }: Registry) {
    for (const rule of rules) for (const word of rule.pattern.words) this.entry(word)?.rules.push(rule);
    for (const type of types.all) {
      const spellings = [type.name, ...(type.definition.spellings?.(types.environment) ?? [])].join(" ");
      for (const word of new Set(spellings.toLowerCase().match(/[a-z]+/g))) this.entry(word)?.types.push(type);
    }
  }

  has(word: string): boolean {
    return this.entries.has(word) || singularsOf(word).some((singular) => this.entries.has(singular));
  }

  rulesWith(word: string): readonly Rule[] {
    return this.entries.get(word)?.rules ?? [];
  }

  /** The likeliest first: the nearest, then a literal of the type that is wanted, then the commonest. */
  suggestions(misspelt: string, wanted: Wanted | undefined): readonly Suggestion[] {
    let near = this.near.get(misspelt);
    if (!near) {
      near = this.search(misspelt);
      this.near.set(misspelt, near);
    }
    if (!wanted || wanted.isAnything || near.length < 2) return near;
    const fits = ({ word }: Suggestion): number =>
      Number(this.entries.get(word)?.types.some((type) => wanted.admits(type)) ?? false);
    return near.toSorted((a, b) => a.edits - b.edits || fits(b) - fits(a));
  }

  private search(misspelt: string): Suggestion[] {
    const most = mostEdits(misspelt);
    const found = new Map<string, Suggestion & { uses: number }>();
    // Literals are listed in the singular.
    for (const [stem, ending] of misspelt.endsWith("s")
      ? [
          [misspelt, ""],
          [misspelt.slice(0, -1), "s"],
        ]
      : [[misspelt, ""]]) {
      const letters = lettersOf(stem);
      for (const shelf of [stem[0], stem.slice(-2)]) {
        for (const entry of this.shelves.get(shelf) ?? []) {
          if (Math.abs(entry.word.length - stem.length) > most || hasMoreBits(entry.letters & ~letters, most)) continue;
          if (hasMoreBits(letters & ~entry.letters, most) || (ending && entry.types.length === 0)) continue;
          const [word, edits] = [entry.word + ending, editsBetween(stem, entry.word)];
          if (edits <= most && !found.has(word))
            found.set(word, { word, edits, uses: entry.rules.length + entry.types.length });
        }
      }
    }
    return [...found.values()].sort((a, b) => a.edits - b.edits || b.uses - a.uses);
  }

  private entry(word: string): Entry | undefined {
    let entry = this.entries.get(word);
    if (entry || word.length < 2) return entry;
    entry = { word, letters: lettersOf(word), rules: [], types: [] };
    this.entries.set(word, entry);
    for (const key of [word[0], word.slice(-2)]) {
      const shelf = this.shelves.get(key);
      if (shelf) shelf.push(entry);
      else this.shelves.set(key, [entry]);
    }
    return entry;
  }
}

const singularsOf = (word: string): string[] =>
  word.endsWith("s") ? [word.slice(0, -1), word.slice(0, -2), `${word.slice(0, -3)}y`] : [];

function lettersOf(word: string): number {
  let letters = 0;
  for (let index = 0; index < word.length; index++) letters |= 1 << (word.charCodeAt(index) - 97);
  return letters;
}

function hasMoreBits(bits: number, most: number): boolean {
  let rest = bits;
  for (let count = 0; count < most; count++) rest &= rest - 1;
  return rest !== 0;
}

const mostEdits = (word: string): number => (word.length < 5 ? 1 : 2);

/** Two letters that have changed places are one slip. */
function editsBetween(misspelt: string, word: string): number {
  const edits = distance(misspelt, word);
  if (edits !== 2 || misspelt.length !== word.length) return edits;
  let at = 0;
  while (misspelt[at] === word[at]) at++;
  return misspelt[at] === word[at + 1] && misspelt[at + 1] === word[at] ? 1 : 2;
}

/** The word that was most likely meant, if any is near enough. */
export function nearestWord(misspelt: string, words: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = mostEdits(misspelt) + 1;
  for (const word of words) {
    if (Math.abs(word.length - misspelt.length) >= least) continue;
    const edits = editsBetween(misspelt, word);
    if (edits < least) [best, least] = [word, edits];
  }
  return best;
}
