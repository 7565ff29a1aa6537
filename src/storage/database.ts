import { existsSync, renameSync, rmSync, statSync } from "node:fs";
import type { Changes, StoredVariable } from "../runtime/stored/store.js";
import { damaged, explained, foreign, tooNew } from "./failures.js";
import { type Connection, type Driver, scalar } from "./sqlite-driver.js";

export const FILE_NAME = "variables.db";
export const FORMAT_VERSION = 1;
/** "Skit" in ASCII. */
const APPLICATION_ID = 0x536b6974;

const SCHEMA = `
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT_VERSION};
  CREATE TABLE variables (name TEXT PRIMARY KEY, type TEXT NOT NULL, value TEXT NOT NULL) STRICT, WITHOUT ROWID;`;

/** How many rows cross between SQLite and JavaScript at once, as one JSON text. One by one takes longer. */
const PAGE = 2000;

const READ_PAGE = `
  SELECT json_group_array(json_array(name, type, value)) AS page, max(name) AS last
  FROM (SELECT * FROM variables WHERE name >= ? ORDER BY name LIMIT ${PAGE} OFFSET ?)`;
const WRITE_PAGE = "INSERT OR REPLACE INTO variables SELECT value ->> 0, value ->> 1, value ->> 2 FROM json_each(?)";
const DELETE_PAGE = "DELETE FROM variables WHERE name IN (SELECT value FROM json_each(?))";

/** The file appears whole or not at all, so an empty one is a sign of damage and never of a crash. */
export function createIfMissing(connect: Driver, file: string): void {
  if (existsSync(file)) return;
  const draft = `${file}.new`;
  for (const leftover of [draft, `${file}-journal`]) rmSync(leftover, { force: true });
  const database = connect(draft);
  try {
    database.exec(`BEGIN; ${SCHEMA} COMMIT;`);
  } finally {
    database.close();
  }
  renameSync(draft, file);
}

/** Opens a database that is whole and of a known format. It writes nothing, except to undo a crash's half-made batch. */
export function openDatabase(connect: Driver, file: string): Connection {
  let database: Connection | undefined;
  try {
    if (statSync(file).size === 0) throw damaged(file, "it is empty");
    database = connect(file);
    // With its usual 2 MB of cache, a large batch writes each page many times.
    database.exec("PRAGMA busy_timeout = 5000; PRAGMA cache_size = -64000");
    if (scalar(database, "PRAGMA application_id") !== APPLICATION_ID) throw foreign(file);
    const version = Number(scalar(database, "PRAGMA user_version"));
    if (version > FORMAT_VERSION) throw tooNew(file, version, FORMAT_VERSION);
    if (version < 1) throw damaged(file, "it has no format version");
    if (scalar(database, "PRAGMA quick_check(1)") !== "ok") throw damaged(file, "it fails SQLite's check");
    database.exec("SELECT name, type, value FROM variables WHERE false");
    return database;
  } catch (cause) {
    database?.close();
    throw explained(cause, file, "opened");
  }
}

/** All rows, as they were at one moment. */
export function* readRows(database: Connection, file: string): Iterable<StoredVariable> {
  try {
    database.exec("BEGIN");
    const read = database.prepare(READ_PAGE);
    for (let start: string | null = "", skipped = 0; start !== null; skipped = 1) {
      const [{ page, last }] = read.all(start, skipped) as { page: string; last: string | null }[];
      for (const [name, type, value] of JSON.parse(page)) yield { name, type, value };
      start = last;
    }
  } catch (cause) {
    throw explained(cause, file, "read");
  } finally {
    rollBack(database);
  }
}

/** Makes all these changes, or none. */
export function writeRows(database: Connection, changes: Changes): void {
  try {
    // A reader is met here, before any work is done, and not at the commit.
    database.exec("BEGIN EXCLUSIVE");
    const written: string[][] = [];
    const deleted: string[] = [];
    for (const [name, variable] of changes) {
      if (variable) written.push([name, variable.type, variable.value]);
      else deleted.push(name);
    }
    runInPages(database, WRITE_PAGE, written);
    runInPages(database, DELETE_PAGE, deleted);
    database.exec("COMMIT");
  } catch (cause) {
    rollBack(database);
    throw cause;
  }
}

function runInPages(database: Connection, sql: string, rows: readonly unknown[]): void {
  for (let start = 0; start < rows.length; start += PAGE) {
    database.prepare(sql).run(JSON.stringify(rows.slice(start, start + PAGE)));
  }
}

/** Ends the transaction, if there is one: after some failures SQLite has ended it already. */
export function rollBack(database: Connection): void {
  try {
    database.exec("ROLLBACK");
  } catch {
    // There was none.
  }
}
