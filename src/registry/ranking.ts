import type { Key } from "../pattern/keys.js";
import type { SyntaxClass } from "../syntax/element.js";
import type { Addon } from "./addon.js";
import type { Digest } from "./digest.js";
import type { FiledItems } from "./pattern-index.js";
import type { Rule } from "./registry.js";

/** One addon's share of a registry. */
export interface Part {
  readonly addon: Addon;
  readonly classes: readonly SyntaxClass[];
  readonly digest: Digest;
  /** The rules of each class, if it is compiled. */
  readonly rules: (readonly Rule[] | undefined)[];
}

interface Entry {
  readonly part: Part;
  /** Its place among the part's classes. */
  readonly index: number;
  /** The number of its first pattern among the part's. */
  readonly first: number;
  readonly count: number;
}

/**
 * The rules of some addons in the order in which they are tried: by priority, then by how specific their slots are, then
 * as registered. The order comes from the digests alone, and a class is compiled when one of its rules is asked for.
 */
export class Ranking implements FiledItems<Rule> {
  /** For each rank, the class of its rule. */
  private readonly entries: Entry[] = [];
  /** For each part, the rank of each of its patterns. */
  private readonly ranks = new Map<Part, number[]>();

  constructor(
    parts: readonly Part[],
    private readonly compile: (addon: Addon, syntax: SyntaxClass) => Rule[],
  ) {
    const tiers: Map<number, Entry[]>[] = [];
    for (const part of parts) {
      const { classes, digest } = part;
      let first = 0;
      for (let index = 0; index < classes.length; index++) {
        const entry = { part, index, first, count: classes[index].definition.patterns.length };
        const tier = digest.tiers[index];
        const order = digest.orders[index];
        tiers[tier] ??= new Map();
        if (!tiers[tier].get(order)?.push(entry)) tiers[tier].set(order, [entry]);
        first += entry.count;
      }
      this.ranks.set(part, new Array(first));
    }
    for (const [, entries] of tiers.flatMap((tier) => [...tier].sort(([a], [b]) => a - b))) {
      for (const entry of entries) {
        const ranks = this.ranksOf(entry.part);
        for (let offset = 0; offset < entry.count; offset++) ranks[entry.first + offset] = this.entries.push(entry) - 1;
      }
    }
  }

  get length(): number {
    return this.entries.length;
  }

  at(rank: number): Rule {
    const { part, index, first } = this.entries[rank];
    part.rules[index] ??= this.compile(part.addon, part.classes[index]);
    return part.rules[index][rank - this.ranksOf(part)[first]];
  }

  under(key: Key): number[] | undefined {
    let found: number[] | undefined;
    for (const [{ digest }, ranks] of this.ranks) {
      const numbers = digest.filing[key];
      if (numbers) found = [...(found ?? []), ...numbers.map((number) => ranks[number])];
    }
    return found;
  }

  private ranksOf(part: Part): number[] {
    return this.ranks.get(part) as number[];
  }
}
