import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { withCatalogs } from "../catalog/addons.js";
import { type Catalog, CatalogError } from "../catalog/catalog.js";
import { readDocumentation } from "../catalog/documentation.js";
import { type Selection, seriesOf, skriptVersionOf } from "../catalog/selection.js";
import { readSnapshot } from "../catalog/snapshot.js";
import { nearestWord } from "../parser/dictionary.js";
import type { Addon } from "../registry/addon.js";
import { compareVersions, type Plugin, type Plugins, SKRIPT } from "../registry/plugins.js";
import { messageOf } from "../source/diagnostic.js";
import { listInWords } from "../types/names.js";
import { userCache } from "./cache.js";
import { cachedCatalog, cachedSketcher, withCachedPatterns } from "./catalog-cache.js";
import { ProjectError } from "./project-error.js";
import type { ServerFolder } from "./server-folder.js";
import { expectLastingObjects } from "./tuning.js";

/** Skript has published no catalog of an earlier version. */
const OLDEST_CATALOG = "2.6.4";

/** Reads the catalog in a file, or the snapshot in a folder. */
export function openCatalog(path: string): Catalog {
  if (!existsSync(path)) {
    const source = /(https?:\/|[^\\/]*@|skripthub$).*/i.exec(path)?.[0].replace(/:\/+/, "://");
    const advice = source ? `; to download one, run \`skript syntax add ${source}\`` : "";
    throw new ProjectError(`there is no catalog ${source ?? path}${advice}`);
  }
  const readFile = (file: string): Buffer | undefined =>
    existsSync(join(path, file)) ? readFileSync(join(path, file)) : undefined;
  try {
    return statSync(path).isDirectory() ? readSnapshot(path, readFile) : readDocumentation(path, readFileSync(path));
  } catch (error) {
    throw new ProjectError(
      error instanceof CatalogError ? error.message : `${path} cannot be read: ${messageOf(error)}`,
    );
  }
}

/** What a project says of its server. */
export interface Target {
  readonly plugins: Plugins;
  /** Those that are named one by one. */
  readonly named: readonly Plugin[];
  readonly server: ServerFolder | undefined;
}

/** The addons as that server would have them, with what its owner should be told. */
export function applyCatalogs(
  given: readonly Addon[],
  paths: readonly string[],
  { plugins, named, server }: Target,
): { addons: Addon[]; notes: string[]; warnings: string[]; uncatalogued: string[] } {
  expectLastingObjects();
  const cache = userCache();
  const catalogs = paths.map((path) => (cache && cachedCatalog(cache, path)) ?? openCatalog(path));
  const { addons, warnings, selection } = cache
    ? withCachedPatterns(cache, { paths, plugins: plugins.all }, (compile) =>
        withCatalogs(given, catalogs, plugins, compile, cachedSketcher(cache)),
      )
    : withCatalogs(given, catalogs, plugins);
  const hasDirectory = catalogs.some(({ directory }) => directory);
  const unknown = named.filter(({ name }) => name !== SKRIPT && !selection.knows(name));
  const lacking = server?.plugins.filter(({ name, isAddon }) => isAddon && !selection.knows(name)) ?? [];
  return {
    addons,
    notes: [
      ...(server ? describeServer(server, lacking, selection, hasDirectory) : []),
      ...versionNotes(plugins, selection),
    ],
    warnings: [...unknown.map(({ name }) => unknownPlugin(name, selection, hasDirectory)), ...warnings],
    uncatalogued: [...lacking, ...unknown].map(({ name }) => name),
  };
}

const titleOf = ({ name, version }: Plugin): string => (version ? `${name} ${version}` : name);

const GET_DIRECTORY = "`skript syntax add skripthub` gets the syntax of most addons";

function describeServer(
  { path, plugins, hasJars }: ServerFolder,
  lacking: readonly Plugin[],
  selection: Selection,
  hasDirectory: boolean,
): string[] {
  const skript = plugins.find(({ name, version }) => name === SKRIPT && version);
  const others = plugins.filter(({ name }) => name !== SKRIPT);
  const known = others.filter(({ name }) => selection.knows(name));
  const rest = others.length - known.length - lacking.length;
  const found = [...known.map(titleOf), ...(rest > 0 ? [`${rest} plugin${rest > 1 ? "s" : ""} with no syntax`] : [])];
  const version = skript ? `${titleOf(skript)} (by ${skript.evidence})` : "an unknown version of Skript";
  const notes = [`${path} has ${version}${found.length > 0 ? `, with ${listInWords(found)}` : ""}.`];
  if (lacking.length > 0) {
    const remedy = hasDirectory ? "Add one with `skript syntax add FILE`" : GET_DIRECTORY;
    notes.push(`There is no catalog for ${listInWords(lacking.map(titleOf))}, so such syntax is reported. ${remedy}.`);
  }
  if (!hasJars) notes.push("Its jars are missing, so it may have more plugins. Name each with --plugin.");
  if (!skript && selection.chosen.length === 0)
    notes.push("The bundled syntax stands in for Skript's. To get your version's: skript syntax add skript@VERSION");
  return notes;
}

function versionNotes(plugins: Plugins, { chosen }: Selection): string[] {
  const version = plugins.versionOf(SKRIPT);
  if (version === undefined) return [];
  const wanted = compareVersions(version, "2.6") < 0 ? OLDEST_CATALOG : (/^[\d.]*\d/.exec(version)?.[0] ?? version);
  const used = [...new Set(chosen.flatMap((catalog) => skriptVersionOf(catalog) ?? []))];
  const standIn = used.length > 0 ? `the catalog of ${listInWords(used)}` : "the bundled syntax";
  const note = `There is no catalog of Skript ${version}, so ${standIn} stands in.`;
  if (used.some((other) => seriesOf(other) === seriesOf(version))) return [];
  if (used.includes(wanted)) return [note];
  return [`${note} To get ${wanted === OLDEST_CATALOG ? "the nearest" : "it"}: skript syntax add skript@${wanted}`];
}

function unknownPlugin(name: string, selection: Selection, hasDirectory: boolean): string {
  const byCase = new Map(selection.names.map((other) => [other.toLowerCase(), other]));
  const nearest = byCase.get(nearestWord(name.toLowerCase(), byCase.keys()) ?? "");
  const remedy = nearest ? `; did you mean ${nearest}?` : hasDirectory ? "" : `; ${GET_DIRECTORY}`;
  return `no catalog has a plugin named ${name}${remedy}`;
}
