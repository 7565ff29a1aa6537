// Options and local functions belong to one file. Once the files are one script, those that would meet are renamed.
import { parse } from "node:path";
import type { Line } from "../source/line.js";
import { CodeScan } from "./code-scan.js";
import { NAME, type Names } from "./names.js";
import { ambiguousOption, renamedInRaw } from "./problems.js";
import { depthOf, type Refuse, type Row, toChunks } from "./rows.js";

/** For each name, the files that have it, with what it is called for each in the output. */
type Owners = Map<string, Map<string, string>>;

const OPTION = /(?<=\{@)[^{}]+(?=\})/g;
const CALL = new RegExp(`(?! )(?<![\\p{L}\\d_]|-> *|^method +|\\bnew +)${NAME}(?= *\\()`, "gu");
const LOCAL_FUNCTION = new RegExp(`^local +function +(${NAME})`, "iu");

export function keepNamesPrivate(rows: readonly Row[], main: string, names: Names, refuse: Refuse): Row[] {
  const options = findOptions(rows, main, names);
  const functions = findLocalFunctions(rows, names);
  return rows.map((row) => {
    const { file } = row.origin;
    let line = row.origin;
    const rename = (pattern: RegExp, newName: (name: string, start: number) => string | undefined): void => {
      line = line.replace(pattern, ([name], { start, end }) => {
        const replacement = newName(name, start) ?? name;
        if (replacement !== name && row.isRaw) refuse(line, renamedInRaw(name), start, end);
        return replacement;
      });
    };
    if (row.code.includes("(")) {
      let scan: CodeScan | undefined;
      rename(CALL, (name, start) => {
        const own = functions.get(name)?.get(file);
        if (own) scan ??= new CodeScan(row.code);
        return own && scan?.isCode(start) ? own : undefined;
      });
    }
    if (row.code.includes("{@")) rename(OPTION, (name, start) => optionFor(options.owners, name, line, start, refuse));
    const prefix = options.prefixes.get(row);
    if (prefix) rename(/^[^:]*(?=:)/g, (key) => prefix + key);
    return line === row.origin ? row : { ...row, code: line.text, origin: line };
  });
}

/** A file's own option comes first. Failing that, it is the one option of that name in the bundle. */
function optionFor(all: Owners, name: string, line: Line, start: number, refuse: Refuse): string | undefined {
  const owners = all.get(name);
  if (!owners || owners.has(line.file)) return owners?.get(line.file);
  if (owners.size > 1) refuse(line, ambiguousOption(name, [...owners.keys()]), start, start + name.length);
  return [...owners.values()][0];
}

/** The main file keeps its names. Another that repeats a name gets its own before each of its options. */
function findOptions(rows: readonly Row[], main: string, names: Names): { owners: Owners; prefixes: Map<Row, string> } {
  const byFile = new Map<string, { name: string; row: Row; isOutermost: boolean }[]>([[main, []]]);
  for (const { header, body } of toChunks(rows, ({ indent }) => !indent)) {
    if (!/^options *:$/i.test(header.code)) continue;
    const found = byFile.get(header.origin.file) ?? [];
    byFile.set(header.origin.file, found);
    const open: { key: string; depth: number }[] = [];
    for (const row of body.filter(({ code }) => code.includes(":"))) {
      while ((open.at(-1)?.depth ?? 0) >= depthOf(row)) open.pop();
      open.push({ key: row.code.split(":")[0].trim(), depth: depthOf(row) });
      found.push({ name: open.map(({ key }) => key).join("."), row, isOutermost: open.length === 1 });
    }
  }
  const owners: Owners = new Map();
  const prefixes = new Map<Row, string>();
  for (const [file, found] of byFile) {
    const prefix = found.some(({ name }) => owners.has(name)) ? `${names.fresh(`${parse(file).name}_sk`)}.` : "";
    for (const { name, row, isOutermost } of found) {
      owners.set(name, (owners.get(name) ?? new Map()).set(file, prefix + name));
      if (isOutermost) prefixes.set(row, prefix);
    }
  }
  return { owners, prefixes };
}

/** A local function is renamed if any other file declares or calls its name. */
function findLocalFunctions(rows: readonly Row[], names: Names): Owners {
  const users = new Map<string, Set<string>>();
  for (const { code, origin } of rows) {
    for (const [name] of code.matchAll(CALL)) users.set(name, (users.get(name) ?? new Set()).add(origin.file));
  }
  const owners: Owners = new Map();
  for (const { code, origin } of rows) {
    const name = LOCAL_FUNCTION.exec(code)?.[1];
    if (!name || (users.get(name)?.size ?? 0) < 2 || owners.get(name)?.has(origin.file)) continue;
    const own = names.fresh(`${name}_${parse(origin.file).name}`);
    owners.set(name, (owners.get(name) ?? new Map()).set(origin.file, own));
  }
  return owners;
}
