import type { Type } from "../../types/type.js";
import type { TypeSystem } from "../../types/type-system.js";
import { firstWordOf } from "./phrases.js";

/** How a literal is spelt, in lower case. */
export interface Spelling {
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
