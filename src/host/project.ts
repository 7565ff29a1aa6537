import { closeSync, openSync, readSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import type { Addon } from "../registry/addon.js";
import { type Plugin, Plugins, pluginKey, SKRIPT, targeting } from "../registry/plugins.js";
import { DEFAULT_ADDONS, loadAddon, loadReloadableAddon } from "./addons.js";
import { BASELINE_FILE, Baseline } from "./baseline.js";
import type { Target } from "./catalogs.js";
import { type Config, readConfig } from "./config.js";
import { readOutlines, withOutlines } from "./outlines.js";
import type { ServerFolder } from "./server-folder.js";

/** What adds to a project's config, or overrides it, as the command's flags do. Paths start at the project's folder. */
export interface ProjectOptions {
  readonly addon?: readonly string[];
  /** `--no-defaults` makes it false. */
  readonly defaults?: boolean;
  readonly syntax?: readonly string[];
  readonly plugin?: readonly string[];
  readonly server?: string;
  readonly baseline?: string;
  /** Those of the config's addons that are not to be loaded. */
  readonly without?: readonly string[];
  /** Whether `forgetAddons` is to make the next opening read the addons' code again. */
  readonly isReloadable?: boolean;
}

/** What a folder's config and some options come to. */
export interface Project {
  readonly config: Config;
  readonly addons: readonly Addon[];
}

/** A project as its server would see it. Its addons can parse all of that server's syntax, but not run it. */
export interface ServerProject extends Project {
  readonly server: ServerFolder | undefined;
  /** The paths of its catalogs. */
  readonly catalogs: readonly string[];
  /** The problems that are not to be reported. It is empty if its file is not there. */
  readonly baseline: Baseline;
  /** The server's addons of which no catalog tells. */
  readonly uncatalogued: readonly string[];
  /** What was found, and what stands in for what was not. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

/** A path of a project's config, as one that this process can open. */
export const pathIn = (folder: string, path: string): string => (isAbsolute(path) ? path : join(folder, path));

/**
 * Opens a project to run it. Its addons know the versions that it names, and catalogs are not read.
 * @throws ProjectError or AddonError
 */
export async function openProjectIn(folder: string, options: ProjectOptions = {}): Promise<Project> {
  const config = readConfig(folder);
  const addons = await loadAddons(folder, config, options, DEFAULT_ADDONS);
  const { plugins } = await targetOf(folder, config, options);
  const all = [...plugins.all, ...catalogsIn(folder, config, options).flatMap(peekVersion)];
  return { config, addons: all.length > 0 ? [targeting(new Plugins(all, plugins.isComplete)), ...addons] : addons };
}

/**
 * Opens a project to check it, by its server's folder, its plugins and its catalogs if it has any.
 * @throws ProjectError or AddonError
 */
export async function openServerProjectIn(folder: string, options: ProjectOptions = {}): Promise<ServerProject> {
  const config = readConfig(folder);
  const target = await targetOf(folder, config, options);
  const { server } = target;
  const catalogs = catalogsIn(folder, config, options);
  const outlines = readOutlines(catalogs);
  const listings = catalogs.filter((path) => !outlines.has(path));
  const isServer = listings.length > 0 || server !== undefined;
  // No server has `extras`.
  const defaults = DEFAULT_ADDONS.filter((name) => !isServer || name !== "extras");
  const addons = await withOutlines(await loadAddons(folder, config, options, defaults), outlines);
  const baseline = new Baseline(pathIn(folder, options.baseline ?? config.baseline ?? BASELINE_FILE));
  const project = { config, addons, server, catalogs, baseline, uncatalogued: [], notes: [], warnings: [] };
  if (!isServer && target.named.length === 0) return project;
  return { ...project, ...(await import("./catalogs.js")).applyCatalogs(addons, listings, target) };
}

export function catalogsIn(folder: string, config: Config, { syntax = [] }: ProjectOptions): string[] {
  return [...new Set([...(config.syntax ?? []), ...syntax].map((path) => pathIn(folder, path)))];
}

/** The addons that the options and the config ask for, each once. */
export function addonNamesOf(options: ProjectOptions, config: Config, defaults = DEFAULT_ADDONS): string[] {
  const hasDefaults = options.defaults !== false && config.defaults !== false;
  const configured = (config.addons ?? []).filter((name) => !options.without?.includes(name));
  return [...new Set([...(hasDefaults ? defaults : []), ...configured, ...(options.addon ?? [])])];
}

function loadAddons(folder: string, config: Config, options: ProjectOptions, defaults: string[]): Promise<Addon[]> {
  const load = options.isReloadable ? loadReloadableAddon : loadAddon;
  return Promise.all(addonNamesOf(options, config, defaults).map((name) => load(name, folder)));
}

async function targetOf(folder: string, config: Config, options: ProjectOptions): Promise<Target> {
  const path = options.server ?? config.server;
  const server =
    path === undefined ? undefined : (await import("./server-folder.js")).readServerFolder(pathIn(folder, path));
  const named = [...(options.plugin ?? []), ...(config.plugins ?? [])].map(readPluginName);
  return { plugins: new Plugins([...named, ...(server?.plugins ?? [])], server?.hasJars), named, server };
}

/** `SkBee`, or `SkBee@3.5.0` */
function readPluginName(text: string): Plugin {
  const [name, version] = text.split("@").map((part) => part.trim());
  return { name: pluginKey(name) === pluginKey(SKRIPT) ? SKRIPT : name, version: version || undefined };
}

/** The version in the first lines of Skript's `docs.json`. Reading all of it would slow every start. */
function peekVersion(path: string): Plugin[] {
  const head = Buffer.alloc(512);
  try {
    const file = openSync(path, "r");
    try {
      readSync(file, head);
    } finally {
      closeSync(file);
    }
  } catch {
    // Only `check` needs the catalog, and reports it.
    return [];
  }
  const text = head.toString("latin1").replace(/[\s\0]/g, "");
  const version = /(?:"skriptVersion"|"name":"Skript","version"):"([^"]+)"/.exec(text)?.[1];
  return version ? [{ name: SKRIPT, version }] : [];
}
