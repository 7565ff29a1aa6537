import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { compareVersions, type Plugin, pluginKey, SKRIPT } from "../registry/plugins.js";
import { decode } from "../source/decode.js";
import { messageOf } from "../source/diagnostic.js";
import { ProjectError } from "./project-error.js";

export interface InstalledPlugin extends Plugin {
  /** The file or folder that tells of it. */
  readonly evidence: string;
  /** Whether it says that it builds on Skript, or where it says nothing, whether its name does. */
  readonly isAddon: boolean;
}

/** What a server's files tell. */
export interface ServerFolder {
  readonly path: string;
  /** The folders that Skript loads: its scripts, and before them any alias files that the owner has added. */
  readonly sources: readonly string[];
  readonly plugins: readonly InstalledPlugin[];
  /** Whether the jars are there, as Skript's own shows. A repository often leaves them out. */
  readonly hasJars: boolean;
}

const MANIFESTS = ["paper-plugin.yml", "plugin.yml"];
const MOST_MANIFEST_BYTES = 1 << 20;

/**
 * Reads a server's folder, or its `plugins` folder. No jar is run.
 * @throws ProjectError if it is neither
 */
export function readServerFolder(path: string): ServerFolder {
  if (!isFolder(path)) throw new ProjectError(`there is no server folder ${path}`);
  const folder = [join(path, "plugins"), path].find((other) => isFolder(join(other, SKRIPT))) ?? join(path, "plugins");
  if (!isFolder(folder)) throw new ProjectError(`${path} is not a server's folder: it has no folder named plugins`);
  const names = namesIn(folder);
  const jars = names.filter((name) => /\.jar$/i.test(name)).flatMap((name) => readJar(folder, name) ?? []);
  const configured = configuredVersion(folder);
  const hasJars = jars.some(isSkript);
  // A plugin leaves its folder behind when it is removed, so folders count only where the jars are missing.
  const folders = hasJars
    ? []
    : names.filter((name) => isFolder(join(folder, name)) && !/^[._]|^(bStats|update)$/.test(name));
  const found: InstalledPlugin[] = [
    // Of two jars of one plugin, the server loads one. Skript writes the version that last ran into its config.
    ...jars.sort(
      (a, b) =>
        Number(b.version === configured) - Number(a.version === configured) ||
        compareVersions(b.version ?? "", a.version ?? ""),
    ),
    ...(configured ? [{ name: SKRIPT, version: configured, evidence: "config.sk", isAddon: false }] : []),
    ...folders.map((name) => ({ name, evidence: `${name}/`, isAddon: soundsLikeAddon(name) })),
  ];
  const plugins = new Map<string, InstalledPlugin>();
  for (const plugin of found) {
    const earlier = plugins.get(pluginKey(plugin.name));
    if (!earlier || (!earlier.version && plugin.version)) plugins.set(pluginKey(plugin.name), plugin);
  }
  const sorted = [...plugins].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, plugin]) => plugin);
  const [aliases, scripts] = ["aliases", "scripts"].map((name) => join(folder, SKRIPT, name));
  return { path, sources: isFolder(aliases) ? [aliases, scripts] : [scripts], plugins: sorted, hasJars };
}

const isSkript = ({ name }: Plugin): boolean => pluginKey(name) === pluginKey(SKRIPT);

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

const soundsLikeAddon = (name: string): boolean => /^sk(?!in|y|ill|ull|ript$)|skript.|.skript|sk$/i.test(name);

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    throw new ProjectError(`${folder} cannot be read: ${messageOf(error)}`);
  }
}

function configuredVersion(folder: string): string | undefined {
  try {
    const version = scalarOf(decode(readFileSync(join(folder, SKRIPT, "config.sk"))).text, "version");
    return version && /^\d/.test(version) ? version : undefined;
  } catch {
    return undefined;
  }
}

function readJar(folder: string, file: string): InstalledPlugin | undefined {
  const manifest = manifestOf(join(folder, file)) ?? "";
  const guess = guessFromName(file);
  const name = scalarOf(manifest, "name");
  if (!name) return guess && { ...guess, evidence: file, isAddon: soundsLikeAddon(guess.name) };
  const version = scalarOf(manifest, "version");
  const blockOf = (key: string): string =>
    new RegExp(`^(${key}) *:.*(\\r?\\n([ \\t-].*)?)*`, "m").exec(manifest)?.[0] ?? "";
  const names = (key: string): boolean => /\bSkript\b(?!-)/.test(blockOf(key));
  return {
    name,
    // A build can leave its placeholder there: `${project.version}`.
    version: version && /\d/.test(version) ? version : guess?.version,
    evidence: file,
    isAddon: names("depend") || (names("softdepend|dependencies") && soundsLikeAddon(name)),
  };
}

/** Nothing for a jar that is damaged, or that is only a pointer to one, as in a repository that keeps no large files. */
function manifestOf(path: string): string | undefined {
  try {
    const files = unzipSync(readFileSync(path), {
      filter: ({ name, originalSize }) => MANIFESTS.includes(name) && originalSize < MOST_MANIFEST_BYTES,
    });
    const bytes = MANIFESTS.map((name) => files[name]).find(Boolean);
    return bytes && decode(bytes).text;
  } catch {
    return undefined;
  }
}

/** A top-level `key: value`. Skript's config is not YAML, and a YAML reader would take `2.10` for the number 2.1. */
function scalarOf(text: string, key: string): string | undefined {
  const value = new RegExp(`^["']?${key}["']? *:[ \\t]*(?:"([^"\\n]*)"|'([^'\\n]*)'|([^#\\r\\n]*))`, "m").exec(text);
  return value?.slice(1).find(Boolean)?.trim() || undefined;
}

/** `SkBee-3.5.0 (1).jar`, `skRayFall v1.9.28.jar`, `worldguard-bukkit-7.0.9-dist.jar` */
function guessFromName(file: string): Plugin | undefined {
  const stem = file.replace(/( *\(\d+\))?\.jar$/i, "");
  const [, name = stem, version] = /^(.+?)[-_ +.]*v?(\d+(?:\.\d+)+.*)$/i.exec(stem) ?? [];
  const plain = name.replace(/([-_ ](bukkit|spigot|paper|dist|all))+$/i, "");
  return plain ? { name: isSkript({ name: plain }) ? SKRIPT : plain, version } : undefined;
}
