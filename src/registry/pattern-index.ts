import { forEachKey, type Key, type Requirement, startsOf } from "../pattern/keys.js";

/** For each key that some patterns require, the numbers of those that are filed under it. */
export type Filing = Readonly<Record<Key, readonly number[] | undefined>>;

/** Every line counts as having this key, under which the patterns that require nothing are filed. */
const ALWAYS: Key = 0;

/** These end a clause and an item in a shelf. */
const CLAUSE_END = -1;
const ITEM_END = -2;

const MOST_WORDS = 50_000;

/** Files each pattern under the keys of its rarest clause. What many patterns say, many lines do. */
export function fileByRarestWord(requirements: readonly Requirement[]): Filing {
  const uses = new Map<Key, number>();
  for (const requirement of requirements) {
    for (const clause of requirement) for (const key of clause) uses.set(key, (uses.get(key) ?? 0) + 1);
  }
  const usesOf = (clause: readonly Key[]): number => clause.reduce((sum, key) => sum + (uses.get(key) ?? 0), 0);
  const filing: Record<Key, number[]> = { [ALWAYS]: [] };
  for (const key of uses.keys()) filing[key] = [];
  requirements.forEach((requirement, number) => {
    let rarest = requirement[0] ?? [ALWAYS];
    for (const clause of requirement) if (clause !== rarest && usesOf(clause) < usesOf(rarest)) rarest = clause;
    for (const key of rarest) filing[key].push(number);
  });
  return filing;
}

/** Patterns in order, each of which may be made only when it is asked for. */
export interface FiledItems<T> {
  readonly length: number;
  /** Nothing, for one that is to be left out. */
  at(rank: number): T | undefined;
  /** The ranks of those that are filed under a key, or nothing if no pattern requires that key. */
  under(key: Key): readonly number[] | undefined;
}

/** Finds the patterns whose required words all stand somewhere in a line. It looks at none until a line has its rarest. */
export class PatternIndex<T> {
  private readonly source: FiledItems<T>;
  private readonly items: T[];
  /** Each key's place in `ranks`, `shelves` and `seenIn`. */
  private readonly ids = new Map<Key, number>();
  private readonly ranks: (readonly number[])[] = [];
  /**
   * For each key, the items filed under it: an item's rank, then the ids of each of its other clauses. They lie in one
   * run of numbers, since following a pointer for each is what a search would mostly spend its time on.
   */
  private readonly shelves: (number[] | undefined)[] = [];
  /** For each key, the last search in whose line it was seen. */
  private readonly seenIn: number[] = [];
  /** One bit for each item, so that they come out in order with no sorting. */
  private readonly marks: Int32Array;
  /** The ids of all the starts of a word that has been met, so that a word costs one look-up. */
  private readonly byWord = new Map<Key, readonly number[]>();
  private readonly hits: number[] = [];
  private search = 0;

  constructor(
    items: readonly T[] | FiledItems<T>,
    private readonly requirementOf: (item: T) => Requirement,
  ) {
    this.source = "under" in items ? items : file(items, requirementOf);
    this.items = new Array(items.length);
    this.marks = new Int32Array((items.length + 31) >> 5);
  }

  /** The items that can match some part of a folded line, in the order in which they were given. */
  candidates(folded: string): T[] {
    const { byWord, seenIn, marks, items, hits } = this;
    const search = ++this.search;
    let count = 0;
    const see = (key: Key): void => {
      const ids = byWord.get(key) ?? this.learn(key);
      for (let index = 0; index < ids.length; index++) {
        if (seenIn[ids[index]] === search) continue;
        seenIn[ids[index]] = search;
        hits[count++] = ids[index];
      }
    };
    see(ALWAYS);
    forEachKey(folded, see);
    while (count > 0) {
      const id = hits[--count];
      this.markMet(this.shelves[id] ?? this.shelve(id));
    }
    const found: T[] = [];
    for (let word = 0; word < marks.length; word++) {
      if (marks[word] === 0) continue;
      for (let bits = marks[word]; bits !== 0; bits &= (bits - 1) | 0)
        found.push(items[word * 32 + 31 - Math.clz32(bits & -bits)]);
      marks[word] = 0;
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

  private shelve(id: number): number[] {
    const shelf: number[] = [];
    for (const rank of this.ranks[id]) {
      const item = this.source.at(rank);
      if (item === undefined) continue;
      this.items[rank] = item;
      shelf.push(rank);
      for (const clause of this.requirementOf(item)) {
        const ids = clause.flatMap((key) => this.idOf(key) ?? []);
        if (!ids.includes(id)) shelf.push(...ids, CLAUSE_END);
      }
      shelf.push(ITEM_END);
    }
    this.shelves[id] = shelf;
    return shelf;
  }

  private learn(key: Key): readonly number[] {
    const ids = startsOf(key).flatMap((start) => this.idOf(start) ?? []);
    if (this.byWord.size >= MOST_WORDS) this.byWord.clear();
    this.byWord.set(key, ids);
    return ids;
  }

  /** A key that no pattern requires has none. */
  private idOf(key: Key): number | undefined {
    const ranks = this.ids.has(key) ? undefined : this.source.under(key);
    if (ranks) {
      this.ids.set(key, this.ranks.push(ranks) - 1);
      this.shelves.push(undefined);
      this.seenIn.push(0);
    }
    return this.ids.get(key);
  }
}

function file<T>(items: readonly T[], requirementOf: (item: T) => Requirement): FiledItems<T> {
  const filing = fileByRarestWord(items.map(requirementOf));
  return { length: items.length, at: (rank) => items[rank], under: (key) => filing[key] };
}
