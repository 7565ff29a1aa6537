import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { withCatalogs } from "../catalog/addons.js";
import { type Catalog, CatalogError } from "../catalog/catalog.js";
import { readDocumentation } from "../catalog/documentation.js";
import { readSnapshot } from "../catalog/snapshot.js";
import { messageOf } from "../source/diagnostic.js";
import type { Project } from "./project.js";
import { UsageError } from "./usage-error.js";

const MOST_WARNINGS = 10;

/** Reads the catalog in a file, or the snapshot in a folder. */
export function openCatalog(path: string): Catalog {
  if (!existsSync(path)) {
    const advice = /^https?:|@/.test(path) ? `; to download one, run \`skript syntax add ${path}\`` : "";
    throw new UsageError(`there is no catalog ${path}${advice}`);
  }
  const readFile = (file: string): Buffer | undefined =>
    existsSync(join(path, file)) ? readFileSync(join(path, file)) : undefined;
  try {
    return statSync(path).isDirectory() ? readSnapshot(path, readFile) : readDocumentation(path, readFileSync(path));
  } catch (error) {
    throw new UsageError(error instanceof CatalogError ? error.message : `${path} cannot be read: ${messageOf(error)}`);
  }
}

export function printWarnings(warnings: readonly string[]): void {
  const more = warnings.length - MOST_WARNINGS;
  const shown = more > 1 ? [...warnings.slice(0, MOST_WARNINGS), `${more} more entries are skipped`] : warnings;
  for (const warning of shown) process.stderr.write(`warning: ${warning}\n`);
}

export function applyCatalogs(project: Project, paths: readonly string[]): Project {
  // Nearly all that is made here is kept. A young heap that grows at once spares copying it over and over.
  setFlagsFromString("--semi-space-growth-factor=16");
  const { addons, warnings } = withCatalogs(project.addons, paths.map(openCatalog));
  printWarnings(warnings);
  return { ...project, addons };
}
