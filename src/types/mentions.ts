import { closest, distance } from "fastest-levenshtein";
import type { Changes, TypeContributions } from "./definitions.js";

/** A part of an addon, as a message names it, and the types that it names, each written as in a slot. */
export type Mention = readonly [part: string, specs: readonly (string | undefined)[]];

/** What some changes take. `delete` and `reset` take nothing, so what stands for their types is never looked up. */
export const takenBy = ({ set, add, remove, "remove all": removeAll }: Changes = {}): (string | undefined)[] => [
  set,
  add,
  remove,
  removeAll,
];

export function mentionsIn(part: TypeContributions): Mention[] {
  const { types = [], literals = [], converters = [], comparators = [], operations = [] } = part;
  return [
    ...types.map(
      ({ name, supertypes = [], changer }): Mention => [
        `the type \`${name}\``,
        [...supertypes, ...takenBy(changer?.accepts)],
      ],
    ),
    ...literals.map(({ type }): Mention => ["a literal", [type]]),
    ...converters.map(({ from, to }): Mention => [`the converter from ${from} to ${to}`, [from, to]]),
    ...comparators.map(({ left, right }): Mention => [`the comparator of ${left} and ${right}`, [left, right]]),
    ...operations.map(
      ({ left, sign, right, result }): Mention => [`the operation ${left} ${sign} ${right}`, [left, right, result]],
    ),
  ];
}

/** The names of all types, singular and plural. */
export interface KnownNames {
  has(name: string): boolean;
  keys(): Iterable<string>;
}

/** @throws for the first name that no type has, and says where it stands */
export function checkMentions(addon: string | undefined, mentions: readonly Mention[], known: KnownNames): void {
  for (const [part, specs] of mentions) {
    for (const spec of specs) {
      if (spec === undefined || known.has(spec)) continue;
      const names = spec.replace(/^[-*~^=]+|(@| = ).*/gs, "").split("/");
      const unknown = names.find((name) => !known.has(name));
      if (unknown === undefined) continue;
      throw new Error(
        `in ${part} of the addon \`${addon}\`: no type is named \`${unknown}\`\n  ${remedyFor(unknown, known)}`,
      );
    }
  }
}

export function remedyFor(unknown: string, known: KnownNames): string {
  const nearest = closest(unknown, [...known.keys()]);
  return distance(unknown, nearest) <= Math.min(2, unknown.length / 3)
    ? `Did you mean \`${nearest}\`?`
    : "Add it to the addon's `types`, or list the addon that has it under `requires`.";
}
