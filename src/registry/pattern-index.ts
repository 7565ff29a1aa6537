import { forEachKey, type Key, type Requirement, startsOf } from "../pattern/keys.js";

/** For each key that some patterns require, the numbers of those that are filed under it. */
export type Filing = Readonly<Record<Key, readonly number[] | undefined>>;

/** The patterns that require nothing are filed under this. */
const ALWAYS: Key = 0;

/** This ends a clause in a shelf. */
const CLAUSE_END = -1;

/** Past any offset in a line. */
const FAR = 2 ** 29;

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

/** An item whose required words all stand in some text. It can match only a stretch that has them too. */
export interface Found<T> {
  readonly item: T;
  readonly rank: number;
  /** A stretch that starts after this offset lacks one of the words. */
  readonly latestStart: number;
  /** So does one that ends before this. */
  readonly earliestEnd: number;
}

/** An item about whose words nothing is known. */
export const anywhere = <T>(item: T): Found<T> => ({ item, rank: FAR, latestStart: FAR, earliestEnd: 0 });

/** Finds the patterns whose required words all stand somewhere in a line. It looks at none until a line has its rarest. */
export class PatternIndex<T> {
  private readonly source: FiledItems<T>;
  private readonly items: T[];
  /** Each key's place in the arrays below. */
  private readonly ids = new Map<Key, number>();
  private readonly ranks: (readonly number[])[] = [];
  /**
   * For each key, the items filed under it: an item's rank, the offset of the next item, then the ids of each clause. They
   * lie in one run of numbers, since following a pointer for each is what a search would mostly spend its time on.
   */
  private readonly shelves: (number[] | undefined)[] = [];
  /** For each key, the last search in whose line it was seen, and where it stood there first and last. */
  private readonly seenIn: number[] = [];
  private readonly firstAt: number[] = [];
  private readonly lastAt: number[] = [];
  /** The ids of all the starts of a word that has been met, so that a word costs one look-up. */
  private readonly byWord = new Map<Key, readonly number[]>();
  private readonly hits: number[] = [];
  /** The items that require nothing, which every search finds. */
  private wordless: readonly Found<T>[] | undefined = undefined;
  private hitCount = 0;
  private search = 0;

  constructor(
    items: readonly T[] | FiledItems<T>,
    private readonly requirementOf: (item: T) => Requirement,
  ) {
    this.source = "under" in items ? items : file(items, requirementOf);
    this.items = new Array(items.length);
  }

  /** The items that can match some part of a folded line, in the order in which they were given. */
  candidates(folded: string): T[] {
    return this.find(folded, [0, folded.length]).map(({ item }) => item);
  }

  /** @param stretches the start and the end of each part of the line whose words count, from left to right */
  find(folded: string, stretches: readonly number[]): Found<T>[] {
    this.wordless ??= this.findWordless();
    this.search++;
    for (let index = 0; index < stretches.length; index += 2)
      forEachKey(folded, stretches[index], stretches[index + 1], this.see);
    const found: Found<T>[] = [];
    while (this.hitCount > 0) {
      const id = this.hits[--this.hitCount];
      this.collect(this.shelves[id] ?? this.shelve(id), found);
    }
    return merge(this.wordless, found);
  }

  private findWordless(): Found<T>[] {
    const found: Found<T>[] = [];
    const id = this.idOf(ALWAYS);
    if (id !== undefined) this.collect(this.shelve(id), found);
    return found;
  }

  private readonly see = (key: Key, at: number): void => {
    const { seenIn, search } = this;
    const ids = this.byWord.get(key) ?? this.learn(key);
    for (let index = 0; index < ids.length; index++) {
      const id = ids[index];
      this.lastAt[id] = at;
      if (seenIn[id] === search) continue;
      seenIn[id] = search;
      this.firstAt[id] = at;
      this.hits[this.hitCount++] = id;
    }
  };

  private collect(shelf: readonly number[], found: Found<T>[]): void {
    const { seenIn, firstAt, lastAt, search } = this;
    for (let item = 0; item < shelf.length; item = shelf[item + 1]) {
      let latestStart = FAR;
      let earliestEnd = 0;
      for (let at = item + 2; at < shelf[item + 1] && latestStart >= 0; at++) {
        let first = FAR;
        let last = -1;
        for (; shelf[at] !== CLAUSE_END; at++) {
          if (seenIn[shelf[at]] !== search) continue;
          first = Math.min(first, firstAt[shelf[at]]);
          last = Math.max(last, lastAt[shelf[at]]);
        }
        latestStart = Math.min(latestStart, last);
        earliestEnd = Math.max(earliestEnd, first + 1);
      }
      const rank = shelf[item];
      if (latestStart >= 0) insert(found, { item: this.items[rank], rank, latestStart, earliestEnd });
    }
  }

  private shelve(id: number): number[] {
    const shelf: number[] = [];
    for (const rank of this.ranks[id]) {
      const item = this.source.at(rank);
      if (item === undefined) continue;
      this.items[rank] = item;
      const link = shelf.push(rank, 0) - 1;
      // The clause that it is filed under is sure to be met, and so goes last.
      const own: number[] = [];
      for (const clause of this.requirementOf(item)) {
        const run: number[] = [];
        for (const key of clause) run.push(this.idOf(key) as number);
        (run.includes(id) ? own : shelf).push(...run, CLAUSE_END);
      }
      shelf[link] = shelf.push(...own);
    }
    this.shelves[id] = shelf;
    return shelf;
  }

  private learn(key: Key): readonly number[] {
    const ids = startsOf(key)
      .map((start) => this.idOf(start))
      .filter((id) => id !== undefined);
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
      this.firstAt.push(0);
      this.lastAt.push(0);
    }
    return this.ids.get(key);
  }
}

/** Keeps a short list in order, with each item once: one may be filed under several of a line's words. */
function insert<T>(list: Found<T>[], found: Found<T>): void {
  let place = list.length;
  while (place > 0 && list[place - 1].rank > found.rank) place--;
  if (place > 0 && list[place - 1].rank === found.rank) return;
  for (let index = list.length; index > place; index--) list[index] = list[index - 1];
  list[place] = found;
}

function merge<T>(some: readonly Found<T>[], others: readonly Found<T>[]): Found<T>[] {
  const all = new Array<Found<T>>(some.length + others.length);
  for (let one = 0, other = 0; one + other < all.length; ) {
    const isFirst = other === others.length || (one < some.length && some[one].rank < others[other].rank);
    all[one + other] = isFirst ? some[one++] : others[other++];
  }
  return all;
}

function file<T>(items: readonly T[], requirementOf: (item: T) => Requirement): FiledItems<T> {
  const filing = fileByRarestWord(items.map(requirementOf));
  return { length: items.length, at: (rank) => items[rank], under: (key) => filing[key] };
}
