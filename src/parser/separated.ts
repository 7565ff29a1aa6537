import type { Expression } from "../syntax/expression.js";
import { Failure, further } from "./failure.js";

/** What stands between two items of a list, or two operands. */
export interface Separator<T> {
  readonly start: number;
  readonly end: number;
  readonly meaning: T;
}

/** An item can hold separators of its own, as `numbers between 1 and 5` does, but hardly more than this many. */
const MOST_WITHIN_AN_ITEM = 12;

/**
 * Reads the items between separators in one pass. Each is the shortest run of pieces that parses.
 * @param prefersLonger says of a separator that it more likely belongs to the item before it
 * @returns the items, and the separators that turned out to be such
 */
export function readSeparated<T>(
  start: number,
  end: number,
  separators: readonly Separator<T>[],
  read: (start: number, end: number) => Expression | Failure,
  prefersLonger?: (separator: Separator<T>) => boolean,
): { items: Expression[]; between: Separator<T>[] } | Failure | undefined {
  const items: Expression[] = [];
  const between: Separator<T>[] = [];
  const count = separators.length;
  const endOf = (piece: number): number => (piece < count ? separators[piece].start : end);
  for (let first = 0; first <= count; ) {
    const from = first === 0 ? start : separators[first - 1].end;
    // The whole stretch is not an item of itself.
    const limit = Math.min(first === 0 ? count - 1 : count, first + MOST_WITHIN_AN_ITEM);
    let failure: Failure | undefined;
    let item: Expression | undefined;
    let last = first;
    for (let piece = first; piece <= limit; piece++) {
      const reading = read(from, endOf(piece));
      if (reading instanceof Failure) failure = further(failure, reading) ?? reading;
      else [item, last] = [reading, piece];
      if (item && !(piece < count && prefersLonger?.(separators[piece]))) break;
    }
    if (!item) return failure?.after(from - start);
    items.push(item);
    if (last < count) between.push(separators[last]);
    first = last + 1;
  }
  return { items, between };
}
