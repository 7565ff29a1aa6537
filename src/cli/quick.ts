import { readConfig } from "../host/config.js";
import { main } from "./main.js";
import type { Flags } from "./project.js";

/** Runs the command line from the image. It gives nothing, and does nothing, if the project has addons of its own. */
export async function runQuickly(args: readonly string[], relaunch?: Flags["relaunch"]): Promise<number | undefined> {
  return hasOwnAddons() ? undefined : main(args, relaunch);
}

function hasOwnAddons(): boolean {
  try {
    return Boolean(readConfig().addons?.length);
  } catch {
    // The command reports a bad config.
    return false;
  }
}
