import type { Addon } from "skriptkit";
import { EffDoIf, SecConditional } from "./control/conditionals.js";
import { ExprCaughtErrors, SecCatchErrors } from "./control/errors.js";
import { EffContinue, EffExit, EffReturn } from "./control/jumps.js";
import { ExprLoopIteration, ExprLoopValue } from "./control/loop-values.js";
import { ExprTimes, SecFor, SecLoop, SecWhile } from "./control/loops.js";
import { EffWait } from "./control/wait.js";
import { EffChange } from "./core/changes.js";
import { EffToggle, ExprDefaultValue, ExprInverse, ExprTernary, ExprWhether } from "./core/choices.js";
import { CondCompare, CondIsSet, textComparator } from "./core/comparisons.js";
import { CondContains } from "./core/contains.js";
import { EffLog } from "./core/log.js";
import { CondIsEmpty, ExprName, ExprSize, emptyText } from "./core/properties.js";
import { ExprDebugInfo, ExprSets, ExprValueWithin } from "./core/types.js";
import { EffCall, ExprCall } from "./functions/calls.js";
import { StructFunction } from "./functions/declaration.js";
import { callFunction } from "./functions/host-calls.js";
import { StructAutoReload } from "./structures/auto-reload.js";
import {
  CondCancelled,
  EffCancelEvent,
  EvtPeriodical,
  EvtScript,
  ExprEventValue,
  ExprTimeState,
  StructEvent,
} from "./structures/events.js";
import { StructExample, StructUsing } from "./structures/experiments.js";
import { StructOptions } from "./structures/options.js";
import { EffSuppressTypeHints, EffSuppressWarnings } from "./structures/suppression.js";
import { StructVariables } from "./structures/variables.js";

/** Structures, control flow, functions, changes and comparisons. */
export const language: Partial<Addon> = {
  syntax: [
    StructOptions,
    StructUsing,
    StructVariables,
    StructExample,
    StructAutoReload,
    StructFunction,
    StructEvent,
    EvtScript,
    EvtPeriodical,
    ExprEventValue,
    ExprTimeState,
    EffCancelEvent,
    CondCancelled,
    EffSuppressWarnings,
    EffSuppressTypeHints,
    SecConditional,
    EffDoIf,
    SecLoop,
    SecFor,
    SecWhile,
    ExprLoopValue,
    ExprLoopIteration,
    ExprTimes,
    EffExit,
    EffContinue,
    EffReturn,
    EffWait,
    SecCatchErrors,
    ExprCaughtErrors,
    ExprCall,
    EffCall,
    EffChange,
    EffToggle,
    EffLog,
    CondCompare,
    CondIsSet,
    CondContains,
    CondIsEmpty,
    ExprTernary,
    ExprDefaultValue,
    ExprWhether,
    ExprInverse,
    ExprName,
    ExprSize,
    ExprValueWithin,
    ExprSets,
    ExprDebugInfo,
  ],
  setup: (engine) => engine.setFunctionCaller((name, args) => callFunction(engine, name, args)),
  comparators: [textComparator],
  properties: [emptyText],
};
