import { plainName } from "../runtime/stored/encoding.js";
import { withoutOriginal } from "../runtime/stored/imported.js";
import { isSameRow } from "../runtime/stored/operations.js";
import { type Copy, isShared } from "../runtime/stored/shared.js";
import type { Changes, Store, StoredVariable } from "../runtime/stored/store.js";

export interface Imported {
  /** How many variables were written. */
  readonly count: number;
  /** The names of those that had another value in the store. */
  readonly conflicts: readonly string[];
}

/** Puts rows into a store in one batch. Unless it may overwrite, a conflict makes it write none. */
export async function importRows(
  store: Store,
  rows: readonly StoredVariable[],
  mayOverwrite: boolean,
): Promise<Imported> {
  const present = new Map<string, StoredVariable | undefined>();
  for (const row of store.load()) present.set(row.name, row);
  let result: Imported = { count: 0, conflicts: [] };
  const resolve = (): Changes => {
    const fresh = rows.filter((row) => {
      const old = present.get(row.name);
      return !old || !isSameRow(withoutOriginal(old), withoutOriginal(row));
    });
    const conflicts = fresh.filter(({ name }) => present.get(name)).map(({ name }) => plainName(name));
    const written = conflicts.length === 0 || mayOverwrite ? fresh : [];
    result = { count: written.length, conflicts };
    return new Map(written.map((row) => [row.name, row]));
  };
  // Running engines may set one of these variables at any moment before the commit.
  const copy: Copy = {
    update(changes, isEverything) {
      if (isEverything) present.clear();
      for (const [name, row] of changes) present.set(name, row);
    },
  };
  await (isShared(store) ? store.exchange(copy, { size: rows.length, locks: [], resolve }) : store.save(resolve()));
  return result;
}
