import { existsSync, readFileSync } from "node:fs";
import { decode } from "../source/decode.js";
import { messageOf } from "../source/diagnostic.js";
import { readJson } from "../source/json.js";
import { UsageError } from "./usage-error.js";

export const CONFIG_FILE = "skript.config.json";

/** The settings of the project in the working folder. Flags add to them or override them. */
export interface Config {
  /** As for `--addon`. */
  readonly addons?: readonly string[];
  /** `false` is `--no-defaults`. */
  readonly defaults?: boolean;
  /** As for `--data`. */
  readonly data?: string;
  /** As for `--syntax`: the catalogs that `check` goes by. */
  readonly syntax?: readonly string[];
  /** Each addon's settings, under its name. */
  readonly settings?: Readonly<Record<string, unknown>>;
}

const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === "string");
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const KEYS: Readonly<Record<keyof Config, readonly [description: string, test: (value: unknown) => boolean]>> = {
  addons: ["a list of texts", isTexts],
  defaults: ["true or false", (value) => typeof value === "boolean"],
  data: ["the path of a folder", (value) => typeof value === "string" && value !== ""],
  syntax: ["a list of texts", isTexts],
  settings: ["an object", isObject],
};

export function readConfig(): Config {
  if (!existsSync(CONFIG_FILE)) return {};
  const bytes = readBytes();
  if (decode(bytes).text.trim() === "") return {};
  const config = readJson(bytes, (fault) => new UsageError(`${CONFIG_FILE} ${fault}`));
  if (!isObject(config)) throw new UsageError(`${CONFIG_FILE} must hold an object`);
  for (const [key, value] of Object.entries(config)) {
    if (key === "$schema") continue;
    if (!Object.hasOwn(KEYS, key))
      throw new UsageError(`${CONFIG_FILE} has an unknown key "${key}"; the keys are ${Object.keys(KEYS).join(", ")}`);
    const [description, test] = KEYS[key as keyof Config];
    if (!test(value)) throw new UsageError(`"${key}" in ${CONFIG_FILE} must be ${description}`);
  }
  return config;
}

function readBytes(): Uint8Array {
  try {
    return readFileSync(CONFIG_FILE);
  } catch (error) {
    throw new UsageError(`${CONFIG_FILE} cannot be read: ${messageOf(error)}`);
  }
}
