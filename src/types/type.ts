import type { TypeDefinition } from "./definitions.js";
import { pluralOf } from "./names.js";

/** A registered type. It is also the value of a script's `text` or `number`. */
export class Type {
  readonly name: string;
  readonly plural: string;
  /** What messages call it. */
  readonly noun: string;
  /** This type and all that it belongs to, nearest first. */
  readonly lineage: readonly Type[];
  /** A list of just this type, which most expressions share. */
  readonly alone: readonly Type[] = [this];

  constructor(
    readonly definition: TypeDefinition,
    /** Its place among the engine's types. */
    readonly id: number,
    supertypes: readonly Type[],
  ) {
    this.name = definition.name;
    this.plural = definition.plural ?? pluralOf(definition.name);
    this.noun = definition.nouns?.[0] ?? definition.name;
    const ancestors = [...new Set(supertypes.flatMap((type) => type.lineage))];
    this.lineage = [this, ...ancestors.sort((a, b) => b.lineage.length - a.lineage.length)];
  }

  /** Whether every value of this type is one of `other`. */
  extends(other: Type): boolean {
    return this.lineage.includes(other);
  }

  /** The nearest definition of a feature, from this type up. */
  inherited<Key extends keyof TypeDefinition>(key: Key): TypeDefinition[Key] | undefined {
    for (const { definition } of this.lineage) {
      if (definition[key] !== undefined) return definition[key];
    }
    return undefined;
  }
}

/** Remembers an answer for each pair of types. */
export class PairCache<T> {
  private readonly answers = new Map<number, T>();

  constructor(private readonly compute: (a: Type, b: Type) => T) {}

  get(a: Type, b: Type): T {
    const key = (a.id << 14) | b.id;
    const known = this.answers.get(key);
    if (known !== undefined || this.answers.has(key)) return known as T;
    const answer = this.compute(a, b);
    this.answers.set(key, answer);
    return answer;
  }
}
