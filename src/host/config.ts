import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "../source/decode.js";
import { messageOf } from "../source/diagnostic.js";
import { readJson } from "../source/json.js";
import { ProjectError } from "./project-error.js";

export const CONFIG_FILE = "skript.config.json";

/** The settings of a project. Flags add to them or override them. */
export interface Config {
  /** As for `--addon`. */
  readonly addons?: readonly string[];
  /** `false` is `--no-defaults`. */
  readonly defaults?: boolean;
  /** As for `--data`. */
  readonly data?: string;
  /** As for `--syntax`: the catalogs that `check` goes by. */
  readonly syntax?: readonly string[];
  /** As for `--plugin`: the server's plugins, each as `NAME` or `NAME@VERSION`. */
  readonly plugins?: readonly string[];
  /** As for `--server`. */
  readonly server?: string;
  /** As for `--baseline`. */
  readonly baseline?: string;
  /** As for `format --indent`. */
  readonly indent?: string | number;
  /** Each addon's settings, under its name. */
  readonly settings?: Readonly<Record<string, unknown>>;
}

const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === "string");
const isPath = (value: unknown): boolean => typeof value === "string" && value !== "";
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const KEYS: Readonly<Record<keyof Config, readonly [description: string, test: (value: unknown) => boolean]>> = {
  addons: ["a list of texts", isTexts],
  defaults: ["true or false", (value) => typeof value === "boolean"],
  data: ["the path of a folder, or a postgres:// address", isPath],
  syntax: ["a list of texts", isTexts],
  plugins: ["a list of texts", isTexts],
  server: ["the path of a folder", isPath],
  baseline: ["the path of a file", isPath],
  indent: ['"tab" or a number of spaces', (value) => value === "tab" || Number.isInteger(value)],
  settings: ["an object", isObject],
};

export function readConfig(folder = "."): Config {
  const path = join(folder, CONFIG_FILE);
  if (!existsSync(path)) return {};
  const bytes = readBytes(path);
  if (decode(bytes).text.trim() === "") return {};
  const config = readJson(bytes, (fault) => new ProjectError(`${path} ${fault}`));
  if (!isObject(config)) throw new ProjectError(`${path} must hold an object`);
  for (const [key, value] of Object.entries(config)) {
    if (key === "$schema") continue;
    if (!Object.hasOwn(KEYS, key))
      throw new ProjectError(`${path} has an unknown key "${key}"; the keys are ${Object.keys(KEYS).join(", ")}`);
    const [description, test] = KEYS[key as keyof Config];
    if (!test(value)) throw new ProjectError(`"${key}" in ${path} must be ${description}`);
  }
  return config;
}

function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new ProjectError(`${path} cannot be read: ${messageOf(error)}`);
  }
}
