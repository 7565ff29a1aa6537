/**
 * Keeps global variables in SQLite, or in PostgreSQL for several engines at once. It needs Node.
 * @module skriptkit/storage
 */
export { openStore } from "./open.js";
export { openPostgresStore } from "./postgres/postgres-store.js";
export { openSqliteStore } from "./sqlite-store.js";
