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
  private table: Map<string, string[]> | undefined;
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
    return this.last.types !== NONE && this.last.types.includes(type) ? new Token(type, text) : undefined;
  }

  spellings(type: string): string[] {
    const { listed = [], forms = [] } = this.sources.get(type) ?? {};
    const values = listed.flatMap((source) => [...source.values()]).map((value) => this.normalise(value));
    const more = forms.flatMap(expand);
    return [
      ...values,
      ...more.flatMap((form) => (form.includes("*") ? values.map((value) => form.replace("*", value)) : form)),
    ];
  }

  private normalise(text: string): string {
    const name = text.toLowerCase().replace(/^an? /, "");
    const colon = name.indexOf(":");
    return (colon > 0 && this.namespaces.includes(name.slice(0, colon)) ? name.slice(colon + 1) : name).replaceAll(
      "_",
      " ",
    );
  }

  private build(): Map<string, string[]> {
    const table = new Map<string, string[]>();
    for (const type of this.sources.keys()) {
      for (const spelling of this.spellings(type)) table.set(spelling, [...(table.get(spelling) ?? NONE), type]);
    }
    return table;
  }
}

/** Reads the literals of a type that the script has named itself. */
export const readDeclared =
  (type: string) =>
  (text: string, { script }: Environment): Token | undefined =>
    script?.state(declaredLiterals).get(text.toLowerCase()) === type ? new Token(type, text) : undefined;
