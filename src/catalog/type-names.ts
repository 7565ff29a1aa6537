import type { Changes, TypeDefinition } from "../types/definitions.js";
import { pluralOf } from "../types/names.js";
import type { ListedChanges, ListedType, TypeReference } from "./catalog.js";
import { squeeze } from "./words.js";

interface Meaning {
  readonly names: readonly string[];
  readonly isPlural: boolean;
}

/** Turns what catalogs call types into the names that the engine has for them. */
export class TypeNames {
  /** Each of the engine's types, with its plural. */
  private readonly plurals = new Map<string, string>();
  private readonly meanings = new Map<string, Meaning>();
  private readonly specs = new Map<TypeReference, string>();
  private readonly slots = new Map<string, string>();

  /** @param synonyms what catalogs call a type, with its name here or several joined by `/` */
  constructor(
    own: readonly TypeDefinition[],
    listed: readonly ListedType[],
    synonyms: Readonly<Record<string, string>>,
  ) {
    for (const { name, plural } of own) this.plurals.set(name, plural ?? pluralOf(name));
    const exists = (name: string): boolean => this.has(name) || listed.some((type) => type.name === name);
    for (const [word, targets] of Object.entries(synonyms)) this.add(word, targets.split("/").filter(exists));
    for (const { name } of listed) {
      if (!this.has(name) && !this.meanings.has(name)) this.plurals.set(name, pluralOf(name));
    }
    for (const [name, plural] of this.plurals) this.add(name, [name], plural);
    const words = [
      ...listed.map(({ name, labels }) => [name, labels] as const),
      ...own.map(({ name, nouns = [] }) => [name, nouns] as const),
      ...listed.map(({ name, nouns }) => [name, nouns] as const),
    ];
    for (const [name, labels] of words) {
      const names = this.meanings.get(name)?.names ?? [];
      for (const label of labels) for (const word of [label.toLowerCase(), squeeze(label)]) this.add(word, names);
    }
  }

  has(name: string): boolean {
    return this.plurals.has(name);
  }

  /** The singular names of what a reference means. There are none if no catalog tells. */
  namesOf(reference: TypeReference): string[] {
    return reference.split("/").flatMap((part) => this.lookUp(part)?.names ?? []);
  }

  /** A reference as a slot writes it. A type that no catalog tells of can be anything. */
  specOf(reference: TypeReference): string {
    const known = this.specs.get(reference);
    if (known !== undefined) return known;
    const names = reference.split("/").flatMap((part) => {
      const { names, isPlural } = this.lookUp(part) ?? { names: ["object"], isPlural: part.endsWith("s") };
      return isPlural || part.endsWith("[]") ? names.map((name) => this.plurals.get(name) ?? name) : names;
    });
    const spec = [...new Set(names)].join("/");
    this.specs.set(reference, spec);
    return spec;
  }

  /** As `specOf`, for a reference that may name types of other versions too. Those are left out. */
  knownSpecOf(reference: TypeReference): string {
    const known = reference.split("/").filter((part) => this.lookUp(part));
    return this.specOf(known.join("/") || reference);
  }

  changesOf(changes: ListedChanges): Changes {
    const modes = Object.entries(changes);
    return Object.fromEntries(modes.map(([mode, types]) => [mode, this.specOf(types.join("/") || "object[]")]));
  }

  /**
   * A catalog's pattern with the engine's names in its slots. Time states are dropped, since nothing runs.
   * @param flags what each slot gets besides its own flags
   * @param exact the types whose slots get none
   */
  translate(pattern: string, flags: string, exact: TypeReference = ""): string {
    const exactNames = exact ? this.namesOf(exact) : [];
    const slotOf = (own: string, types: string): string => {
      // A display name can have a remark: `boolean (yes/no)`.
      const spec = this.specOf(types.replace(/ *\([^)]*\)/g, ""));
      const isExact = exactNames.length > 0 && exactNames.includes(this.namesOf(spec)[0]);
      return `%${[...new Set(isExact ? own : flags + own)].sort().join("")}${spec}%`;
    };
    return pattern
      .normalize()
      .replace(/\\.|<[^>]+>|%([-*~^=]*)([^%@]+)(?:@[^%]*)?%/gs, (text, own: string, types?: string) => {
        if (types === undefined) return text;
        const key = `${flags}${text}${exact}`;
        if (!this.slots.has(key)) this.slots.set(key, slotOf(own, types));
        return this.slots.get(key) as string;
      });
  }

  private lookUp(part: string): Meaning | undefined {
    const word = part.replace(/\[\]$/, "").toLowerCase();
    return this.meanings.get(word) ?? this.meanings.get(squeeze(word));
  }

  private add(word: string, names: readonly string[], plural = pluralOf(word)): void {
    if (names.length === 0) return;
    if (!this.meanings.has(word)) this.meanings.set(word, { names, isPlural: false });
    for (const form of [plural, `${word}s`]) {
      if (!this.meanings.has(form) && !this.has(form)) this.meanings.set(form, { names, isPlural: true });
    }
  }
}
