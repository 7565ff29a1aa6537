import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type Sqlite from "better-sqlite3";
import type { Store, StoredVariable } from "../runtime/stored/store.js";
import { createIfMissing, type Driver, FILE_NAME, loadDriver, openDatabase, readRows } from "./database.js";
import { codeOf, explained, inUse } from "./failures.js";

class SqliteStore implements Store {
  readonly name: string;
  private readonly put: Sqlite.Statement<[string, string, string]>;
  private readonly remove: Sqlite.Statement<[string]>;

  constructor(
    private readonly database: Sqlite.Database,
    private readonly lock: Sqlite.Database,
  ) {
    this.name = database.name;
    this.put = database.prepare("INSERT OR REPLACE INTO variables VALUES (?, ?, ?)");
    this.remove = database.prepare("DELETE FROM variables WHERE name = ?");
  }

  load(): Iterable<StoredVariable> {
    return readRows(this.database);
  }

  save(changes: ReadonlyMap<string, StoredVariable | undefined>): void {
    try {
      this.database.transaction(() => {
        for (const [name, variable] of changes) {
          if (variable) this.put.run(name, variable.type, variable.value);
          else this.remove.run(name);
        }
      })();
    } catch (cause) {
      throw explained(cause, this.name, "written");
    }
  }

  close(): void {
    this.database.close();
    this.lock.close();
  }
}

/**
 * Opens the store in a folder, and makes both if they are missing. Pass it to `createSkript` as `store`.
 * @throws StoreError if the folder is in use, or its database is damaged or of a newer format
 */
export async function openSqliteStore(folder: string): Promise<Store> {
  const Database = await loadDriver();
  const file = join(folder, FILE_NAME);
  let lock: Sqlite.Database | undefined;
  let database: Sqlite.Database | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    lock = lockFolder(Database, folder);
    createIfMissing(Database, file);
    database = openDatabase(Database, file);
    return new SqliteStore(database, lock);
  } catch (cause) {
    database?.close();
    lock?.close();
    throw explained(cause, file, "opened");
  }
}

/**
 * Holds a transaction open on an empty database. The system drops that lock however the process ends, so it is never
 * stale, and the variables themselves stay open to readers and backups.
 */
function lockFolder(Database: Driver, folder: string): Sqlite.Database {
  const file = join(folder, "variables.lock");
  let lock: Sqlite.Database | undefined;
  try {
    lock = new Database(file, { timeout: 100 });
    return lock.exec("PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
  } catch (cause) {
    lock?.close();
    throw codeOf(cause) === "SQLITE_BUSY" ? inUse(folder) : explained(cause, file, "opened");
  }
}
