import { existsSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_FILE, readConfig } from "../host/config.js";
import { sortKeys } from "../runtime/key-order.js";
import { decode, decodeName } from "../runtime/stored/encoding.js";
import type { StoredVariable } from "../runtime/stored/store.js";
import { FILE_NAME, FORMAT_VERSION, openDatabase, readRows } from "../storage/database.js";
import { loadDriver } from "../storage/sqlite-driver.js";
import type { TypeSystem } from "../types/type-system.js";
import { countOf } from "./output.js";
import { createEngine, type Flags, openProject } from "./project.js";
import { UsageError } from "./usage-error.js";

export default async function variables(
  names: readonly string[],
  flags: Flags & { readonly data?: string; readonly format: string },
): Promise<number> {
  const rows = inOrder(await readAll(flags.data ?? readConfig().data)).filter(isAmong(names));
  if (flags.format === "json") {
    process.stdout.write(`{"version":${FORMAT_VERSION},"variables":[${rows.map((row) => `\n${asJson(row)}`)}\n]}\n`);
    return 0;
  }
  const skript = createEngine(await openProject(flags));
  const lines = rows.map((row) => `${asLine(skript.types, row).replace(/\p{Cc}/gu, escaped)}\n`);
  process.stdout.write(`${lines.join("")}${countOf(rows.length, "variable")}\n`);
  await skript.close();
  return 0;
}

/** It takes no lock, so it works beside a running script. */
async function readAll(folder: string | undefined): Promise<StoredVariable[]> {
  if (folder === undefined) throw new UsageError(`name the folder with --data, or as "data" in ${CONFIG_FILE}`);
  const file = join(folder, FILE_NAME);
  if (!existsSync(file)) throw new UsageError(`no variables are stored in ${folder}: it has no ${FILE_NAME}`);
  const database = openDatabase(await loadDriver(), file);
  try {
    return [...readRows(database, file)];
  } finally {
    database.close();
  }
}

function inOrder(rows: readonly StoredVariable[]): StoredVariable[] {
  const byName = new Map(rows.map((row) => [row.name, row]));
  return sortKeys(byName.keys()).flatMap((name) => byName.get(name) ?? []);
}

/** `homes` names a variable and the list below it, and `homes::*` only the list. Braces are optional. */
function isAmong(names: readonly string[]): (row: StoredVariable) => boolean {
  const wanted = names.map((name) => name.toLowerCase().replace(/^\{(.*)\}$/s, "$1"));
  const prefixes = wanted.map((name) => `${name.replace(/::\*$/, "")}::`);
  return (row) => {
    const name = nameOf(row);
    return names.length === 0 || wanted.includes(name) || prefixes.some((prefix) => name.startsWith(prefix));
  };
}

const nameOf = ({ name }: StoredVariable): string => decodeName(name).join("::");

const escaped = (control: string): string =>
  control === "\n" ? "\\n" : `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;

function asLine(types: TypeSystem, row: StoredVariable): string {
  const value = decode(types, row);
  const start = `{${nameOf(row)}} =`;
  if (value === undefined) return `${start} ${row.value} (${row.type}, which cannot be restored now)`;
  if (typeof value === "string") return `${start} "${value.replaceAll('"', '""')}"`;
  if (typeof value !== "object") return `${start} ${value}`;
  return `${start} ${types.toText(value)} (${types.typeOf(value).noun})`;
}

/** The value goes in as it is stored, so that no number is changed on the way. */
function asJson(row: StoredVariable): string {
  const start = `{"name":${JSON.stringify(nameOf(row))},"type":${JSON.stringify(row.type)}`;
  try {
    JSON.parse(row.value);
    return `${start},"value":${row.value}}`;
  } catch {
    return `${start},"damaged":${JSON.stringify(row.value)}}`;
  }
}
