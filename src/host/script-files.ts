import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Addon } from "../registry/addon.js";

/** Files that change all the time beside the scripts, such as a log of this very command. */
const NOT_SOURCE = /(\.(log|txt|csv|db|db-wal|db-shm|sqlite|tmp|swp)|~)$/i;

/** In a folder, these are passed over: what is switched off or hidden, and installed packages. */
const isPassedOver = (name: string): boolean => /^[-.]|^node_modules$/.test(name);

/** The endings of the files that some addons read. */
export function extensionsRead(addons: readonly Addon[]): string[] {
  const of = ({ language, requires = [] }: Addon): string[] => [
    ...(language?.extensions ?? []),
    ...requires.flatMap(of),
  ];
  return [".sk", ...addons.flatMap(of)];
}

/**
 * The scripts at some paths, each once, in the order of loading.
 * @param onError is told of each path that cannot be looked at
 */
export function findScripts(
  paths: readonly string[],
  extensions: readonly string[],
  onError: (path: string, error: unknown) => void,
): string[] {
  const found: string[] = [];
  const seen = new Set<string>();

  function visit(path: string, isNamed: boolean): void {
    const isScript = isNamed || extensions.some((extension) => path.toLowerCase().endsWith(extension));
    let names: string[] = [];
    try {
      const real = realpathSync.native(path);
      if (seen.has(real)) return;
      const stats = statSync(real);
      if (!stats.isDirectory() && !(isScript && (isNamed || stats.isFile()))) return;
      seen.add(real);
      if (stats.isDirectory()) names = readdirSync(path).sort();
      else found.push(path);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // A link that leads nowhere matters only if it was to be a script.
      if (isScript || (code !== "ENOENT" && code !== "ELOOP")) onError(path, error);
    }
    for (const name of names) if (!isPassedOver(name)) visit(join(path, name), false);
  }

  for (const path of paths) visit(path, true);
  return found;
}

/** A text that changes when a file does, or any source in a folder. */
export function stampOf(root: string): string {
  const seen = new Set<string>();
  const visit = (path: string): string => {
    try {
      const stats = statSync(path);
      if (!stats.isDirectory())
        return path === root || !NOT_SOURCE.test(path) ? `${path} ${stats.mtimeMs} ${stats.size}\n` : "";
      const real = realpathSync.native(path);
      if (seen.has(real)) return "";
      seen.add(real);
      const names = readdirSync(path).filter((name) => !isPassedOver(name));
      return names.map((name) => visit(join(path, name))).join("");
    } catch {
      return "";
    }
  };
  return visit(root);
}
