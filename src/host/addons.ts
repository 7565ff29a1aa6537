import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Jiti } from "jiti";
import manifest from "../../package.json" with { type: "json" };
import type { Addon } from "../registry/addon.js";
import { messageOf } from "../source/diagnostic.js";
import { importBundled } from "./bundled.js";

/** An addon that cannot be found or loaded. */
export class AddonError extends Error {}

export const DEFAULT_ADDONS = ["standard", "extras", "testing", "minecraft"];

/** The subpath of each export that is built from `patterns/`. */
export const BUNDLED_ADDONS = Object.entries(manifest.exports)
  .filter(([, target]) => typeof target !== "string" && target.types.includes("/patterns/"))
  .map(([path]) => path.slice(2));

/** A path within this package, wherever it is installed. */
export function packagePath(...parts: string[]): string {
  return join(dirname(createRequire(import.meta.url).resolve(`${manifest.name}/package.json`)), ...parts);
}

export function isAddon(value: unknown): value is Addon {
  return typeof value === "object" && typeof (value as Addon | null)?.name === "string";
}

/** Loads an addon by its bundled name, its package's name or its file. */
export async function loadAddon(name: string): Promise<Addon> {
  const { default: addon } = await importModule(name);
  if (isAddon(addon)) return addon;
  throw new AddonError(`${name} is not an addon: it needs \`export default defineAddon({ name, syntax })\``);
}

/** What a bundled addon, a package or a file exports. Each runs once, however often it is asked for. */
export async function importModule(name: string): Promise<Readonly<Record<string, unknown>>> {
  try {
    if (BUNDLED_ADDONS.includes(name)) return await importBundled(name);
    const file = await entryFileOf(name);
    return await (await createImporter()).import(file);
  } catch (error) {
    const reason = messageOf(error).replace(/\nRequire stack.*/s, "");
    const remedy = reason.includes("\uFFFD") ? "\nSave the file as UTF-8." : "";
    throw new AddonError(`the addon ${name} cannot be loaded: ${reason}${remedy}`);
  }
}

/** The file that holds an addon's code. The bundled addons' sources are in the package for their doc comments. */
export async function entryFileOf(name: string): Promise<string> {
  if (BUNDLED_ADDONS.includes(name)) return packagePath("patterns", name, "index.ts");
  const isFile = /\.[cm]?[jt]s$/.test(name) || existsSync(name);
  if (isFile && !existsSync(name)) throw new Error("there is no such file");
  const importer = await createImporter();
  // A folder that is no module can have the name of a package.
  const url = (isFile && importer.esmResolve(resolve(name), { try: true })) || importer.esmResolve(name, { try: true });
  if (url) return fileURLToPath(url);
  throw new Error(`it is no file and no installed package, and the bundled addons are ${BUNDLED_ADDONS.join(", ")}`);
}

/** Wherever an addon is, its `skriptkit` must be the one that is running, or its classes would be strangers here. */
async function createImporter(): Promise<Jiti> {
  const { createJiti } = await import("jiti");
  const paths = ["", ...BUNDLED_ADDONS.map((addon) => `/${addon}`)].map((path) => manifest.name + path);
  const virtualModules = Object.fromEntries(await Promise.all(paths.map(async (path) => [path, await import(path)])));
  return createJiti(resolve("index.js"), { virtualModules, interopDefault: false, fsCache: false });
}
