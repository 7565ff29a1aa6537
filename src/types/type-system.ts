import { Arithmetic } from "./arithmetic.js";
import { Comparisons } from "./comparisons.js";
import { Conversions } from "./conversions.js";
import type { Environment, LiteralDefinition, TypeContributions, TypeDefinition } from "./definitions.js";
import { checkMentions, mentionsIn } from "./mentions.js";
import { listInWords, pluralOf } from "./names.js";
import { primitives } from "./primitives.js";
import { recogniserOf } from "./recognition.js";
import type { StateHolder } from "./state.js";
import { Type } from "./type.js";

/** A type, and whether it was named in the plural. */
export interface TypeName {
  readonly type: Type;
  readonly isPlural: boolean;
}

export interface TypeNames {
  readonly types: readonly Type[];
  readonly isPlural: boolean;
}

/** One way to read literals of a type. */
export interface LiteralReader {
  readonly type: Type;
  readonly parse: LiteralDefinition["parse"];
}

/** The types of one engine, and how their values convert, compare, combine and print. */
export class TypeSystem {
  readonly all: Type[] = [];
  readonly environment: Environment;
  readonly object: Type;
  readonly string: Type;
  readonly number: Type;
  readonly conversions: Conversions;
  readonly comparisons: Comparisons;
  /** By sign. */
  readonly operators = new Map<string, Arithmetic>();
  /** What adding to a variable and removing from it do. */
  readonly plus: Arithmetic | undefined;
  readonly minus: Arithmetic | undefined;
  /** In the order in which they are tried. */
  readonly literalReaders: readonly LiteralReader[];
  /** @internal Each name that patterns can use. */
  readonly knownNames: ReadonlySet<string>;
  private readonly names = new Map<string, TypeName>();
  private readonly nouns = new Map<string, TypeName>();
  private readonly unions = new Map<string, TypeNames>();
  private readonly integer: Type;
  private readonly recognise: (value: unknown) => Type | undefined;

  constructor(addons: readonly TypeContributions[], states: StateHolder) {
    const parts = [primitives, ...addons];
    this.environment = { types: this, state: (key) => states.state(key) };
    const definitions = parts.flatMap((part) => part.types ?? []);
    this.knownNames = new Set(definitions.flatMap(({ name, plural = pluralOf(name) }) => [name, plural]));
    for (const addon of addons) checkMentions(addon.name, mentionsIn(addon), this.knownNames);
    this.defineAll(definitions);
    this.object = this.get("object");
    this.string = this.get("string");
    this.number = this.get("number");
    this.integer = this.get("integer");
    this.recognise = recogniserOf(this.all);
    this.literalReaders = [
      ...this.all.flatMap((type) => (type.definition.parse ? [{ type, parse: type.definition.parse }] : [])),
      ...parts.flatMap((part) => part.literals ?? []).map(({ type, parse }) => ({ type: this.get(type), parse })),
    ].sort((a, b) => (a.type.definition.literalOrder ?? 0) - (b.type.definition.literalOrder ?? 0));
    this.conversions = new Conversions(
      this,
      parts.flatMap((part) => part.converters ?? []),
    );
    this.comparisons = new Comparisons(
      this,
      parts.flatMap((part) => part.comparators ?? []),
    );
    const operations = parts.flatMap((part) => part.operations ?? []);
    for (const operator of parts.flatMap((part) => part.operators ?? [])) {
      const own = operations.filter(({ sign }) => sign === operator.sign);
      this.operators.set(operator.sign, new Arithmetic(this, operator, own));
    }
    this.plus = this.operators.get("+");
    this.minus = this.operators.get("-");
  }

  /** Looks up a name as patterns write it: `string`, `strings`. */
  byName(name: string): TypeName | undefined {
    return this.names.get(name);
  }

  /** Looks up a name as scripts write it: `text`, `Item Types`. */
  byNoun(noun: string): TypeName | undefined {
    return this.nouns.get(noun.toLowerCase());
  }

  /** @throws if no type has this name */
  get(name: string): Type {
    const found = this.names.get(name);
    if (!found) throw new Error(`no type is named \`${name}\``);
    return found.type;
  }

  /** Looks up names joined by `/`. They are plural if any of them is. */
  allNamed(names: string): TypeNames {
    let found = this.unions.get(names);
    if (!found) {
      const parts = names.split("/");
      found = {
        types: parts.map((name) => this.get(name)),
        isPlural: parts.some((name) => this.byName(name)?.isPlural),
      };
      this.unions.set(names, found);
    }
    return found;
  }

  /** The most specific type of a value. */
  typeOf(value: unknown): Type {
    if (typeof value === "string") return this.string;
    if (typeof value === "number") return Number.isInteger(value) ? this.integer : this.number;
    return this.recognise(value) ?? this.object;
  }

  /** The nearest type that all of these belong to. Among others, a `long` counts as the integer that it is to a script. */
  commonType(all: readonly Type[]): Type {
    if (all.length === 1) return all[0];
    const types = all.map((type) => (type.name === "long" ? this.integer : type));
    return types[0]?.lineage.find((ancestor) => types.every((type) => type.extends(ancestor))) ?? this.object;
  }

  /** The value as one of the named type, or nothing if it cannot be one. */
  convert(value: unknown, to: Type | string): unknown {
    return this.conversions.convert(value, typeof to === "string" ? this.get(to) : to);
  }

  /** Reads what a person typed as a value of a type: as its own kind of input, else as one of its literals. */
  parseInput(text: string, type: Type, environment: Environment = this.environment): unknown {
    if (type === this.string) return text;
    for (const { parse } of this.inputReaders(type)) {
      const value = parse(text, environment);
      if (value !== undefined && type.definition.is(value)) return value;
    }
    return undefined;
  }

  canParseInput(type: Type): boolean {
    return type === this.string || this.inputReaders(type).length > 0;
  }

  /** Whether two values are equal, or the first is of the type that the second is. */
  areEqual(left: unknown, right: unknown): boolean {
    if (this.compare(left, right) === 0) return true;
    return right instanceof Type && this.typeOf(typeof left === "bigint" ? Number(left) : left).extends(right);
  }

  /** Below, at or above zero for values that have an order; `NaN` for values that merely differ. */
  compare(left: unknown, right: unknown): number {
    return this.comparisons.compare(left, right);
  }

  /** The result of `left sign right`, or nothing if that is not defined. */
  calculate(left: unknown, sign: string, right: unknown): unknown {
    return this.operators.get(sign)?.calculate(left, right);
  }

  /** A value that later changes to this one do not reach. */
  copy<T>(value: T): T {
    if (typeof value !== "object") return value;
    return (this.typeOf(value).inherited("copy")?.(value) as T | undefined) ?? value;
  }

  /** A value as a script shows it. */
  toText(value: unknown): string {
    if (typeof value === "string") return value;
    if (value === undefined) return "<none>";
    if (Number.isSafeInteger(value)) return `${value}`;
    return this.typeOf(value).inherited("toText")?.(value, this.environment) ?? String(value);
  }

  /** Several values as a script shows them: `1, 2 and 3`. */
  listToText(values: readonly unknown[], isAnd = true): string {
    if (values.length < 2) return this.toText(values[0]);
    return listInWords(
      values.map((value) => this.toText(value)),
      isAnd ? "and" : "or",
    );
  }

  /** A value as it stands in a variable's name. */
  toKey(value: unknown): string {
    if (typeof value === "string" || value === undefined || Number.isSafeInteger(value)) return this.toText(value);
    return this.typeOf(value).inherited("toKey")?.(value, this.environment) ?? this.toText(value);
  }

  /** Its own readers, then those of its subtypes, then those of the types above it, as `5` is read for an integer. */
  private inputReaders(type: Type): LiteralReader[] {
    const { parseInput } = type.definition;
    const literals = (isRelated: (other: Type) => boolean): LiteralReader[] =>
      this.literalReaders.filter((reader) => isRelated(reader.type));
    return [
      ...(parseInput ? [{ type, parse: parseInput }] : []),
      ...literals((other) => other.extends(type)),
      ...literals((other) => other !== type && type.extends(other) && type.definition.parse === undefined),
    ];
  }

  private defineAll(definitions: readonly TypeDefinition[]): void {
    const waiting = new Map<string, TypeDefinition>();
    for (const definition of definitions) {
      if (waiting.has(definition.name)) throw new Error(`two types are named \`${definition.name}\``);
      waiting.set(definition.name, definition);
    }
    const resolve = (name: string): Type => {
      const definition = waiting.get(name);
      if (!definition) return this.get(name);
      waiting.delete(name);
      const supertypes = (name === "object" ? [] : [...(definition.supertypes ?? []), "object"]).map(resolve);
      return this.add(new Type(definition, this.all.length, supertypes));
    };
    for (const { name } of definitions) resolve(name);
  }

  private add(type: Type): Type {
    const [one, many] = [
      { type, isPlural: false },
      { type, isPlural: true },
    ];
    this.all.push(type);
    if (!this.names.has(type.plural)) this.names.set(type.plural, many);
    this.names.set(type.name, one);
    for (const noun of [...(type.definition.nouns ?? []), type.name]) {
      const plural = noun === type.name ? type.plural : pluralOf(noun);
      if (!this.nouns.has(noun)) this.nouns.set(noun, one);
      if (!this.nouns.has(plural)) this.nouns.set(plural, many);
    }
    return type;
  }
}
