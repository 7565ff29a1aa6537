import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { BUILD_ID } from "./build-id.js";

/** All that an entry is derived from. */
export type CacheKey = readonly (string | Uint8Array)[];

const MOST_BYTES = 64 * 2 ** 20;
const CHECKSUM_BYTES = 32;

/** The folder may hold others' files too, and only those with such a name are ever removed. */
const OWN_FILE = /^[\da-f]{64}\.cache(\.\d+)?$/;

function hashOf(parts: CacheKey): Buffer {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest();
}

/** A file of the cache. Neither method throws: what is missing, damaged or cannot be written is just made again. */
export class CacheEntry {
  constructor(
    private readonly folder: string,
    private readonly name: string,
  ) {}

  read(): Buffer | undefined {
    try {
      const bytes = readFileSync(join(this.folder, this.name));
      const content = bytes.subarray(CHECKSUM_BYTES);
      return hashOf([this.name, content]).equals(bytes.subarray(0, CHECKSUM_BYTES)) ? content : undefined;
    } catch {
      return undefined;
    }
  }

  write(content: Uint8Array): void {
    const path = join(this.folder, this.name);
    const draft = `${path}.${process.pid}`;
    try {
      // Compiled addons are run from here, so it is for this user alone.
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      writeFileSync(draft, Buffer.concat([hashOf([this.name, content]), content]), { mode: 0o600 });
      renameSync(draft, path);
    } catch {
      // A draft that is left is trimmed like any entry.
    }
    this.trim();
  }

  /** Removes the oldest entries past the cache's size. */
  private trim(): void {
    try {
      const files = readdirSync(this.folder)
        .filter((name) => OWN_FILE.test(name))
        .map((name) => ({ path: join(this.folder, name), stats: statSync(join(this.folder, name)) }))
        .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
      let total = 0;
      for (const { path, stats } of files) {
        total += stats.size;
        if (total > MOST_BYTES) rmSync(path, { force: true });
      }
    } catch {
      // Another process is trimming it too, or there is no folder.
    }
  }
}

/** Keeps what is slow to derive between runs, under the hash of all that it is derived from. */
export class Cache {
  constructor(
    private readonly folder: string,
    private readonly buildId: string,
  ) {}

  entry(key: CacheKey): CacheEntry {
    return new CacheEntry(this.folder, `${hashOf([this.buildId, ...key]).toString("hex")}.cache`);
  }

  /** The entry's content, which is made and kept if it is not there. */
  get(key: CacheKey, make: () => Buffer): Buffer {
    const entry = this.entry(key);
    const kept = entry.read();
    if (kept) return kept;
    const made = make();
    entry.write(made);
    return made;
  }
}

/** The cache of this user, if there is to be one. */
export function userCache(): Cache | undefined {
  const folder = cacheFolder();
  return folder && BUILD_ID ? new Cache(folder, BUILD_ID) : undefined;
}

function cacheFolder(): string | undefined {
  const { SKRIPTKIT_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (SKRIPTKIT_CACHE) return SKRIPTKIT_CACHE === "off" ? undefined : resolve(SKRIPTKIT_CACHE);
  try {
    const usual = join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
    const parent = [XDG_CACHE_HOME, LOCALAPPDATA, usual].find((path) => path && isAbsolute(path));
    return parent && join(parent, "skriptkit");
  } catch {
    // This user has no home.
    return undefined;
  }
}
