import { DEFAULT_ADDONS } from "../host/addons.js";
import { readConfig } from "../host/config.js";
import { readOutlines } from "../host/outlines.js";
import { main } from "./main.js";
import type { Flags } from "./project.js";

/** Runs the command line from the image. It gives nothing, and does nothing, if the project needs an addon that it lacks. */
export async function runQuickly(args: readonly string[], relaunch?: Flags["relaunch"]): Promise<number | undefined> {
  return needsOtherAddons(args) ? undefined : main(args, relaunch);
}

function needsOtherAddons(args: readonly string[]): boolean {
  try {
    const { addons = [], syntax = [] } = readConfig();
    if (addons.length > 0 || args[0] !== "check") return addons.length > 0;
    const named = args.flatMap((arg, index) =>
      args[index - 1] === "--syntax" ? arg : (/^--syntax=(.+)/.exec(arg)?.[1] ?? []),
    );
    const outlines = [...readOutlines([...syntax, ...named]).values()];
    return outlines.some(({ bundled }) => bundled.some((name) => !DEFAULT_ADDONS.includes(name)));
  } catch {
    // The command reports a bad config or catalog.
    return false;
  }
}
