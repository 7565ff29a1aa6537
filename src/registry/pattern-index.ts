import { forEachKey, type Key, type Requirement, startsOf } from "../pattern/keys.js";

/** These end a clause and an item in a shelf. */
const CLAUSE_END = -1;
const ITEM_END = -2;

const MOST_WORDS = 50_000;

/** Finds the patterns whose required words all stand somewhere in a line. Each is filed under its rarest word. */
export class PatternIndex<T> {
  /** Each key's place in `shelves` and `seenIn`. */
  private readonly ids = new Map<Key, number>();
  /**
   * For each key, the items filed under it: an item's rank, then the ids of each of its other clauses. They lie in one
   * run of numbers, since following a pointer for each is what a search would mostly spend its time on.
   */
  private readonly shelves: number[][] = [];
  /** For each key, the last search in whose line it was seen. */
  private readonly seenIn: number[] = [];
  /** One bit for each item, so that they come out in order with no sorting. */
  private readonly marks: Int32Array;
  /** The marks of the items that require nothing. */
  private readonly unconditional: Int32Array;
  /** The ids of all the starts of a word that has been met, so that a word costs one look-up. */
  private readonly byWord = new Map<Key, readonly number[]>();
  private readonly hits: number[] = [];
  private search = 0;

  constructor(
    private readonly items: readonly T[],
    requirementOf: (item: T) => Requirement,
  ) {
    this.marks = new Int32Array((items.length + 31) >> 5);
    this.unconditional = this.marks.slice();
    // What many patterns say, many lines do.
    const uses: number[] = [];
    const use = (key: Key): number => {
      const id = this.idOf(key);
      uses[id] = (uses[id] ?? 0) + 1;
      return id;
    };
    const usesOf = (clause: readonly number[]): number => clause.reduce((sum, id) => sum + uses[id], 0);
    const all = items.map((item) => requirementOf(item).map((clause) => clause.map(use)));
    all.forEach((clauses, rank) => {
      if (clauses.length === 0) this.unconditional[rank >> 5] |= 1 << rank;
      if (clauses.length > 1) clauses.sort((a, b) => usesOf(a) - usesOf(b));
      for (const id of clauses[0] ?? []) {
        const shelf = this.shelves[id];
        shelf.push(rank);
        for (let index = 1; index < clauses.length; index++) shelf.push(...clauses[index], CLAUSE_END);
        shelf.push(ITEM_END);
      }
    });
  }

  /** The items that can match some part of a folded line, in the order in which they were given. */
  candidates(folded: string): T[] {
    const { byWord, seenIn, marks, items, hits } = this;
    const search = ++this.search;
    let count = 0;
    forEachKey(folded, (key) => {
      const ids = byWord.get(key) ?? this.learn(key);
      for (let index = 0; index < ids.length; index++) {
        if (seenIn[ids[index]] === search) continue;
        seenIn[ids[index]] = search;
        hits[count++] = ids[index];
      }
    });
    marks.set(this.unconditional);
    while (count > 0) this.markMet(this.shelves[hits[--count]]);
    const found: T[] = [];
    for (let word = 0; word < marks.length; word++) {
      for (let bits = marks[word]; bits !== 0; bits &= (bits - 1) | 0)
        found.push(items[word * 32 + 31 - Math.clz32(bits & -bits)]);
    }
    return found;
  }

  private markMet(shelf: readonly number[]): void {
    const { seenIn, search, marks } = this;
    for (let at = 0; at < shelf.length; at++) {
      const rank = shelf[at++];
      let areAllMet = true;
      for (; shelf[at] !== ITEM_END; at++) {
        let isMet = false;
        for (; shelf[at] !== CLAUSE_END; at++) isMet ||= seenIn[shelf[at]] === search;
        areAllMet &&= isMet;
      }
      if (areAllMet) marks[rank >> 5] |= 1 << rank;
    }
  }

  private learn(key: Key): readonly number[] {
    const ids = startsOf(key).flatMap((start) => this.ids.get(start) ?? []);
    if (this.byWord.size >= MOST_WORDS) this.byWord.clear();
    this.byWord.set(key, ids);
    return ids;
  }

  private idOf(key: Key): number {
    let id = this.ids.get(key);
    if (id === undefined) {
      id = this.shelves.push([]) - 1;
      this.seenIn.push(0);
      this.ids.set(key, id);
    }
    return id;
  }
}
