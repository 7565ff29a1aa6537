import type { Wanted } from "../../registry/wanted.js";
import type { Type } from "../../types/type.js";
import type { TypeSystem } from "../../types/type-system.js";
import type { Deferred, Offer } from "./offers.js";
import { firstWordOf } from "./phrases.js";

/** A place where a literal may have started. */
interface Start {
  readonly wanted: readonly Wanted[];
  /** The words from there up to the one that is being typed. */
  readonly written: string;
  readonly typed: string;
  /** The words that the project uses. */
  readonly inUse: ReadonlySet<string>;
  readonly isLoose: boolean;
  /** Whether what is written is a literal with this after it. */
  fits(label: string): boolean;
}

/** The ways in which a literal can go on, if what is written can start one. */
export function literalOffers(system: TypeSystem, start: Start): Deferred | undefined {
  const { wanted, written, typed, inUse, isLoose, fits } = start;
  if (!/^[\w .-]*$/.test(written) || /[^ ]$/.test(written)) return undefined;
  // An amount or an article may stand before a literal's name.
  const [amount, begun] = /^([\d.]+ (?:of )?|an? )?(.*)$/.exec(written)?.slice(1) ?? [];
  const isSeveral = amount !== undefined && Number.parseFloat(amount) > 1 && !amount.includes("of");
  const types = new Set<Type>();
  for (const { literalReaders } of wanted) for (const { type } of literalReaders) types.add(type);
  const groups = spellingsOf(system);

  const offersOf = (firstWord: string): Offer[] => {
    const offers: Offer[] = [];
    for (const { text, type } of groups.get(firstWord) ?? []) {
      // An id with underscores says what its name with spaces does.
      if (!types.has(type) || !text.startsWith(begun) || (text.includes("_") && !typed.includes("_"))) continue;
      const rest = text.slice(begun.length);
      for (const label of isSeveral && !rest.endsWith("s") ? [`${rest}s`, rest] : [rest]) {
        if (label !== "" && label.startsWith(typed))
          offers.push({ parts: [label], label, kind: "literal", isLoose, detail: type.noun, fits: () => fits(label) });
      }
    }
    return offers;
  };
  const among = (offers: Offer[], word: string): Offer[] => offers.filter(({ label }) => firstWordOf(label) === word);
  if (begun) {
    const offers = offersOf(firstWordOf(begun));
    return { words: offers.map(({ label }) => firstWordOf(label)), startingWith: (word) => among(offers, word) };
  }

  // Where any value will do and nothing is typed, the thousands of names that the project never uses would only be noise.
  const isOpen = !written && !typed && wanted.some(({ isAnything }) => isAnything);
  const stem = typed.replace(/s$/, "");
  const words: string[] = [];
  for (const word of isOpen ? inUse : groups.keys()) {
    if (!word.startsWith(stem) || !groups.get(word)?.some(({ type }) => types.has(type))) continue;
    words.push(word);
    if (isSeveral && !word.endsWith("s")) words.push(`${word}s`);
  }
  const plurals = (word: string): Offer[] => (isSeveral && word.endsWith("s") ? offersOf(word.slice(0, -1)) : []);
  return { words, startingWith: (word) => among([...plurals(word), ...offersOf(word)], word) };
}

/** How a literal is spelt, in lower case. */
interface Spelling {
  readonly text: string;
  readonly type: Type;
}

const known = new WeakMap<TypeSystem, ReadonlyMap<string, readonly Spelling[]>>();

/** The literals that types list, by their first words, and in the order in which the types read them. */
export function spellingsOf(types: TypeSystem): ReadonlyMap<string, readonly Spelling[]> {
  const kept = known.get(types);
  if (kept) return kept;
  const groups = new Map<string, Spelling[]>();
  for (const type of new Set(types.literalReaders.map((reader) => reader.type))) {
    const listed = Array.from(type.definition.spellings?.(types.environment) ?? [], (text) => text.toLowerCase());
    for (const text of new Set(listed)) {
      const word = firstWordOf(text);
      if (!groups.get(word)?.push({ text, type })) groups.set(word, [{ text, type }]);
    }
  }
  known.set(types, groups);
  return groups;
}
