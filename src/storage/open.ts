import { type Store, type StoredVariable, StoreError } from "../runtime/stored/store.js";
import { publicName } from "./postgres/address.js";
import { openSqliteStore, peekAtSqlite } from "./sqlite-store.js";

/** A mistyped address counts too: as a folder's name it would put its password on the disk and into messages. */
const isAddress = (location: string): boolean => /^([a-z][\w+:-]+:\/\/|postgres(ql)?:)/i.test(location);

const postgres = (): Promise<typeof import("./postgres/postgres-store.js")> => import("./postgres/postgres-store.js");

/**
 * Opens a store as `--data` does: in PostgreSQL for a `postgres://` address, and else in SQLite, in that folder.
 * @throws StoreError if it cannot be opened
 */
export async function openStore(location: string): Promise<Store> {
  return isAddress(location) ? (await postgres()).openPostgresStore(location) : openSqliteStore(location);
}

/** All the rows of a store. It makes nothing and takes no lock, so it works beside running scripts. */
export async function peekAtStore(location: string): Promise<StoredVariable[]> {
  const rows = await (isAddress(location) ? (await postgres()).peekAtPostgres(location) : peekAtSqlite(location));
  if (rows) return rows;
  throw new StoreError(`no variables are stored in ${isAddress(location) ? publicName(location) : location}`);
}
