import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Sketcher, sketchAll } from "../catalog/absent.js";
import type { Catalog } from "../catalog/catalog.js";
import { readDocumentation } from "../catalog/documentation.js";
import { readSnapshot } from "../catalog/snapshot.js";
import { Pattern } from "../pattern/pattern.js";
import type { Cache } from "./cache.js";
import { readLazyJson, writeLazyJson } from "./lazy-json.js";

/** The catalog in a file or a folder, by way of the cache. It gives nothing if that fails, whatever the cause. */
export function cachedCatalog(cache: Cache, path: string): Catalog | undefined {
  try {
    const isSnapshot = statSync(path).isDirectory();
    const names = isSnapshot ? readdirSync(path).filter((name) => /\.json$/i.test(name)) : [""];
    const files = new Map(names.sort().map((name) => [name, readFileSync(join(path, name))]));
    const read = (): Catalog =>
      isSnapshot ? readSnapshot(path, (name) => files.get(name)) : readDocumentation(path, files.get("") ?? "");
    // The path is in a catalog's warnings, and may name its plugin.
    return readLazyJson(cache.get(["catalog", path, ...[...files].flat()], () => writeLazyJson(read()))) as Catalog;
  } catch {
    return undefined;
  }
}

/** `sketchAll` by way of the cache. SkriptHub's list has thousands of patterns, and the first error needs them all. */
export const cachedSketcher =
  (cache: Cache): Sketcher =>
  (patterns) => {
    const sketch = (): Buffer => Buffer.from(JSON.stringify(sketchAll(patterns)));
    return JSON.parse(cache.get(["sketches", JSON.stringify(patterns)], sketch).toString());
  };

/**
 * Does some work that compiles the patterns of catalogs, and runs the grammar only on those that it did not meet the last
 * time. Each is kept under its own source, so a list of them that is out of date only spares less.
 * @param occasion tells apart the projects that compile different ones
 */
export function withCachedPatterns<T>(
  cache: Cache,
  occasion: { readonly paths: readonly string[]; readonly plugins: readonly unknown[] },
  work: (compile: (source: string) => Pattern) => T,
): T {
  const entry = cache.entry([
    "patterns",
    JSON.stringify([occasion.paths.map((path) => resolve(path)), occasion.plugins]),
  ]);
  const kept = new Map<string, string>(JSON.parse(entry.read()?.toString() ?? "[]"));
  let met: Pattern[] | undefined = [];
  const result = work((source) => {
    const pattern = new Pattern(source, kept.get(source));
    met?.push(pattern);
    return pattern;
  });
  if (met.some(({ source }) => !kept.has(source)))
    entry.write(Buffer.from(JSON.stringify(met.map((pattern) => [pattern.source, pattern.pack()]))));
  // The function lives on, for the syntax that is compiled only once a line has failed.
  met = undefined;
  kept.clear();
  return result;
}
