import { expandPattern } from "../pattern/expansion.js";
import { pluralOf } from "../types/names.js";

/** The spellings of a catalog's pattern of plain words. One that is malformed has none. */
export function expand(pattern: string): string[] {
  try {
    return [...new Set(expandPattern(pattern))];
  } catch (error) {
    if (error instanceof SyntaxError) return [];
    throw error;
  }
}

/** The singular nouns among the spellings of some patterns. */
export function nounsOf(patterns: readonly string[]): string[] {
  const spellings = patterns.flatMap((pattern) => expand(pattern.toLowerCase()));
  const plurals = new Set(spellings.flatMap((noun) => [pluralOf(noun), `${noun}s`]));
  return [...new Set(spellings)].filter((noun) => /^[a-z][a-z -]*$/.test(noun) && !plurals.has(noun));
}

/** A regex such as `game ?modes?` as a pattern: `game[ ]mode[s]`. */
export const patternOfRegex = (regex: string): string =>
  regex.replace(/\(([^()]*)\)\?|\[([^\]]*)\]\?|([^)\]])\?/g, (_, group, set, char) => {
    const optional = group === undefined ? (char ?? [...set].join("|")) : patternOfRegex(group);
    return `[${optional}]`;
  });

export const squeeze = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, "");

/** Whether a type's usage lists its values, and does not describe them. */
export const listsValues = (usage: readonly string[]): boolean =>
  usage.length > 0 && usage.every((text) => !/[<>{}"#]|&lt;|^see |etc\.|\w\(|:\s/i.test(text.slice(0, 200)));

/** The values that a usage lists: `clear/sun, rain, and thunder`. */
export function valuesOf(usage: readonly string[]): string[] {
  return usage
    .flatMap((text) => text.replace(/ *\[[^\]]*\]/g, "").split(/,\s*(?:and )?|\n/))
    .flatMap((value) => (value.includes("/") ? [value, ...value.split("/")] : value))
    .map((value) => value.trim())
    .filter(Boolean);
}
