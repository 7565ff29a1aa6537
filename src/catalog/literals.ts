import type { Environment } from "../types/definitions.js";
import { defineState } from "../types/state.js";
import type { ListedType } from "./catalog.js";
import { expand } from "./words.js";

/** A value of which only the type is known. Nothing is run, so nothing more is needed. */
export class Token {
  constructor(
    readonly type: string,
    private readonly text: string = type,
  ) {}

  toString(): string {
    return this.text;
  }
}

/** The literals that a script's structures have named, each with its type. */
export const declaredLiterals = defineState(() => new Map<string, string>());

const NONE: readonly string[] = [];

/** The literals that catalogs list, in one table for all types: a line offers each stretch to every type in turn. */
export class ListedLiterals {
  private readonly sources = new Map<string, { listed: ListedType[]; forms: readonly string[] }>();
  private readonly spelt = new Map<string, readonly string[]>();
  private table: Map<string, readonly string[]> | undefined;
  private last = { text: "", types: NONE };

  /** @param namespaces those that may stand before a name, with a colon */
  constructor(private readonly namespaces: readonly string[]) {}

  /** @param forms as in `TypeFacts.literals` */
  add(type: string, listed: ListedType[], forms: readonly string[]): void {
    this.sources.set(type, { listed, forms });
  }

  parse(type: string, text: string): Token | undefined {
    if (text !== this.last.text) {
      this.table ??= this.build();
      this.last = { text, types: this.table.get(this.normalise(text)) ?? NONE };
    }
    return this.last.types.includes(type) ? new Token(type, text) : undefined;
  }

  spellings(type: string): readonly string[] {
    const known = this.spelt.get(type);
    if (known) return known;
    const { listed = [], forms = [] } = this.sources.get(type) ?? {};
    const values: string[] = [];
    for (const source of listed) for (const value of source.values()) values.push(this.normalise(value));
    const all = [...values];
    for (const [before, after] of forms.flatMap(expand).map((form) => form.split("*"))) {
      if (after === undefined) all.push(before);
      else for (const value of values) all.push(before + value + after);
    }
    this.spelt.set(type, all);
    return all;
  }

  private normalise(text: string): string {
    const lower = text.toLowerCase();
    const name = lower.startsWith("a ") ? lower.slice(2) : lower.startsWith("an ") ? lower.slice(3) : lower;
    const colon = name.indexOf(":");
    const bare = colon > 0 && this.namespaces.includes(name.slice(0, colon)) ? name.slice(colon + 1) : name;
    return bare.includes("_") ? bare.replaceAll("_", " ") : bare;
  }

  private build(): Map<string, readonly string[]> {
    const table = new Map<string, readonly string[]>();
    for (const type of this.sources.keys()) {
      const alone = [type];
      for (const spelling of this.spellings(type)) table.set(spelling, table.get(spelling)?.concat(type) ?? alone);
    }
    return table;
  }
}

/** Reads the literals of a type that the script has named itself. */
export const readDeclared =
  (type: string) =>
  (text: string, { script }: Environment): Token | undefined =>
    script?.state(declaredLiterals).get(text.toLowerCase()) === type ? new Token(type, text) : undefined;
