import { decode } from "../source/decode.js";
import { readJson } from "../source/json.js";
import { CatalogError } from "./catalog.js";
import { readOldDocumentation } from "./old-documentation.js";

/** @throws CatalogError that says where and why the file is not JSON */
export function parseJson(name: string, content: Uint8Array | string): unknown {
  try {
    return readJson(content, (fault) => new CatalogError(`${name} ${fault}`));
  } catch (error) {
    const old = readOldDocumentation(typeof content === "string" ? content : decode(content).text);
    if (old) return old;
    throw error;
  }
}

class Malformed extends Error {}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** An object of a catalog. What is absent or `null` is unknown, and what has the wrong shape spoils the entry. */
export class Fields {
  private readonly object: Record<string, unknown>;

  constructor(value: unknown) {
    if (!isObject(value)) throw new Malformed("it is not an object");
    this.object = value;
  }

  get keys(): string[] {
    return Object.keys(this.object);
  }

  raw(key: string): unknown {
    return this.object[key] ?? undefined;
  }

  has(key: string): boolean {
    return this.raw(key) !== undefined;
  }

  text(key: string): string {
    const value = this.object[key];
    if (typeof value !== "string") throw new Malformed(`"${key}" is ${this.has(key) ? "not a text" : "missing"}`);
    return value;
  }

  optionalText(key: string): string | undefined {
    return this.has(key) ? this.text(key) : undefined;
  }

  flag(key: string): boolean | undefined {
    const value = this.raw(key);
    return typeof value === "boolean" ? value : undefined;
  }

  /** A lone text counts as a list of one. */
  texts(key: string): string[] {
    const values = this.list(key);
    if (values.some((value) => typeof value !== "string")) throw new Malformed(`"${key}" is not a list of texts`);
    return values as string[];
  }

  /** Like `texts`, but there must be some. */
  /** Lines of prose as one text. Prose is never a reason to skip an entry. */
  prose(key: string): string {
    return [this.raw(key)]
      .flat()
      .filter((line) => typeof line === "string")
      .join("\n");
  }

  someTexts(key: string): string[] {
    const values = this.texts(key);
    if (values.length === 0) throw new Malformed(`"${key}" is missing`);
    return values;
  }

  child(key: string): Fields | undefined {
    return isObject(this.object[key]) ? new Fields(this.object[key]) : undefined;
  }

  children(key: string): Fields[] {
    const values = this.list(key);
    if (!values.every(isObject)) throw new Malformed(`"${key}" is not a list of objects`);
    return values.map((value) => new Fields(value));
  }

  private list(key: string): unknown[] {
    const value = this.object[key] ?? [];
    return Array.isArray(value) ? value : [value];
  }
}

/** Reads each entry of a list. One that is malformed is skipped, with a warning that starts with `place`. */
export function readEach<T>(list: unknown, place: string, warnings: string[], read: (entry: Fields) => T): T[] {
  if (list === undefined || list === null) return [];
  if (!Array.isArray(list)) {
    warnings.push(`${place} is skipped: it is not a list`);
    return [];
  }
  const results: T[] = [];
  list.forEach((entry, index) => {
    try {
      results.push(read(new Fields(entry)));
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      const label = [entry?.id, entry?.name].find((name) => typeof name === "string");
      warnings.push(`${place}: entry ${index + 1}${label ? ` (${label})` : ""} is skipped: ${error.message}`);
    }
  });
  return results;
}
