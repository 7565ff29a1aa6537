import { existsSync } from "node:fs";
import { resolve } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import type { Addon } from "../registry/addon.js";
import { messageOf } from "../source/diagnostic.js";
import { UsageError } from "./usage-error.js";

export const DEFAULT_ADDONS = ["standard", "extras", "testing", "minecraft"];

/** The subpath of each export that is built from `patterns/`. */
export const BUNDLED_ADDONS = Object.entries(manifest.exports)
  .filter(([, target]) => typeof target !== "string" && target.types.includes("/patterns/"))
  .map(([path]) => path.slice(2));

/** Loads an addon by its bundled name, its package's name or its file. */
export async function loadAddon(name: string): Promise<Addon> {
  let module: { default?: Addon };
  try {
    module = BUNDLED_ADDONS.includes(name) ? await import(`${manifest.name}/${name}`) : await importForeign(name);
  } catch (error) {
    throw new UsageError(`the addon ${name} cannot be loaded: ${messageOf(error).replace(/\nRequire stack.*/s, "")}`);
  }
  if (typeof module.default?.name !== "string" || typeof module.default === "function") {
    throw new UsageError(`${name} is not an addon: it needs \`export default defineAddon({ name, syntax })\``);
  }
  return module.default;
}

/** Wherever the addon is, its `skriptkit` must be the one that is running, or its classes would be strangers here. */
async function importForeign(name: string): Promise<{ default?: Addon }> {
  const isFile = /\.[cm]?[jt]s$/.test(name) || existsSync(name);
  if (isFile && !existsSync(name)) throw new Error("there is no such file");
  const { createJiti } = await import("jiti");
  const paths = ["", ...BUNDLED_ADDONS.map((addon) => `/${addon}`)].map((path) => manifest.name + path);
  const virtualModules = Object.fromEntries(await Promise.all(paths.map(async (path) => [path, await import(path)])));
  const jiti = createJiti(resolve("index.js"), { virtualModules, interopDefault: false, fsCache: false });
  if (!isFile && !jiti.esmResolve(name, { try: true })) {
    throw new Error(`it is no file and no installed package, and the bundled addons are ${BUNDLED_ADDONS.join(", ")}`);
  }
  return jiti.import(isFile ? resolve(name) : name);
}
