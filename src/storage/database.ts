import { existsSync, renameSync, rmSync, statSync } from "node:fs";
import type Sqlite from "better-sqlite3";
import type { StoredVariable } from "../runtime/stored/store.js";
import { damaged, explained, foreign, noDriver, tooNew } from "./failures.js";

export const FILE_NAME = "variables.db";
export const FORMAT_VERSION = 1;
/** "Skit" in ASCII. */
const APPLICATION_ID = 0x536b6974;

const SCHEMA = `
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT_VERSION};
  CREATE TABLE variables (name TEXT PRIMARY KEY, type TEXT NOT NULL, value TEXT NOT NULL) STRICT, WITHOUT ROWID;`;

export type Driver = typeof Sqlite;

export async function loadDriver(): Promise<Driver> {
  try {
    const { default: Database } = await import("better-sqlite3");
    // Its compiled half is loaded only with the first database.
    new Database(":memory:").close();
    return Database;
  } catch (cause) {
    throw noDriver(cause);
  }
}

/** The file appears whole or not at all, so an empty one is a sign of damage and never of a crash. */
export function createIfMissing(Database: Driver, file: string): void {
  if (existsSync(file)) return;
  const draft = `${file}.new`;
  for (const leftover of [draft, `${file}-journal`]) rmSync(leftover, { force: true });
  const database = new Database(draft);
  try {
    database.exec(`BEGIN; ${SCHEMA} COMMIT;`);
  } finally {
    database.close();
  }
  renameSync(draft, file);
}

/** Opens a database that is whole and of a known format. It writes nothing, except to undo a crash's half-made batch. */
export function openDatabase(Database: Driver, file: string): Sqlite.Database {
  let database: Sqlite.Database | undefined;
  try {
    if (statSync(file).size === 0) throw damaged(file, "it is empty");
    database = new Database(file, { fileMustExist: true });
    if (database.pragma("application_id", { simple: true }) !== APPLICATION_ID) throw foreign(file);
    const version = Number(database.pragma("user_version", { simple: true }));
    if (version > FORMAT_VERSION) throw tooNew(file, version, FORMAT_VERSION);
    if (version < 1) throw damaged(file, "it has no format version");
    if (database.pragma("quick_check(1)", { simple: true }) !== "ok") throw damaged(file, "it fails SQLite's check");
    return database;
  } catch (cause) {
    database?.close();
    throw explained(cause, file, "opened");
  }
}

export function* readRows(database: Sqlite.Database): Iterable<StoredVariable> {
  try {
    const rows = database.prepare<[], [string, string, string]>("SELECT name, type, value FROM variables").raw();
    for (const [name, type, value] of rows.iterate()) yield { name, type, value };
  } catch (cause) {
    throw explained(cause, database.name, "read");
  }
}
