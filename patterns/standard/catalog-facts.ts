import type { CatalogFacts } from "skriptkit";
import { EffDoIf, SecConditional } from "./control/conditionals.js";
import { ExprCaughtErrors, SecCatchErrors } from "./control/errors.js";
import { EffContinue, EffExit, EffReturn } from "./control/jumps.js";
import { ExprLoopIteration, ExprLoopValue } from "./control/loop-values.js";
import { ExprTimes, SecFor, SecLoop, SecWhile } from "./control/loops.js";
import { EffWait } from "./control/wait.js";
import { EffChange } from "./core/changes.js";
import { ExprDefaultValue, ExprTernary, ExprWhether } from "./core/choices.js";
import { CondCompare } from "./core/comparisons.js";
import { ExprSets, ExprValueWithin } from "./core/types.js";
import { EffCall, ExprCall } from "./functions/calls.js";
import { StructFunction } from "./functions/declaration.js";
import { ExprAnyOf, ExprElement, ExprExcept, ExprRandom } from "./lists/elements.js";
import { ExprFilter, SecFilter } from "./lists/filtering.js";
import { EffCopy, ExprIndices, ExprKeyed, ExprRecursive, ExprRecursiveSize } from "./lists/indices.js";
import { ExprInput } from "./lists/input.js";
import { ExprIndicesOfValue } from "./lists/searching.js";
import { EffSort, ExprAlphabetList, ExprReversedList, ExprShuffledList, ExprSortedList } from "./lists/sorting.js";
import { EffTransform, ExprReduce, ExprReducedValue, ExprTransform } from "./lists/transforming.js";
import { ExprDifference } from "./math/difference.js";
import { EffCancelEvent, ExprEventValue, ExprTimeState, StructEvent } from "./structures/events.js";
import { isUsingWritten, StructExample, StructUsing } from "./structures/experiments.js";
import { StructOptions } from "./structures/options.js";
import { EffSuppressTypeHints, EffSuppressWarnings } from "./structures/suppression.js";
import { StructVariables } from "./structures/variables.js";
import { CondMatches } from "./text/conditions.js";
import { ExprParse } from "./text/parsing.js";
import { EffReplace } from "./text/replacing.js";
import { ExprFormatDate } from "./time/date-format.js";
import { LitEternity } from "./time/durations.js";

/** The elements whose meaning no pattern tells, by their ids in Skript's catalogs. `check` uses these classes for them. */
export const catalogFacts = (): CatalogFacts => ({
  plugin: "Skript",
  implementations: {
    CondCompare,
    Delay: EffWait,
    EffCancelEvent,
    EffChange,
    EffContinue,
    EffDoIf,
    EffExit,
    EffReplace,
    EffReturn,
    EffSort,
    EffSuppressTypeHints,
    EffSuppressWarnings,
    EffTransform,
    ExprAlphabetList,
    ExprAnyOf,
    // The parser reads calculations itself.
    ExprArithmetic: [],
    ExprCaughtErrors,
    ExprDefaultValue,
    ExprDifference,
    ExprFormatDate,
    ExprIndices,
    ExprIndicesOfValue,
    ExprParse,
    ExprRecursiveSize,
    CondMatches,
    EffCopy,
    ExprElement,
    ExprEventExpression: ExprEventValue,
    ExprExcept,
    ExprFilter,
    ExprInput,
    ExprKeyed,
    ExprLoopIteration,
    ExprLoopValue,
    ExprRandom,
    ExprRecursive,
    ExprReduce,
    ExprReducedValue,
    ExprReversedList,
    ExprSets,
    ExprShuffledList,
    ExprSortedList,
    ExprTernary,
    ExprTimes,
    ExprTimeState,
    ExprTransform,
    ExprValueWithin,
    ExprWhether,
    LitEternity,
    SecCatchErrors,
    SecConditional,
    SecFilter,
    SecFor,
    SecLoop,
    SecWhile,
    StructEvent,
    StructExample,
    StructFunction,
    StructOptions,
    StructUsing,
    StructVariables,
  },
  unlisted: [EffCall, ExprCall, ExprEventValue, StructEvent, StructExample],
  isUsing: isUsingWritten,
  typeNames: { long: "integer", short: "integer", byte: "integer", double: "number", float: "number" },
});
