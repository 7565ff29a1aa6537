import { existsSync, renameSync, rmSync, statSync } from "node:fs";
import type { Changes, StoredVariable } from "../runtime/stored/store.js";
import { damaged, explained, foreign, tooNew } from "./failures.js";
import { type Connection, type Driver, type Statement, scalar } from "./sqlite-driver.js";

export const FILE_NAME = "variables.db";
export const FORMAT_VERSION = 1;
/** "Skit" in ASCII. */
const APPLICATION_ID = 0x536b6974;

const SCHEMA = `
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT_VERSION};
  CREATE TABLE variables (name TEXT PRIMARY KEY, type TEXT NOT NULL, value TEXT NOT NULL) STRICT, WITHOUT ROWID;`;

/** How many rows cross between SQLite and JavaScript at once, as one JSON text. One by one takes several times as long. */
const PAGE = 2000;
/** How many rows one statement writes. */
const GROUP = 100;

const READ_PAGE = `
  SELECT json_group_array(json_array(name, type, value)) AS page, max(name) AS last
  FROM (SELECT * FROM variables WHERE name >= ? ORDER BY name LIMIT ${PAGE} OFFSET ?)`;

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
    database.exec("PRAGMA busy_timeout = 5000");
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
    const [written, deleted]: string[][] = [[], []];
    for (const [name, variable] of changes) {
      if (variable) written.push(name, variable.type, variable.value);
      else deleted.push(name);
    }
    runInGroups(database, written, 3, (marks) => `INSERT OR REPLACE INTO variables VALUES ${marks}`);
    runInGroups(database, deleted, 1, (marks) => `DELETE FROM variables WHERE name IN (${marks})`);
    database.exec("COMMIT");
  } catch (cause) {
    rollBack(database);
    throw cause;
  }
}

/** Runs a statement for many rows at a time, of `width` values each. A call costs far more than a row does. */
function runInGroups(
  database: Connection,
  values: readonly string[],
  width: number,
  sql: (marks: string) => string,
): void {
  const marks = (count: number, mark: string): string => Array(count).fill(mark).join();
  const prepare = (size: number): Statement => database.prepare(sql(marks(size / width, `(${marks(width, "?")})`)));
  const size = GROUP * width;
  const full = values.length >= size ? prepare(size) : undefined;
  for (let start = 0; start < values.length; start += size) {
    const group = values.slice(start, start + size);
    (full && group.length === size ? full : prepare(group.length)).run(...group);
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
