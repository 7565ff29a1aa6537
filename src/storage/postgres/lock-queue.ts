// A lock is a queue of rows, and the lowest ticket holds it. PostgreSQL's own advisory locks would be lost with each
// broken connection. They serve only as a sign of life: an engine's session holds one with the engine's id.
import type { Client } from "pg";
import type { LockRequest } from "../../runtime/stored/shared.js";

/** The milliseconds that an engine has to come back before it loses its place in the queues. */
export const GRACE = 5000;

/** Shared, as the session before this one may not have ended yet. */
export async function announce(client: Client, engine: string): Promise<void> {
  await client.query("SELECT pg_advisory_lock_shared($1)", [engine]);
}

/** Takes out the requests of engines that are gone, and says whether there were any. */
export async function evictAbsent(client: Client, engine: string): Promise<boolean> {
  const { rowCount } = await client.query(
    `DELETE FROM skript_locks USING skript_engines
     WHERE engine = id AND CASE WHEN id <> $1 AND seen < now() - interval '${GRACE} ms' THEN pg_try_advisory_xact_lock(id) END`,
    [engine],
  );
  return rowCount !== 0;
}

/** Makes these the engine's requests, and gives the numbers of those that it had before. */
export async function replaceRequests(
  client: Client,
  engine: string,
  requests: readonly LockRequest[],
): Promise<number[]> {
  const { rows } = await client.query<{ number: string }>(
    `WITH withdrawn AS (DELETE FROM skript_locks WHERE engine = $1 AND number <> ALL ($2::bigint[])),
     added AS (INSERT INTO skript_locks SELECT $1, * FROM unnest($2::bigint[], $3::text[]) ON CONFLICT DO NOTHING)
     SELECT number FROM skript_locks WHERE engine = $1`,
    [engine, requests.map(({ number }) => number), requests.map(({ name }) => name)],
  );
  return rows.map(({ number }) => Number(number));
}

/** The numbers of the engine's requests that are first in their queues. */
export async function grantedTo(client: Client, engine: string): Promise<number[]> {
  const { rows } = await client.query<{ number: string }>(
    `SELECT number FROM skript_locks AS own
     WHERE engine = $1 AND NOT EXISTS (SELECT FROM skript_locks WHERE name = own.name AND ticket < own.ticket)`,
    [engine],
  );
  return rows.map(({ number }) => Number(number));
}
