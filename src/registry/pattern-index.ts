import { forEachKey, type Key, type Requirement } from "../pattern/keys.js";

interface Bucket<T> {
  /** The last search in whose line this key was seen. */
  seenIn: number;
  readonly filed: Filed<T>[];
}

interface Filed<T> {
  readonly item: T;
  readonly rank: number;
  /** The clauses besides the one that it is filed under. */
  readonly clauses: readonly (readonly Bucket<T>[])[];
  seenIn: number;
}

/** Finds the patterns whose required words all stand somewhere in a line. Each is filed under its rarest word. */
export class PatternIndex<T> {
  private readonly buckets = new Map<Key, Bucket<T>>();
  private readonly unconditional: Filed<T>[] = [];
  private size = 0;
  private search = 0;

  add(item: T, requirement: Requirement): void {
    const clauses = requirement.map((clause) => clause.map((key) => this.bucket(key)));
    const filed = { item, rank: this.size++, clauses: clauses.slice(1), seenIn: 0 };
    if (clauses.length === 0) this.unconditional.push(filed);
    else for (const bucket of clauses[0]) bucket.filed.push(filed);
  }

  /** The items that can match some part of a folded line, in the order in which they were added. */
  candidates(folded: string): T[] {
    const search = ++this.search;
    const hits: Bucket<T>[] = [];
    forEachKey(folded, 0, folded.length, (key) => {
      const bucket = this.buckets.get(key);
      if (!bucket || bucket.seenIn === search) return;
      bucket.seenIn = search;
      hits.push(bucket);
    });
    const isSeen = (bucket: Bucket<T>): boolean => bucket.seenIn === search;
    const isMet = (clause: readonly Bucket<T>[]): boolean => clause.some(isSeen);
    const found = this.unconditional.slice();
    for (const bucket of hits) {
      for (const filed of bucket.filed) {
        if (filed.seenIn === search || !filed.clauses.every(isMet)) continue;
        filed.seenIn = search;
        // An insertion sort: there are few.
        let place = found.length;
        for (; place > 0 && found[place - 1].rank > filed.rank; place--) found[place] = found[place - 1];
        found[place] = filed;
      }
    }
    return found.map(({ item }) => item);
  }

  private bucket(key: Key): Bucket<T> {
    let bucket = this.buckets.get(key);
    if (!bucket) {
      bucket = { seenIn: 0, filed: [] };
      this.buckets.set(key, bucket);
    }
    return bucket;
  }
}
