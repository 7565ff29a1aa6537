import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Changes, Store, StoredVariable } from "../runtime/stored/store.js";
import { createIfMissing, FILE_NAME, openDatabase, readRows, rollBack, writeRows } from "./database.js";
import { explained, inUse, isBusy } from "./failures.js";
import { type Connection, type Driver, loadDriver } from "./sqlite-driver.js";

/** For how many milliseconds a save waits for a reader. Scripts wait with it, so a longer read is met by trying later. */
const PATIENCE = 10;

class SqliteStore implements Store {
  constructor(
    readonly name: string,
    private readonly database: Connection,
    private readonly lock: Connection,
  ) {}

  load(): Iterable<StoredVariable> {
    return readRows(this.database, this.name);
  }

  save(changes: Changes): void {
    try {
      this.database.exec(`PRAGMA busy_timeout = ${PATIENCE}`);
      writeRows(this.database, changes);
    } catch (cause) {
      throw explained(cause, this.name, "written");
    }
  }

  close(): void {
    this.database.close();
    unlock(this.lock);
  }
}

/**
 * Opens the store in a folder, and makes both if they are missing. Pass it to `createSkript` as `store`.
 * @throws StoreError if the folder is in use, or its database is damaged or of a newer format
 */
export async function openSqliteStore(folder: string): Promise<Store> {
  const connect = await loadDriver();
  const file = join(folder, FILE_NAME);
  let lock: Connection | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    lock = lockFolder(connect, folder);
    createIfMissing(connect, file);
    return new SqliteStore(file, openDatabase(connect, file), lock);
  } catch (cause) {
    if (lock) unlock(lock);
    throw explained(cause, file, "opened");
  }
}

/** The rows, or nothing if the folder has no store. */
export async function peekAtSqlite(folder: string): Promise<StoredVariable[] | undefined> {
  const file = join(folder, FILE_NAME);
  if (!existsSync(file)) return undefined;
  const database = openDatabase(await loadDriver(), file);
  try {
    return [...readRows(database, file)];
  } finally {
    database.close();
  }
}

/**
 * Holds a transaction open on an empty database. The system drops that lock however the process ends, so it is never
 * stale, and the variables themselves stay open to readers and backups.
 */
function lockFolder(connect: Driver, folder: string): Connection {
  const file = join(folder, "variables.lock");
  let lock: Connection | undefined;
  try {
    lock = connect(file);
    lock.exec("PRAGMA busy_timeout = 100; PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
    return lock;
  } catch (cause) {
    lock?.close();
    throw isBusy(cause) ? inUse(folder) : explained(cause, file, "opened");
  }
}

/** libsql may keep a closed connection until it is collected, so the transaction is ended by hand. */
function unlock(lock: Connection): void {
  rollBack(lock);
  lock.close();
}
