import type { CatalogFacts } from "skriptkit";
import { SecConditional } from "./control/conditionals.js";
import { EffExit, EffReturn } from "./control/jumps.js";
import { ExprLoopIteration, ExprLoopValue, ExprTimes, SecLoop, SecWhile } from "./control/loops.js";
import { EffWait } from "./control/wait.js";
import { EffChange } from "./core/changes.js";
import { CondCompare } from "./core/comparisons.js";
import { EffCall, ExprCall } from "./functions/calls.js";
import { StructFunction } from "./functions/declaration.js";
import { ExprInput } from "./lists/input.js";
import { EffCancelEvent, ExprEventValue, ExprTimeState, StructEvent } from "./structures/events.js";
import { StructOptions } from "./structures/options.js";

/** The elements whose meaning no pattern tells, by their ids in Skript's catalogs. `check` uses these classes for them. */
export const catalogFacts = (): CatalogFacts => ({
  plugin: "Skript",
  implementations: {
    CondCompare,
    Delay: EffWait,
    EffCancelEvent,
    EffChange,
    EffExit,
    EffReturn,
    // The parser reads calculations itself.
    ExprArithmetic: [],
    ExprEventExpression: ExprEventValue,
    ExprInput,
    ExprLoopIteration,
    ExprLoopValue,
    ExprTimes,
    ExprTimeState,
    SecConditional,
    SecLoop,
    SecWhile,
    StructEvent,
    StructFunction,
    StructOptions,
  },
  unlisted: [EffCall, ExprCall, ExprEventValue, StructEvent],
  typeNames: { long: "integer", short: "integer", byte: "integer", double: "number", float: "number" },
});
