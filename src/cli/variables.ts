import { statSync } from "node:fs";
import { CONFIG_FILE, readConfig } from "../host/config.js";
import { sortKeys } from "../runtime/key-order.js";
import { plainName } from "../runtime/stored/encoding.js";
import { isUnknown, originalOf } from "../runtime/stored/imported.js";
import type { StoredVariable } from "../runtime/stored/store.js";
import { quote } from "../source/diagnostic.js";
import { writeCsv } from "../storage/csv/variables-csv.js";
import { importRows } from "../storage/importing.js";
import { openStore, peekAtStore } from "../storage/open.js";
import { countOf } from "./output.js";
import { createEngine, type Flags, openProject } from "./project.js";
import { UsageError } from "./usage-error.js";
import { codecsOf, readVariablesFile } from "./variables-file.js";
import { listAsJson, listInWords } from "./variables-listing.js";

interface VariablesFlags extends Flags {
  readonly data?: string;
  readonly format: string;
  readonly import?: string;
  readonly overwrite?: boolean;
}

/** How many variables a message names before it only counts them. */
const MOST_NAMED = 10;

export default async function variables(words: readonly string[], flags: VariablesFlags): Promise<number> {
  const data = flags.data ?? readConfig().data;
  if (flags.overwrite && flags.import === undefined) throw new UsageError("--overwrite goes with --import");
  if (flags.import === undefined && flags.data === undefined && isFile(words[0], data !== undefined)) {
    const { rows, isDamaged } = readVariablesFile(words[0], await codecsOf(await openProject(flags)));
    return (await list(rows.filter(isAmong(words.slice(1))), flags)) || Number(isDamaged);
  }
  if (data === undefined) {
    const file = flags.import === undefined ? "; or name a server's variables.csv" : "";
    throw new UsageError(`name the folder with --data, or as "data" in ${CONFIG_FILE}${file}`);
  }
  if (flags.import !== undefined) return importFile(flags.import, data, words, flags);
  return list((await peekAtStore(data)).filter(isAmong(words)), flags);
}

/** Where there is a store, a word is a variable's name unless it looks like a server's file and is one. */
function isFile(word: string | undefined, hasStore: boolean): boolean {
  if (word === undefined) return false;
  const looksLikeOne = /\.csv(\.|$)/i.test(word);
  const exists = (): boolean => statSync(word, { throwIfNoEntry: false })?.isDirectory() === false;
  return hasStore ? looksLikeOne && exists() : looksLikeOne || exists();
}

/** `homes` names a variable and the list below it, and `homes::*` only the list. Braces are optional. */
function isAmong(names: readonly string[]): (row: StoredVariable) => boolean {
  const wanted = names.map((name) => name.toLowerCase().replace(/^\{(.*)\}$/s, "$1"));
  const prefixes = wanted.map((name) => `${name.replace(/::\*$/, "")}::`);
  return (row) => {
    if (names.length === 0) return true;
    const name = plainName(row.name);
    return wanted.includes(name) || prefixes.some((prefix) => name.startsWith(prefix));
  };
}

async function list(unordered: readonly StoredVariable[], flags: VariablesFlags): Promise<number> {
  const byName = new Map(unordered.map((row) => [row.name, row]));
  const rows = sortKeys(byName.keys()).flatMap((name) => byName.get(name) ?? []);
  if (flags.format === "json") return print(listAsJson(rows));
  const project = await openProject(flags);
  if (flags.format === "skript") {
    const leftOut: string[] = [];
    print(
      writeCsv(rows, await codecsOf(project), (name, reason) =>
        leftOut.push(`error: ${variable(name)} is left out: ${reason}\n`),
      ),
    );
    process.stderr.write(leftOut.join(""));
    return Number(leftOut.length > 0);
  }
  const skript = createEngine(project);
  print(listInWords(rows, skript.types, rows.some(isUnknown) ? await codecsOf(project).catch(() => []) : []));
  await skript.close();
  return 0;
}

/** In pieces, as all of a large store is more than one string can hold. */
function print(pieces: Iterable<string>): 0 {
  let text = "";
  for (const piece of pieces) {
    text += piece;
    if (text.length < 1 << 20) continue;
    process.stdout.write(text);
    text = "";
  }
  process.stdout.write(text);
  return 0;
}

const variable = (name: string): string => quote(`{${name}}`);

async function importFile(
  path: string,
  data: string,
  names: readonly string[],
  flags: VariablesFlags,
): Promise<number> {
  const file = readVariablesFile(path, await codecsOf(await openProject(flags)));
  const rows = file.rows.filter(isAmong(names));
  const store = await openStore(data);
  const { count, conflicts } = await importRows(store, rows, flags.overwrite === true).finally(() => store.close());
  const others = conflicts.length > MOST_NAMED ? ` and ${conflicts.length - MOST_NAMED} more` : "";
  const named = conflicts.slice(0, MOST_NAMED).map(variable).join(", ") + others;
  if (conflicts.length > 0 && !flags.overwrite) {
    throw new UsageError(
      `nothing was imported, as ${store.name} has other values for ${named}; --overwrite replaces them`,
    );
  }
  const unknown = rows.filter(isUnknown);
  const types = [...new Set(unknown.flatMap((row) => originalOf(row)?.type ?? []))].join(", ");
  const lines = [
    `Imported ${countOf(count, "variable")} into ${store.name}.`,
    rows.length > count && `Already there: ${rows.length - count}.`,
    conflicts.length > 0 && `Replaced: ${named}.`,
    unknown.length > 0 && `Kept as the server wrote them, and unset for scripts: ${unknown.length} (${types}).`,
  ];
  process.stdout.write(`${lines.filter(Boolean).join("\n")}\n`);
  return Number(file.isDamaged);
}
