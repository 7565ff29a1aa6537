import { forEachKey, type Key, type Requirement } from "../pattern/keys.js";

interface Bucket {
  /** The last search in whose line this key was seen. */
  seenIn: number;
  /** How many clauses have this key. What many patterns say, many lines do. */
  uses: number;
  readonly filed: Filed[];
}

interface Filed {
  readonly rank: number;
  /** The clauses besides the one that it is filed under. */
  readonly clauses: readonly (readonly Bucket[])[];
}

/** Finds the patterns whose required words all stand somewhere in a line. Each is filed under its rarest word. */
export class PatternIndex<T> {
  private readonly buckets = new Map<Key, Bucket>();
  /** The marks of the items that require nothing. */
  private readonly unconditional: Int32Array;
  private readonly marks: Int32Array;
  private search = 0;

  constructor(
    private readonly items: readonly T[],
    requirementOf: (item: T) => Requirement,
  ) {
    this.unconditional = new Int32Array((items.length + 31) >> 5);
    this.marks = this.unconditional.slice();
    const all = items.map((item) => requirementOf(item).map((clause) => clause.map((key) => this.use(key))));
    all.forEach((clauses, rank) => {
      if (clauses.length > 1) clauses.sort((a, b) => usesOf(a) - usesOf(b));
      if (clauses.length === 0) this.unconditional[rank >> 5] |= 1 << rank;
      const filed = { rank, clauses: clauses.slice(1) };
      for (const bucket of clauses[0] ?? []) bucket.filed.push(filed);
    });
  }

  /** The items that can match some part of a folded line, in the order in which they were given. */
  candidates(folded: string): T[] {
    const search = ++this.search;
    const hits: Bucket[] = [];
    forEachKey(folded, 0, folded.length, (key) => {
      const bucket = this.buckets.get(key);
      if (!bucket || bucket.seenIn === search) return;
      bucket.seenIn = search;
      hits.push(bucket);
    });
    // One bit for each item, so that they come out in order with no sorting.
    const { marks } = this;
    marks.set(this.unconditional);
    for (const bucket of hits) {
      for (const { rank, clauses } of bucket.filed) if (areMet(clauses, search)) marks[rank >> 5] |= 1 << rank;
    }
    const found: T[] = [];
    for (let word = 0; word < marks.length; word++) {
      for (let bits = marks[word]; bits !== 0; bits &= (bits - 1) | 0)
        found.push(this.items[word * 32 + 31 - Math.clz32(bits & -bits)]);
    }
    return found;
  }

  private use(key: Key): Bucket {
    let bucket = this.buckets.get(key);
    if (!bucket) {
      bucket = { seenIn: 0, uses: 0, filed: [] };
      this.buckets.set(key, bucket);
    }
    bucket.uses++;
    return bucket;
  }
}

const usesOf = (clause: readonly Bucket[]): number => clause.reduce((sum, { uses }) => sum + uses, 0);

function areMet(clauses: Filed["clauses"], search: number): boolean {
  for (const clause of clauses) {
    let index = 0;
    while (index < clause.length && clause[index].seenIn !== search) index++;
    if (index === clause.length) return false;
  }
  return true;
}
