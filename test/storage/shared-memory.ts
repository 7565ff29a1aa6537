import { vi } from "vitest";

/**
 * A shared database in memory, under fake timers. Each step of an exchange takes `delay()` milliseconds, and fails if
 * `fails()` says so: before the commit, or after it, when the engine cannot know.
 */
export function sharedMemory({ delay = () => 1, fails = () => false } = {}) {
  const rows = new Map();
  const stores = new Set();
  const database = {
    isAway: false,
    /** The rows after each commit. */
    history: [],
    /** The number of operations in each. */
    sizes: [],
    json: () => Object.fromEntries(Array.from(rows, ([name, { value }]) => [name, JSON.parse(value)])),
    connect() {
      let committed: unknown;
      const step = async () => {
        await new Promise((resolve) => setTimeout(resolve, delay()));
        if (database.isAway || fails()) throw new Error("the database is away");
      };
      const store = {
        name: "shared",
        onNews: undefined,
        load: () => [...rows.values()],
        close: () => void stores.delete(store),
        async exchange(copy, batch) {
          await step();
          copy.update(new Map(rows), true);
          if (!batch || batch === committed) return { granted: [], evicted: [] };
          const changes = batch.resolve();
          if (fails()) throw new Error("the commit was refused");
          for (const [name, row] of changes) row ? rows.set(name, row) : rows.delete(name);
          committed = batch;
          database.sizes.push(batch.size);
          database.history.push(database.json());
          for (const other of stores) if (other !== store) other.onNews?.();
          await step();
          copy.update(changes, false);
          return { granted: [], evicted: [] };
        },
      };
      stores.add(store);
      return store;
    },
  };
  return database;
}

export const settle = () => vi.advanceTimersByTimeAsync(3000);
