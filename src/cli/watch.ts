import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Checker } from "./check.js";
import { UsageError } from "./usage-error.js";

export const POLL_MS = 200;

/**
 * Checks again after each change, until the process is ended. It polls, since the system's notices miss files that an
 * editor replaces, and do not come at all from the network drives and containers where servers keep their scripts.
 * @param setup the files from which a checker is made
 */
export async function watch(
  paths: readonly string[],
  setup: () => readonly string[],
  createChecker: () => Promise<Checker>,
): Promise<never> {
  let setupFiles = setup();
  let [setupStamp, stamp] = [stampOf(setupFiles), stampOf(paths)];
  let checker: Checker | undefined = await createChecker();
  checker(paths);
  for (;;) {
    process.stderr.write("Watching for changes. Press Ctrl+C to stop.\n");
    const before = setupStamp + stamp;
    while (stampOf(setupFiles) + stampOf(paths) === before) await sleep(POLL_MS);
    if (stampOf(setupFiles) !== setupStamp) checker = undefined;
    if (process.stdout.isTTY) console.clear();
    try {
      [setupStamp, stamp] = [stampOf(setupFiles), stampOf(paths)];
      setupFiles = setup();
      setupStamp = stampOf(setupFiles);
      checker ??= await createChecker();
      checker(paths);
    } catch (error) {
      // A file may be half saved, or gone for a moment.
      if (!(error instanceof UsageError)) throw error;
      process.stderr.write(`error: ${error.message}\n`);
    }
  }
}

/** A text that changes when a script or a catalog under these paths does. */
export function stampOf(paths: readonly string[]): string {
  const seen = new Set<string>();
  const visit = (path: string, isNamed: boolean): string => {
    try {
      const stats = statSync(path);
      if (!stats.isDirectory())
        return isNamed || !NOT_SOURCE.test(path) ? `${path} ${stats.mtimeMs} ${stats.size}\n` : "";
      const real = realpathSync.native(path);
      if (seen.has(real)) return "";
      seen.add(real);
      const names = readdirSync(path).filter((name) => !/^[-.]|^node_modules$/.test(name));
      return names.map((name) => visit(join(path, name), false)).join("");
    } catch {
      return "";
    }
  };
  return paths.map((path) => visit(path, true)).join("");
}

/** Files that change all the time beside the scripts, such as a log of this very command. */
const NOT_SOURCE = /(\.(log|txt|csv|db|sqlite|tmp|swp)|~)$/i;
