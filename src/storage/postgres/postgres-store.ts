import { randomBytes } from "node:crypto";
import type { Client } from "pg";
import type { Batch, Copy, LockStanding, SharedStore } from "../../runtime/stored/shared.js";
import type { Changes, Store, StoredVariable } from "../../runtime/stored/store.js";
import { publicName } from "./address.js";
import { type Connection, connect, unreachable } from "./connection.js";
import { announce, evictAbsent, GRACE, grantedTo, replaceRequests } from "./lock-queue.js";
import { REVISIONS_KEPT, readSince, writeRevision } from "./rows.js";
import { checkVersion, createSchema, hasSchema } from "./schema.js";

const CHANNEL = "skriptkit";
/** The milliseconds for which an engine may hold up all others in the middle of a commit, and more for each change. */
const PATIENCE = 5000;
const PATIENCE_PER_CHANGE = 0.1;

/** Counts no row for a batch that is in already. It waits for a broken session that is still committing that batch. */
const CLAIM_BATCH = `
  INSERT INTO skript_engines VALUES ($1, $2, now())
  ON CONFLICT (id) DO UPDATE SET batch = $2, seen = now() WHERE skript_engines.batch < $2`;

/**
 * Each commit locks the one row of `skript_store` and counts its revision up, which puts all batches in one order. A
 * variable's row has the revision that last wrote it, so one query tells an engine all that it has missed.
 */
class PostgresStore implements SharedStore {
  onNews: (() => void) | undefined = undefined;
  private readonly id = randomBytes(8).readBigInt64BE().toString();
  private connection: Connection | undefined = undefined;
  /** The revision that the copy has. There is none after a break, as the database may have been restored from a backup. */
  private revision: number | undefined = undefined;
  private loaded: Changes = new Map();
  private batches = 0;
  private lastBatch: Batch | undefined = undefined;
  /** The numbers of the requests for locks that the last batch left. */
  private requests: readonly number[] = [];
  private readonly evicted: number[] = [];

  constructor(
    readonly name: string,
    private readonly address: string,
  ) {}

  async open(): Promise<void> {
    try {
      const { client, socket } = await this.connect(true);
      ({ changes: this.loaded, revision: this.revision } = await readSince(client, 0));
      // A program that fails before it has made its engine must still be able to end.
      socket.unref();
    } catch (cause) {
      this.disconnect();
      throw unreachable(this.name, "opened", cause);
    }
  }

  load(): StoredVariable[] {
    const rows = presentIn(this.loaded);
    this.loaded = new Map();
    return rows;
  }

  async save(changes: Changes): Promise<void> {
    await this.exchange({ update: () => undefined }, { size: changes.size, locks: [], resolve: () => changes });
  }

  async exchange(copy: Copy, batch?: Batch): Promise<LockStanding> {
    try {
      const connection = this.connection ?? (await this.connect(false));
      connection.socket.ref();
      // Reading everything takes too long to be done while the others wait.
      if (this.revision === undefined) await this.catchUp(connection.client, copy);
      const granted =
        (batch && (await this.commit(connection, copy, batch))) ?? (await this.poll(connection.client, copy));
      return { granted, evicted: this.evicted.splice(0) };
    } catch (cause) {
      this.disconnect();
      throw unreachable(this.name, "reached", cause);
    }
  }

  async close(): Promise<void> {
    this.onNews = undefined;
    const { client, socket } = this.connection ?? {};
    socket?.ref();
    try {
      if (this.batches > 0) await client?.query("DELETE FROM skript_engines WHERE id = $1", [this.id]);
      if (this.requests.length > 0) await client?.query(`NOTIFY ${CHANNEL}`);
      await client?.end();
    } catch {
      // Nothing is lost: the others clear away the requests of an engine that is gone.
    } finally {
      this.disconnect();
    }
  }

  private async connect(isFirst: boolean): Promise<Connection> {
    this.revision = undefined;
    this.connection = await connect(this.address, (broken) => {
      if (broken !== this.connection?.client) return;
      this.disconnect();
      this.onNews?.();
    });
    const { connection } = this;
    const { client } = connection;
    if (isFirst) await createSchema(client, this.name);
    await checkVersion(client, this.name);
    await announce(client, this.id);
    client.on("notification", ({ payload }) => payload !== this.id && this.onNews?.());
    await client.query(`LISTEN ${CHANNEL}`);
    return connection;
  }

  private disconnect(): void {
    this.connection?.socket.destroy();
    this.connection = undefined;
  }

  private async catchUp(client: Client, copy: Copy): Promise<void> {
    const since = this.revision ?? 0;
    const { changes, revision } = await readSince(client, since);
    if (since > 0 && revision - since >= REVISIONS_KEPT) {
      // Some of the deletions since then may have been forgotten.
      this.revision = undefined;
      return this.catchUp(client, copy);
    }
    copy.update(changes, since === 0);
    this.revision = revision;
  }

  /** The locks are read first, so the rows are at least as new as the release that granted one. */
  private async poll(client: Client, copy: Copy): Promise<number[]> {
    const granted = this.requests.length > 0 ? await grantedTo(client, this.id) : [];
    await this.catchUp(client, copy);
    return granted;
  }

  /** Gives the granted locks, or nothing if an earlier try has committed the batch. */
  private async commit(connection: Connection, copy: Copy, batch: Batch): Promise<number[] | undefined> {
    const { client } = connection;
    if (batch !== this.lastBatch) this.batches++;
    this.lastBatch = batch;
    const patience = Math.round(PATIENCE + batch.size * PATIENCE_PER_CHANGE);
    await client.query(
      `BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = ${patience}`,
    );
    const isNew = (await client.query(CLAIM_BATCH, [this.id, this.batches])).rowCount === 1;
    const granted = isNew ? await this.write(connection, copy, batch) : void (await client.query("ROLLBACK"));
    this.requests = batch.locks.map(({ number }) => number);
    return granted;
  }

  private async write(connection: Connection, copy: Copy, batch: Batch): Promise<number[]> {
    const { client } = connection;
    const newest = Number((await client.query("SELECT revision FROM skript_store FOR UPDATE")).rows[0].revision);
    if (newest !== this.revision) await this.catchUp(client, copy);
    const changes = batch.resolve();
    if (changes.size > 0) await writeRevision(client, newest + 1, changes);
    const hasFreedLocks = await this.updateQueues(connection, batch);
    const granted = batch.locks.length > 0 ? await grantedTo(client, this.id) : [];
    await client.query(changes.size > 0 || hasFreedLocks ? `NOTIFY ${CHANNEL}, '${this.id}'; COMMIT` : "COMMIT");
    copy.update(changes, false);
    this.revision = changes.size > 0 ? newest + 1 : newest;
    return granted;
  }

  /** Says whether a request has left a queue. */
  private async updateQueues({ client, since }: Connection, { locks }: Batch): Promise<boolean> {
    if (locks.length === 0 && this.requests.length === 0) return false;
    const before = new Set(await replaceRequests(client, this.id, locks));
    this.evicted.push(...this.requests.filter((number) => !before.has(number) && !this.evicted.includes(number)));
    for (const { number } of locks) before.delete(number);
    // Whatever cut this engine off may have cut the others off too, so they get their time from now.
    const hasEvicted = performance.now() - since > GRACE && (await evictAbsent(client, this.id));
    return hasEvicted || before.size > 0;
  }
}

const presentIn = (changes: Changes): StoredVariable[] => [...changes.values()].filter((row) => row !== undefined);

/**
 * Opens the store in a PostgreSQL database, and makes its tables if they are missing. Pass it to `createSkript` as
 * `store`. Any number of engines can use one database at once, each through a store of its own.
 * @param address such as `postgres://user:password@host/database`
 * @throws StoreError if the database cannot be reached, or its tables are of a newer format
 */
export async function openPostgresStore(address: string): Promise<Store> {
  const store = new PostgresStore(publicName(address), address);
  await store.open();
  return store;
}

/** The rows, or nothing if the database has no store. It writes nothing. */
export async function peekAtPostgres(address: string): Promise<StoredVariable[] | undefined> {
  const name = publicName(address);
  let connection: Connection | undefined;
  try {
    connection = await connect(address);
    const { client } = connection;
    if (!(await hasSchema(client))) return undefined;
    await checkVersion(client, name);
    return presentIn((await readSince(client, 0)).changes);
  } catch (cause) {
    throw unreachable(name, "opened", cause);
  } finally {
    await connection?.client.end();
  }
}
