import { setTimeout as sleep } from "node:timers/promises";
import { AddonError } from "../host/addons.js";
import { ProjectError } from "../host/project-error.js";
import { stampOf } from "../host/script-files.js";
import { UsageError } from "./usage-error.js";

export const POLL_MS = 200;

/**
 * Tells whether files have been saved, made or removed. It polls, since the system's notices miss files that an editor
 * replaces, and do not come at all from the network drives and containers where servers keep their scripts.
 */
export class Watcher {
  private readonly stamps = new Map<string, string>();

  /** @param paths files and folders. It is asked at each look, and a path that is new to it counts as unchanged. */
  constructor(private readonly paths: () => readonly string[]) {
    this.changes();
  }

  /** Those of its paths that have changed since the last look. */
  changes(): string[] {
    return [...new Set(this.paths())].filter((path) => {
      const [before, now] = [this.stamps.get(path), stampOf(path)];
      this.stamps.set(path, now);
      return before !== undefined && before !== now;
    });
  }

  /** Waits for the next change. */
  async next(): Promise<string[]> {
    for (;;) {
      const changes = this.changes();
      if (changes.length > 0) return changes;
      await sleep(POLL_MS);
    }
  }
}

/** Does the work that a change calls for. A file may be half saved, or gone for a moment: that is told, and no more. */
export async function outlasting<T>(work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof ProjectError || error instanceof AddonError)) throw error;
    process.stderr.write(`error: ${error.message}\n`);
    return undefined;
  }
}
