/**
 * Keeps global variables in an SQLite database. It needs Node and the optional package better-sqlite3.
 * @module skriptkit/storage
 */
export { openSqliteStore } from "./sqlite-store.js";
