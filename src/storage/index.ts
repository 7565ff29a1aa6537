/**
 * Keeps global variables in an SQLite database. It needs Node.
 * @module skriptkit/storage
 */
export { openSqliteStore } from "./sqlite-store.js";
