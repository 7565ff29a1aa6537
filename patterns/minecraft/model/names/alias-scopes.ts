import { defineState, defineSymbolKind, type Environment, type Parser, pluginsOf } from "skriptkit";
import type { AliasTable } from "./alias-table.js";
import type { AliasLookup } from "./items.js";
import { readOldItem } from "./old-items.js";

interface ScriptAliases {
  /** Its `aliases:`. */
  own?: AliasTable;
  /** What it declares as an alias file, on top of the alias files before it. */
  declared?: AliasTable;
  /** All alias files of its project, once it has asked for them. */
  shared?: AliasTable;
}

export const scriptAliases = defineState((): ScriptAliases => ({}));

/** Each alias file declares one table, with no name. The last holds all the others. */
export const aliasFiles = defineSymbolKind<AliasTable>("alias file");

/** The tables of the alias files that are loaded, for scripts that name an item only while they run. */
export const loadedAliases = defineState(() => new Set<AliasTable>());

/** The aliases of the alias files that have been read so far. */
export const aliasFilesSoFar = (parser: Parser): AliasTable | undefined => parser.lookUp(aliasFiles, "").at(-1)?.value;

/** The aliases that a piece of code can use. Before 2.10, Skript came with many. */
export function aliasesIn(environment: Environment): AliasLookup | undefined {
  const aliases = environment.script?.state(scriptAliases);
  const isParsing = "lookUp" in environment;
  if (aliases && isParsing && !("shared" in aliases)) aliases.shared = aliasFilesSoFar(environment as Parser);
  const table =
    aliases?.own ?? aliases?.shared ?? (isParsing ? undefined : [...environment.state(loadedAliases)].at(-1));
  if (pluginsOf(environment).isBefore("Skript", "2.10")) return (name) => table?.find(name) ?? readOldItem(name)?.kinds;
  return table && ((name) => table.find(name));
}
