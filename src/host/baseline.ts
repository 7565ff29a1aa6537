import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { type Diagnostic, messageOf } from "../source/diagnostic.js";
import { readJson } from "../source/json.js";
import type { Source } from "../source/line.js";
import { splitLines } from "../source/lossless.js";
import { readText } from "../source/reader.js";
import { ProjectError } from "./project-error.js";

export const BASELINE_FILE = "skript-baseline.json";

/** By a script's path from the baseline's folder: how often it has each problem, as its code and its line's words. */
type Records = Map<string, Map<string, number>>;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * The problems that a project had when it adopted the check. They are known by their lines' words and not by their
 * numbers, so a line can move, and is reported again once it is edited.
 */
export class Baseline {
  private readonly records: Records;

  /** @throws ProjectError if the file is there, and is no baseline */
  constructor(readonly path: string) {
    this.records = existsSync(path) ? readRecords(path) : new Map();
  }

  /** Those of a script's problems that are not recorded. */
  filter(source: Source, diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const left = new Map(this.records.get(this.keyOf(source)));
    if (left.size === 0) return [...diagnostics];
    const keys = keysOf(source, diagnostics);
    return diagnostics.filter((_, index) => {
      const count = left.get(keys[index]) ?? 0;
      left.set(keys[index], count - 1);
      return count <= 0;
    });
  }

  /** Makes these the problems of a script. */
  record(source: Source, diagnostics: readonly Diagnostic[]): void {
    const counts = new Map<string, number>();
    for (const key of keysOf(source, diagnostics).sort()) counts.set(key, (counts.get(key) ?? 0) + 1);
    this.records.set(this.keyOf(source), counts);
  }

  /** The file's text, without the scripts that are gone. It is sorted, so that a change to it is a small diff. */
  print(): string {
    const files = [...this.records]
      .filter(([file, counts]) => counts.size > 0 && existsSync(resolve(dirname(this.path), file)))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([file, counts]) => [file, Object.fromEntries(counts)]);
    return `${JSON.stringify({ version: 1, files: Object.fromEntries(files) }, null, 2)}\n`;
  }

  private keyOf({ name }: Source): string {
    return relative(dirname(this.path), name).replaceAll(sep, "/");
  }
}

function keysOf(source: Source, diagnostics: readonly Diagnostic[]): string[] {
  const lines = diagnostics.length > 0 ? splitLines(readText(source, () => undefined)) : [];
  return diagnostics.map(({ code, line }) => `${code}: ${lines[line - 1]?.code ?? ""}`);
}

function readRecords(path: string): Records {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new ProjectError(`${path} cannot be read: ${messageOf(error)}`);
  }
  const json = readJson(bytes, (fault) => new ProjectError(`${path} ${fault}`));
  const files = isObject(json) && json.version === 1 && isObject(json.files) ? Object.entries(json.files) : undefined;
  const areCounts = (counts: unknown): boolean => isObject(counts) && Object.values(counts).every(Number.isInteger);
  if (!files?.every(([, counts]) => areCounts(counts)))
    throw new ProjectError(`${path} is not a baseline, as \`skript check --update-baseline\` writes one`);
  return new Map(files.map(([file, counts]) => [file, new Map(Object.entries(counts as Record<string, number>))]));
}
