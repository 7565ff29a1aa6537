import type { Addon } from "skriptkit";
import { ExprAnyOf, ExprElement, ExprExcept, ExprRandom } from "./elements.js";
import { ExprFilter, SecFilter } from "./filtering.js";
import { EffCopy, ExprIndices, ExprKeyed, ExprRecursive, ExprRecursiveSize } from "./indices.js";
import { ExprInput } from "./input.js";
import {
  ExprDequeuedQueue,
  ExprQueue,
  ExprQueueStartEnd,
  queueComparator,
  queueProperties,
  queueType,
} from "./queues.js";
import { ExprIndicesOfValue } from "./searching.js";
import { EffSort, ExprAlphabetList, ExprReversedList, ExprShuffledList, ExprSortedList } from "./sorting.js";
import { EffTransform, ExprReduce, ExprReducedValue, ExprTransform } from "./transforming.js";

export const lists: Partial<Addon> = {
  syntax: [
    ExprInput,
    ExprRecursive,
    ExprFilter,
    SecFilter,
    ExprIndices,
    ExprKeyed,
    ExprRecursiveSize,
    EffCopy,
    ExprQueue,
    ExprDequeuedQueue,
    ExprQueueStartEnd,
    ExprAlphabetList,
    ExprReversedList,
    ExprShuffledList,
    ExprSortedList,
    EffSort,
    ExprIndicesOfValue,
    ExprExcept,
    ExprRandom,
    ExprElement,
    ExprTransform,
    EffTransform,
    ExprReduce,
    ExprReducedValue,
    ExprAnyOf,
  ],
  types: [queueType],
  comparators: [queueComparator],
  properties: queueProperties,
};
