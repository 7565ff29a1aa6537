import { readConfig } from "./config.js";
import { main } from "./main.js";

/** Runs the command line from the image. It gives nothing, and does nothing, if the project has addons of its own. */
export async function runQuickly(args: readonly string[]): Promise<number | undefined> {
  return hasOwnAddons() ? undefined : main(args);
}

function hasOwnAddons(): boolean {
  try {
    return Boolean(readConfig().addons?.length);
  } catch {
    // The command reports a bad config.
    return false;
  }
}
