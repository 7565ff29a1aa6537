import type { TypeContributions, TypeDefinition } from "../../types/definitions.js";
import { primitives } from "../../types/primitives.js";
import type { Type } from "../../types/type.js";

/** A value of a type that only a catalog has. A test gives it, and a player types it, as a text. */
class ForeignValue {
  constructor(
    readonly type: string,
    readonly text: string,
  ) {}
}

const toText = (value: unknown): string => (value as ForeignValue).text;

export const isForeign = ({ definition }: Type): boolean => definition.toText === toText;

/** The types that a server has and the loaded addons lack, so that functions and commands can name them. */
export function foreignTypes(
  loaded: readonly TypeContributions[],
  server: readonly TypeContributions[],
): TypeContributions {
  const typesOf = (addons: readonly TypeContributions[]): TypeDefinition[] => addons.flatMap(({ types = [] }) => types);
  const own = typesOf([primitives, ...loaded]);
  const taken = new Set(own.flatMap(({ name, nouns = [] }) => [name, ...nouns]));
  const types = typesOf(server)
    .filter(({ name }) => !taken.has(name))
    .map(({ name, plural, nouns = [] }): TypeDefinition => {
      const free = nouns.filter((noun) => !taken.has(noun));
      return {
        name,
        plural,
        nouns: free.length > 0 ? free : undefined,
        is: (value) => value instanceof ForeignValue && value.type === name,
        parseInput: (text) => new ForeignValue(name, text),
        toText,
      };
    });
  return {
    types,
    converters: types.map(({ name }) => ({
      from: "string",
      to: name,
      chains: false,
      convert: (text) => new ForeignValue(name, String(text)),
    })),
    comparators: types.map(({ name }) => ({
      left: name,
      right: name,
      compare: (left, right) => toText(left).toLowerCase() === toText(right).toLowerCase(),
    })),
  };
}
