import type { Client } from "pg";
import { StoreError } from "../../runtime/stored/store.js";
import { tooNew } from "../failures.js";

const SCHEMA_VERSION = 1;
/** The advisory lock under which the tables are made: "Skit" in ASCII. */
const SETUP_LOCK = 0x536b6974;

// A row is keyed by its name's hash, since an index entry cannot be longer than about 2,700 bytes.
const SCHEMA = `
  CREATE TABLE skript_store (version integer NOT NULL, revision bigint NOT NULL);
  INSERT INTO skript_store VALUES (${SCHEMA_VERSION}, 0);
  CREATE TABLE skript_variables (key bytea PRIMARY KEY, name text NOT NULL, type text, value text, revision bigint NOT NULL);
  CREATE INDEX ON skript_variables (revision);
  CREATE TABLE skript_engines (id bigint PRIMARY KEY, batch bigint NOT NULL, seen timestamptz NOT NULL);
  CREATE TABLE skript_locks (
    engine bigint NOT NULL REFERENCES skript_engines ON DELETE CASCADE,
    number bigint NOT NULL,
    name text NOT NULL,
    ticket bigint GENERATED ALWAYS AS IDENTITY,
    PRIMARY KEY (engine, number)
  );`;

export async function hasSchema(client: Client): Promise<boolean> {
  return (
    (await client.query("SELECT FROM pg_class WHERE relname = 'skript_store' AND pg_table_is_visible(oid)"))
      .rowCount !== 0
  );
}

/** Makes the tables if they are missing. Several engines may start on an empty database at once. */
export async function createSchema(client: Client, name: string): Promise<void> {
  if (await hasSchema(client)) return;
  const [{ server_encoding: encoding }] = (await client.query("SHOW server_encoding")).rows;
  if (encoding !== "UTF8" && encoding !== "SQL_ASCII") {
    throw new StoreError(`${name} has the encoding ${encoding}, which cannot hold every text; use a database in UTF8`);
  }
  // Taken outside a transaction, so that the next statement sees the tables of an engine that was first.
  await client.query(`SELECT pg_advisory_lock(${SETUP_LOCK})`);
  if (!(await hasSchema(client))) await client.query(SCHEMA);
  await client.query(`SELECT pg_advisory_unlock(${SETUP_LOCK})`);
}

export async function checkVersion(client: Client, name: string): Promise<void> {
  const [row] = (await client.query<{ version: number }>("SELECT version FROM skript_store")).rows;
  if (!row) throw new StoreError(`${name} is damaged (skript_store is empty), and was left as it is`);
  if (row.version > SCHEMA_VERSION) throw tooNew(name, row.version, SCHEMA_VERSION);
}
