import type { Addon } from "skriptkit";
import { EffRun, ExprFunction, ExprResult, functionComparator, functionName, functionType } from "./functions.js";
import { configType, ExprConfig, ExprNode, ExprNodeValue, nodeName, nodeType, scriptToConfig } from "./nodes.js";
import {
  CondIsUsingFeature,
  CondScriptLoaded,
  EffScriptFile,
  ExprScript,
  ExprScripts,
  ExprSkriptVersion,
  scriptName,
  scriptType,
} from "./scripts.js";

/** Scripts, their lines and their functions as values. */
export const reflection: Partial<Addon> = {
  syntax: [
    ExprScripts,
    ExprScript,
    ExprSkriptVersion,
    CondScriptLoaded,
    CondIsUsingFeature,
    EffScriptFile,
    ExprConfig,
    ExprNode,
    ExprNodeValue,
    ExprFunction,
    ExprResult,
    EffRun,
  ],
  types: [scriptType, nodeType, configType, functionType],
  converters: [scriptToConfig],
  comparators: [functionComparator],
  properties: [scriptName, nodeName, functionName],
};
