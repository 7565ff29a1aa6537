import type { CatalogFacts } from "../registry/catalog-facts.js";
import {
  ANY_CHANGE,
  type Changes,
  type Converter,
  type TypeContributions,
  type TypeDefinition,
} from "../types/definitions.js";
import { primitives } from "../types/primitives.js";
import type { Catalog, ListedType } from "./catalog.js";
import { ListedLiterals, Token } from "./literals.js";
import { TypeNames } from "./type-names.js";

/** Listed literals are tried after the addons' own. */
const LITERAL_ORDER = 1000;

/** A type whose changer is unknown may have any, though none can set its value. */
const UNKNOWN_CHANGER: Changes = { ...ANY_CHANGE, set: undefined };

/** The addons' types and the catalogs', as one set. Where both have a type, it gets what either knows of it. */
export class MergedTypes {
  readonly names: TypeNames;
  private readonly own: readonly TypeDefinition[];
  private readonly listed = new Map<string, ListedType[]>();
  private readonly supertypes = new Map<string, readonly string[]>();
  private readonly literals: ListedLiterals;

  constructor(
    addons: readonly TypeContributions[],
    private readonly catalogs: readonly Catalog[],
    private readonly facts: readonly CatalogFacts[],
  ) {
    this.own = [primitives, ...addons].flatMap(({ types = [] }) => types);
    const listed = catalogs.flatMap(({ types }) => types);
    this.literals = new ListedLiterals(facts.flatMap(({ namespace }) => namespace ?? []));
    this.names = new TypeNames(this.own, listed, Object.assign({}, ...facts.map(({ typeNames }) => typeNames)));
    for (const { name, supertypes = [] } of this.own) this.supertypes.set(name, supertypes);
    for (const type of listed) {
      const [name] = this.names.namesOf(type.name);
      this.listed.set(name, [...(this.listed.get(name) ?? []), type]);
      this.extend(name, type.supertypes);
    }
    for (const [name, { supertypes }] of facts.flatMap(({ types = {} }) => Object.entries(types))) {
      if (this.names.has(name)) this.extend(name, supertypes);
    }
  }

  /** An addon's types and converters, made to work with the catalogs' types and with tokens. */
  adapt({ types, converters }: TypeContributions): TypeContributions {
    return {
      types: types?.map((type) => this.complete(type)),
      converters: converters?.map((converter) => ({
        ...converter,
        convert: (value, environment) =>
          value instanceof Token ? new Token(converter.to) : converter.convert(value, environment),
      })),
    };
  }

  /** What only the catalogs have. */
  get additions(): TypeContributions {
    const { names, catalogs } = this;
    const known = new Set(this.own.map(({ name }) => name));
    const pairs = (from: string, to: string): [string, string][] =>
      names.namesOf(from).flatMap((left) => names.namesOf(to).map((right): [string, string] => [left, right]));
    const fromFacts = (key: "converters" | "comparators"): [string, string][] =>
      this.facts
        .flatMap((facts) => Object.entries(facts[key] ?? {}))
        .flatMap(([from, targets]) => targets.map((to): [string, string] => [from, to]))
        .filter((pair) => pair.every((name) => names.has(name)));
    const converter = ([from, to]: [string, string], chains: boolean): Converter[] =>
      from === to || to === "object" ? [] : [{ from, to, chains, convert: () => new Token(to) }];
    return {
      types: [...this.listed.keys()].filter((name) => !known.has(name)).map((name) => this.create(name)),
      converters: [
        ...catalogs
          .flatMap(({ converters = [] }) => converters)
          .flatMap(({ from, to, chains }) => pairs(from, to).flatMap((pair) => converter(pair, chains))),
        ...fromFacts("converters").flatMap((pair) => converter(pair, true)),
      ],
      comparators: [
        ...catalogs.flatMap(({ comparators = [] }) => comparators).flatMap(({ left, right }) => pairs(left, right)),
        ...fromFacts("comparators"),
      ]
        .filter((pair) => !pair.includes("object"))
        .map(([left, right]) => ({ left, right, compare: () => false })),
      operations: catalogs
        .flatMap(({ operations = [] }) => operations)
        .flatMap(({ left, sign, right, result }) =>
          pairs(left, right).map(([left, right]) => {
            return { left, sign, right, result: names.specOf(result), calculate: () => undefined };
          }),
        ),
    };
  }

  /** Any change may be possible, but a number is never set to a text. */
  guessChanges(name: string): Changes {
    const takes = this.facts.flatMap(({ types }) => types?.[name]?.takes?.split("/") ?? []);
    const spec = takes.length > 0 && this.names.specOf(takes.map((type) => `${type}[]`).join("/"));
    return spec ? { ...ANY_CHANGE, set: spec, add: spec, remove: spec } : ANY_CHANGE;
  }

  private create(name: string): TypeDefinition {
    const listed = this.listed.get(name) ?? [];
    const noun = listed.flatMap(({ nouns }) => nouns)[0] ?? name;
    const isUnreadable = this.facts.some(({ types }) => types?.[name]?.isUnreadable);
    const isUnknown = listed.every(({ changes }) => !changes);
    return this.complete(
      {
        name,
        is: () => false,
        literalOrder: LITERAL_ORDER,
        // A catalog does not tell which types have a parser.
        parseInput: isUnreadable ? undefined : () => undefined,
        default: listed.some(({ isEventDefault }) => isEventDefault) ? `event-${noun}` : undefined,
        changer: isUnknown ? { accepts: UNKNOWN_CHANGER, change: () => undefined } : undefined,
      },
      true,
    );
  }

  private complete(type: TypeDefinition, isNew = false): TypeDefinition {
    const { name, changer } = type;
    const listed = this.listed.get(name) ?? [];
    const accepts: Record<string, string> = { ...changer?.accepts };
    for (const [mode, spec] of listed.flatMap(({ changes = {} }) => Object.entries(this.names.changesOf(changes)))) {
      accepts[mode] = accepts[mode] ? `${accepts[mode]}/${spec}` : spec;
    }
    const form = this.facts.map(({ types }) => types?.[name]?.literalForm).find(Boolean);
    const nouns = [...(type.nouns ?? (isNew ? [] : [name])), ...listed.flatMap((other) => other.nouns)];
    return {
      ...type,
      nouns: nouns.length > 0 ? [...new Set(nouns)] : undefined,
      supertypes: this.supertypes.get(name),
      is: (value) => (value instanceof Token ? value.type === name : type.is(value)),
      copy: type.copy && ((value) => (value instanceof Token ? value : type.copy?.(value))),
      values: type.values ?? (listed.some((other) => other.isEnumerable ?? other.hasValues) ? () => [] : undefined),
      changer: Object.keys(accepts).length > 0 ? { change: () => undefined, ...changer, accepts } : undefined,
      // The usage of a type that the addon reads in some other way, as it does numbers, is prose.
      ...((isNew || type.spellings) && this.withLiterals(type, listed)),
      ...(form && { parse: (text) => (form.test(text) ? new Token(name, text) : undefined) }),
    };
  }

  private withLiterals(type: TypeDefinition, listed: ListedType[]): Partial<TypeDefinition> {
    const { literals } = this;
    const { name } = type;
    const forms = this.facts.flatMap(({ types }) => types?.[name]?.literals ?? []);
    if (forms.length === 0 && !listed.some(({ hasValues }) => hasValues)) return {};
    // Addons tell an enum's constants from those of others by the type's name or a word of it: `standing pose`.
    const names = type.parse ? [] : listed.flatMap(({ nouns }) => nouns.slice(0, 1));
    const suffixes = [...new Set(names.flatMap((noun) => [noun, ...noun.split(" ")]))];
    literals.add(name, listed, [...forms, ...suffixes.map((word) => `* ${word}`)]);
    return {
      parse: (text, environment) => type.parse?.(text, environment) ?? literals.parse(name, text),
      spellings: (environment) => [...(type.spellings?.(environment) ?? []), ...literals.spellings(name)],
    };
  }

  /** An addon may see two types the other way round than a catalog does, and then the addon's view stands. */
  private extend(name: string, references: readonly string[] = []): void {
    const extendsName = (other: string): boolean => other === name || !!this.supertypes.get(other)?.some(extendsName);
    const more = references.flatMap((reference) => this.names.namesOf(reference));
    const fitting = more.filter((other) => other !== "object" && !extendsName(other));
    this.supertypes.set(name, [...new Set([...(this.supertypes.get(name) ?? []), ...fitting])]);
  }
}
