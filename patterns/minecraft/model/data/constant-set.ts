import { expandPattern } from "skriptkit";
import { lazy } from "./lazy.js";
import { asName, spaced, toId, withoutArticle } from "./spellings.js";

/** One of a fixed set of named values, such as a game mode. There is one object for each, so `===` compares them. */
export class Constant {
  constructor(
    readonly set: ConstantSet,
    /** The game's name for it: `fire_tick`. */
    readonly id: string,
    /** What scripts see: `burning`. */
    readonly name: string,
  ) {}

  toString(): string {
    return this.name;
  }
}

export interface ConstantSource {
  /**
   * Entries with `;` between them. An entry is a pattern of spellings whose first is the name and the id, or
   * `id: spellings` where they differ.
   */
  readonly entries?: string;
  /** Ids from the game's registry. They are spelt with spaces or underscores, with or without `minecraft:`. */
  readonly registry?: () => Iterable<string>;
  /** More spellings for each id. */
  readonly also?: (words: string) => readonly string[];
  /** Whether `a` or `an` may stand before a name. */
  readonly articles?: boolean;
}

export class ConstantSet {
  private readonly index = lazy(() => this.build());

  constructor(private readonly source: ConstantSource) {}

  get all(): Constant[] {
    return [...this.index().byId.values()];
  }

  has(value: unknown): value is Constant {
    return value instanceof Constant && value.set === this;
  }

  find(id: string): Constant | undefined {
    return this.index().byId.get(id);
  }

  /** @throws if the set has no such id */
  get(id: string): Constant {
    const found = this.find(id);
    if (!found) throw new Error(`no constant has the id \`${id}\``);
    return found;
  }

  parse(text: string): Constant | undefined {
    const name = asName(text);
    if (name === undefined) return undefined;
    const { bySpelling, byId } = this.index();
    const found = bySpelling.get(this.source.articles ? withoutArticle(name) : name);
    return found ?? (this.source.registry && byId.get(name.startsWith("minecraft:") ? name.slice(10) : name));
  }

  spellings(): Iterable<string> {
    return this.index().bySpelling.keys();
  }

  private build(): { byId: Map<string, Constant>; bySpelling: Map<string, Constant> } {
    const { entries, registry, also } = this.source;
    const [byId, bySpelling] = [new Map<string, Constant>(), new Map<string, Constant>()];
    const add = (id: string, spellings: readonly string[]): void => {
      const constant = byId.get(id) ?? new Constant(this, id, spellings[0]);
      byId.set(id, constant);
      for (const spelling of spellings) bySpelling.set(spelling, constant);
      for (const spelling of also?.(spaced(id)) ?? []) bySpelling.set(spelling, constant);
    };
    for (const id of registry?.() ?? []) add(id, [spaced(id)]);
    for (const entry of entries?.split(";") ?? []) {
      const colon = entry.indexOf(":");
      const spellings = expandPattern(entry.slice(colon + 1).replaceAll("\n", " "));
      add(colon < 0 ? toId(spellings[0]) : entry.slice(0, colon).trim(), spellings);
    }
    return { byId, bySpelling };
  }
}
