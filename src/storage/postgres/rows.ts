import type { Client } from "pg";
import type { Changes, StoredVariable } from "../../runtime/stored/store.js";

/** For how many revisions a deleted variable leaves a row, by which the other engines learn of it. */
export const REVISIONS_KEPT = 10_000;
const PURGE_EVERY = 1000;
/** How many rows one statement writes. */
const CHUNK = 5000;

/** The rows that have changed after a revision, as they were at one moment, and the revision of that moment. */
export async function readSince(client: Client, since: number): Promise<{ changes: Changes; revision: number }> {
  const { rows } = await client.query<[string, string | null, string | null, string]>({
    text: "SELECT name, type, value, revision FROM skript_variables WHERE revision > $1",
    values: [since],
    rowMode: "array",
  });
  const changes = new Map<string, StoredVariable | undefined>();
  let revision = since;
  for (const [name, type, value, written] of rows) {
    changes.set(name, type === null || value === null ? undefined : { name, type, value });
    revision = Math.max(revision, Number(written));
  }
  return { changes, revision };
}

const WRITE = `
  WITH counted AS (UPDATE skript_store SET revision = $2)
  INSERT INTO skript_variables
  SELECT sha256(convert_to(name, 'UTF8')), name, type, value, $2
  FROM json_to_recordset($1) AS given (name text, type text, value text)
  ON CONFLICT (key) DO UPDATE SET type = excluded.type, value = excluded.value, revision = excluded.revision`;

/** Writes the next revision, within a transaction that has locked the row of `skript_store`. */
export async function writeRevision(client: Client, revision: number, changes: Changes): Promise<void> {
  const rows = Array.from(changes, ([name, row]) => ({ name, type: row?.type, value: row?.value }));
  for (let start = 0; start < rows.length; start += CHUNK) {
    await client.query(WRITE, [JSON.stringify(rows.slice(start, start + CHUNK)), revision]);
  }
  if (revision % PURGE_EVERY !== 0) return;
  const end = revision - REVISIONS_KEPT;
  await client.query("DELETE FROM skript_variables WHERE value IS NULL AND revision BETWEEN $1 AND $2", [
    end - PURGE_EVERY,
    end,
  ]);
}
