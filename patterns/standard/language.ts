import type { Addon } from "skriptkit";
import { SecConditional } from "./control/conditionals.js";
import { EffExit, EffReturn } from "./control/jumps.js";
import { ExprLoopIteration, ExprLoopValue, ExprTimes, SecLoop, SecWhile } from "./control/loops.js";
import { EffWait } from "./control/wait.js";
import { EffChange } from "./core/changes.js";
import { CondCompare, CondIsSet, textComparator } from "./core/comparisons.js";
import { CondContains } from "./core/contains.js";
import { EffCall, ExprCall } from "./functions/calls.js";
import { StructFunction } from "./functions/declaration.js";
import {
  EffCancelEvent,
  EvtPeriodical,
  EvtScript,
  ExprEventValue,
  ExprTimeState,
  StructEvent,
} from "./structures/events.js";
import { StructOptions } from "./structures/options.js";

/** Structures, control flow, functions, changes and comparisons. */
export const language: Partial<Addon> = {
  syntax: [
    StructOptions,
    StructFunction,
    StructEvent,
    EvtScript,
    EvtPeriodical,
    ExprEventValue,
    ExprTimeState,
    EffCancelEvent,
    SecConditional,
    SecLoop,
    SecWhile,
    ExprLoopValue,
    ExprLoopIteration,
    ExprTimes,
    EffExit,
    EffReturn,
    EffWait,
    ExprCall,
    EffCall,
    EffChange,
    CondCompare,
    CondIsSet,
    CondContains,
  ],
  comparators: [textComparator],
};
