import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Jiti } from "jiti";
import manifest from "../../package.json" with { type: "json" };
import type { Addon } from "../registry/addon.js";
import { messageOf } from "../source/diagnostic.js";
import { entryPointsUsedBy } from "./addon-imports.js";
import { importEntryPoint } from "./bundled.js";

/** An addon that cannot be found or loaded. */
export class AddonError extends Error {}

type Module = Readonly<Record<string, unknown>>;

/** Like the module cache that it speaks of, this is the process's. */
const sourceFiles = new Set<string>();

const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

export const DEFAULT_ADDONS = ["standard", "extras", "testing", "minecraft"];

/** The subpath of each export that is built from `patterns/`. */
export const BUNDLED_ADDONS = Object.entries(manifest.exports)
  .filter(([, target]) => typeof target !== "string" && target.types.includes("/patterns/"))
  .map(([path]) => path.slice(2));

/** Those that an addon's code is handed, wherever it is. */
const SHARED_ENTRY_POINTS = [manifest.name, ...BUNDLED_ADDONS.map((addon) => `${manifest.name}/${addon}`)];

/** The entry points that an addon's file needs, if it is sure to need nothing else that could import this package. */
export function entryPointsOfAddon(file: string): string[] | undefined {
  const used = entryPointsUsedBy(file);
  return used?.every((path) => SHARED_ENTRY_POINTS.includes(path)) ? used : undefined;
}

/** A path within this package, wherever it is installed. */
export function packagePath(...parts: string[]): string {
  return join(dirname(createRequire(import.meta.url).resolve(`${manifest.name}/package.json`)), ...parts);
}

export function isAddon(value: unknown): value is Addon {
  return typeof value === "object" && typeof (value as Addon | null)?.name === "string";
}

/** Loads an addon by its bundled name, or by its package's name or its file as they are seen from a folder. */
export async function loadAddon(name: string, folder = "."): Promise<Addon> {
  return addonIn(name, await importModule(name, false, folder));
}

/** As `loadAddon`, in such a way that `addonFiles` lists its code and `forgetAddons` can drop it. */
export async function loadReloadableAddon(name: string, folder = "."): Promise<Addon> {
  return addonIn(name, await importModule(name, true, folder));
}

/** The files, outside any installed package, that loading addons has read. Those that failed to compile are among them. */
export function addonFiles(): string[] {
  return [...sourceFiles];
}

/** Makes the next load read those files again. */
export function forgetAddons(): void {
  const { cache } = createRequire(import.meta.url);
  for (const file of sourceFiles) delete cache[file];
}

function addonIn(name: string, { default: addon }: Module): Addon {
  if (isAddon(addon)) return addon;
  throw new AddonError(`${name} is not an addon: it needs \`export default defineAddon({ name, syntax })\``);
}

/** What a bundled addon, a package or a file exports. Each runs once, however often it is asked for. */
export async function importModule(name: string, isReloadable = false, folder = "."): Promise<Module> {
  try {
    if (BUNDLED_ADDONS.includes(name)) return await importEntryPoint(`${manifest.name}/${name}`);
    const file = await entryFileOf(name, folder);
    const importer = await createImporter(folder, entryPointsOfAddon(file) ?? SHARED_ENTRY_POINTS);
    if (!isReloadable || isInstalled(file)) return await inTurn(() => importer.import(file));
    try {
      sourceFiles.add(file);
      return await inTurn(() => importForgettably(importer, file));
    } finally {
      for (const path of Object.keys(importer.cache))
        if (!isInstalled(path) && !path.startsWith(packagePath("dist"))) sourceFiles.add(path);
    }
  } catch (error) {
    const reason = messageOf(error).replace(/\nRequire stack.*/s, "");
    const remedy = reason.includes("\uFFFD") ? "\nSave the file as UTF-8." : "";
    throw new AddonError(`the addon ${name} cannot be loaded: ${reason}${remedy}`);
  }
}

let lastImport: Promise<unknown> = Promise.resolve();

/** jiti shares only a module that has finished loading, so two imports at once would each run a file that both need. */
function inTurn(work: () => Promise<Module>): Promise<Module> {
  const result = lastImport.then(work);
  lastImport = result.catch(() => undefined);
  return result;
}

/** Node never forgets a JavaScript module that it has imported. One that is required goes through jiti, which can. */
async function importForgettably(importer: Jiti, file: string): Promise<Module> {
  if (/\.[cm]?ts$/.test(file)) return importer.import(file);
  try {
    return importer(file);
  } catch (error) {
    if (!/\bawait\b/.test(messageOf(error))) throw error;
    return importer.evalModule(readFileSync(file, "utf8"), {
      filename: file,
      async: true,
      forceTranspile: true,
    }) as Promise<Module>;
  }
}

/** The file that holds an addon's code. The bundled addons' sources are in the package for their doc comments. */
export async function entryFileOf(name: string, folder = "."): Promise<string> {
  if (BUNDLED_ADDONS.includes(name)) return packagePath("patterns", name, "index.ts");
  const path = resolve(folder, name);
  const isFile = /\.[cm]?[jt]s$/.test(name) || existsSync(path);
  if (isFile && !existsSync(path)) throw new Error("there is no such file");
  const importer = (await import("jiti")).createJiti(resolve(folder, "index.js"), { fsCache: false });
  // A folder that is no module can have the name of a package.
  const url = (isFile && importer.esmResolve(path, { try: true })) || importer.esmResolve(name, { try: true });
  if (url) return fileURLToPath(url);
  throw new Error(`it is no file and no installed package, and the bundled addons are ${BUNDLED_ADDONS.join(", ")}`);
}

/** Wherever an addon is, its `skriptkit` must be the one that is running, or its classes would be strangers here. */
async function createImporter(folder: string, entryPoints: readonly string[]): Promise<Jiti> {
  const { createJiti } = await import("jiti");
  const modules = await Promise.all(entryPoints.map(async (path) => [path, await importEntryPoint(path)]));
  const options = { virtualModules: Object.fromEntries(modules), interopDefault: false, fsCache: false };
  const compiler = createJiti(resolve(folder, "index.js"), options);
  const cache = (await import("./cache.js")).userCache();
  const { version } = createRequire(import.meta.url)("jiti/package.json");
  // So that an exception in a compiled addon names the line of its TypeScript.
  process.setSourceMapsEnabled(true);
  return createJiti(resolve(folder, "index.js"), {
    ...options,
    transform(file) {
      if (file.filename && !isInstalled(file.filename)) sourceFiles.add(resolve(file.filename));
      // Loading the compiler takes longer than all the rest of a start. `file` has the source, and all the options.
      const kept = cache?.get(["addon", version, JSON.stringify(file)], () => Buffer.from(compiler.transform(file)));
      return { code: kept?.toString() ?? compiler.transform(file) };
    },
  });
}
