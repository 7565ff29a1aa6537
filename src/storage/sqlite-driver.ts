import { resolve } from "node:path";
import { noDriver } from "./failures.js";

/** What libsql and `node:sqlite` have in common. */
export interface Connection {
  exec(sql: string): void;
  prepare(sql: string): Statement;
  close(): void;
}

interface Statement {
  all(...parameters: unknown[]): unknown[];
  run(...parameters: unknown[]): unknown;
}

/** Opens a database, and makes it if it is missing. */
export type Driver = (file: string) => Connection;

type Database = new (file: string) => Connection;

/**
 * libsql comes compiled for the common systems. Node's own SQLite stands in elsewhere: it is second because Node 20
 * lacks it, and Node 22 prints a warning when it is loaded.
 */
export async function loadDriver(): Promise<Driver> {
  let Database: Database | undefined;
  try {
    Database = (await import("libsql")).default;
  } catch (cause) {
    Database = (process.getBuiltinModule?.("node:sqlite") as { DatabaseSync: Database } | undefined)?.DatabaseSync;
    if (!Database) throw noDriver(cause);
  }
  // libsql would take a relative path that starts with `file:` or `http:` for an address.
  return (file) => new Database(resolve(file));
}

/** The first column of a query's first row. */
export const scalar = (connection: Connection, sql: string): unknown =>
  Object.values(connection.prepare(sql).all()[0] as object)[0];
