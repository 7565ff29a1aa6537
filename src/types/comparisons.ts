import type { Comparator } from "./definitions.js";
import { PairCache, type Type } from "./type.js";
import type { TypeSystem } from "./type-system.js";

type Compare = (left: unknown, right: unknown) => number;

interface Entry {
  readonly left: Type;
  readonly right: Type;
  readonly compare: Compare;
}

/** Finds the comparator for two types: as registered, mirrored, or after converting one side or both. */
export class Comparisons {
  private readonly entries: readonly Entry[];
  private readonly found = new PairCache((left, right) => this.search(left, right));
  private readonly possibilities = new PairCache((left, right) => this.isPossible(left, right));

  constructor(
    private readonly types: TypeSystem,
    comparators: readonly Comparator[],
  ) {
    const entries = comparators.map((comparator): Entry => {
      const compare: Compare = (left, right) => {
        const result = comparator.compare(left, right, types.environment);
        return typeof result === "number" ? result : result ? 0 : NaN;
      };
      return { left: types.get(comparator.left), right: types.get(comparator.right), compare };
    });
    const mirrored = entries.map(
      ({ left, right, compare }): Entry => ({ left: right, right: left, compare: (a, b) => 0 - compare(b, a) }),
    );
    const depth = ({ left, right }: Entry): number => left.lineage.length + right.lineage.length;
    this.entries = [...entries, ...mirrored].sort((a, b) => depth(b) - depth(a));
  }

  /** Below, at or above zero for values that have an order; `NaN` for values that merely differ. */
  compare(left: unknown, right: unknown): number {
    const compare = this.found.get(this.types.typeOf(left), this.types.typeOf(right));
    return compare ? compare(left, right) : left === right ? 0 : NaN;
  }

  /** Whether comparing values of two types can ever tell anything. */
  mayCompare(left: Type, right: Type): boolean {
    return this.possibilities.get(left, right);
  }

  private isPossible(left: Type, right: Type): boolean {
    const related = (a: Type, b: Type): boolean => a.extends(b) || b.extends(a);
    const { conversions } = this.types;
    if (this.found.get(left, right) || conversions.mayConvert(left, right) || conversions.mayConvert(right, left))
      return true;
    return this.entries.some((entry) => related(left, entry.left) && related(right, entry.right));
  }

  private search(left: Type, right: Type): Compare | undefined {
    const { conversions, object } = this.types;
    const cost = (from: Type, to: Type): number =>
      from.extends(to) ? 0 : conversions.hasRoute(from, to) ? 1 : Infinity;
    for (const wanted of [0, 1, 2]) {
      const entry = this.entries.find((entry) => cost(left, entry.left) + cost(right, entry.right) === wanted);
      if (entry && wanted === 0) return entry.compare;
      // Two values of one kind are not equal just because they convert alike, as two players in one place do.
      if (left !== object && (left.extends(right) || right.extends(left))) return undefined;
      if (!entry) continue;
      return (a, b) => {
        const [first, second] = [conversions.convert(a, entry.left), conversions.convert(b, entry.right)];
        return first === undefined || second === undefined ? NaN : entry.compare(first, second);
      };
    }
    return undefined;
  }
}
