import type { Environment } from "../../types/definitions.js";
import type { Type } from "../../types/type.js";
import { firstWordOf } from "./phrases.js";

const known = new WeakMap<Type, ReadonlyMap<string, readonly string[]>>();

/** How a type's literals are spelt, in lower case and by their first words. */
export function spellingsOf(type: Type, environment: Environment): ReadonlyMap<string, readonly string[]> {
  const kept = known.get(type);
  if (kept) return kept;
  const groups = new Map<string, string[]>();
  const listed = Array.from(type.definition.spellings?.(environment) ?? [], (spelling) => spelling.toLowerCase());
  for (const spelling of new Set(listed)) {
    const word = firstWordOf(spelling);
    if (!groups.get(word)?.push(spelling)) groups.set(word, [spelling]);
  }
  known.set(type, groups);
  return groups;
}
