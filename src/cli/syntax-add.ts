import { existsSync, readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { type Catalog, CatalogError } from "../catalog/catalog.js";
import { readDocumentation } from "../catalog/documentation.js";
import { openCatalog } from "../host/catalogs.js";
import { CONFIG_FILE, readConfig } from "../host/config.js";
import { decode } from "../source/decode.js";
import { messageOf } from "../source/diagnostic.js";
import { saveFile } from "./files.js";
import { countOf } from "./output.js";
import { printWarnings } from "./project.js";
import { UsageError } from "./usage-error.js";

const FOLDER = "syntax";
const TIMEOUT_MS = 60_000;
const MOST_BYTES = 64 << 20;

/** A download of Skript's own catalog. A server has one version of Skript, so a new one takes the old one's place. */
const SKRIPT_CATALOG = /^syntax\/skript-\d[\w.-]*\.json$/;

interface Hosts {
  readonly archive: string;
  readonly hub: string;
}

export default async function add(source: string, hosts: Hosts): Promise<number> {
  const config = readConfig();
  const remote = locate(source, hosts);
  const path = remote?.path ?? (relative(".", source).replaceAll(sep, "/") || ".");
  const catalog = remote ? await download(remote.url, path) : openCatalog(path);
  printWarnings(catalog.warnings);

  const earlier = config.syntax ?? [];
  const replaced = earlier.filter(
    (other) => other !== path && [other, path].every((name) => SKRIPT_CATALOG.test(name)),
  );
  const syntax = [...new Set([...earlier, path])].filter((other) => !replaced.includes(other));
  const indent = existsSync(CONFIG_FILE) ? /^[ \t]+/m.exec(decode(readFileSync(CONFIG_FILE)).text)?.[0] : undefined;
  saveFile(CONFIG_FILE, `${JSON.stringify({ ...config, syntax }, null, indent ?? 2)}\n`);
  const instead = replaced.length > 0 ? `, in place of ${replaced.join(", ")}` : "";
  const { directory, elements } = catalog;
  const size = directory ? countOf(directory.length, "plugin") : countOf(elements.length, "element");
  process.stdout.write(`${path} (${size}) is in ${CONFIG_FILE}${instead}\n`);
  return 0;
}

/** Where a source is downloaded from and to, unless it is on this machine. */
function locate(source: string, { archive, hub }: Hosts): { url: string; path: string } | undefined {
  if (/^https?:\/\//i.test(source)) {
    if (!URL.canParse(source)) throw new UsageError(`${source} is not a URL`);
    const { hostname, pathname } = new URL(source);
    const parts = [hostname, ...pathname.replace(/\.json$/i, "").split("/")].filter(Boolean);
    // Many catalogs are called docs.json, so that name alone would not tell them apart.
    const name = /^(docs|index|syntax)$/i.test(parts.at(-1) ?? "") ? parts.join("-") : parts[parts.length - 1];
    return { url: source, path: `${FOLDER}/${name.replace(/[^\w.-]+|^\./g, "_").slice(-100)}.json` };
  }
  if (existsSync(source)) return undefined;
  if (source.toLowerCase() === "skripthub") return { url: hub, path: `${FOLDER}/skripthub-all-addons.json` };
  const version = /^skript@v?(\d[\w.-]*)$/i.exec(source)?.[1];
  if (!version)
    throw new UsageError(`${source} is no file, folder or URL, no version such as skript@2.16.1, and not skripthub`);
  return { url: `${archive.replace(/\/+$/, "")}/${version}/docs.json`, path: `${FOLDER}/skript-${version}.json` };
}

/** Nothing is saved unless it is a catalog. */
async function download(url: string, path: string): Promise<Catalog> {
  const chunks: Uint8Array[] = [];
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`);
    let size = 0;
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new Error(`it is larger than ${MOST_BYTES >> 20} MB`);
      chunks.push(chunk);
    }
  } catch (error) {
    throw new UsageError(`${url} cannot be downloaded: ${messageOf((error as Error).cause ?? error)}`);
  }
  const bytes = Buffer.concat(chunks);
  try {
    const catalog = readDocumentation(url, bytes);
    saveFile(path, bytes);
    return catalog;
  } catch (error) {
    throw error instanceof CatalogError ? new UsageError(error.message) : error;
  }
}
