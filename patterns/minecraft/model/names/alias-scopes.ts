import { defineState, type Environment, type Parser } from "skriptkit";
import type { AliasTable } from "./alias-table.js";
import type { AliasLookup } from "./items.js";

interface ScriptAliases {
  /** Its `aliases:`. */
  own?: AliasTable;
  /** What it declares as an alias file, on top of the alias files before it. */
  declared?: AliasTable;
  /** All alias files of its project. */
  shared?: AliasTable;
}

export const scriptAliases = defineState((): ScriptAliases => ({}));

/** The aliases of the project's alias files. A script that is loaded later finds them through those that are there. */
export function sharedAliases({ script, scripts }: Parser): AliasTable | undefined {
  const aliases = script.state(scriptAliases);
  if (!("shared" in aliases))
    aliases.shared = scripts.map((other) => other.state(scriptAliases).shared).findLast(Boolean);
  return aliases.shared;
}

/** The aliases that a piece of code can use. */
export function aliasesIn(environment: Environment): AliasLookup | undefined {
  const aliases = environment.script?.state(scriptAliases);
  const table = aliases?.own ?? ("scripts" in environment ? sharedAliases(environment as Parser) : aliases?.shared);
  return table && ((name) => table.find(name));
}
