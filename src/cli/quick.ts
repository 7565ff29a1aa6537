import { resolve } from "node:path";
import { BUNDLED_ADDONS, entryPointsOfAddon } from "../host/addons.js";
import { readConfig } from "../host/config.js";
import { main } from "./main.js";
import type { Flags } from "./project.js";

/** Runs the command line from the image. It gives nothing, and does nothing, if the project needs what the image lacks. */
export async function runQuickly(args: readonly string[], relaunch?: Flags["relaunch"]): Promise<number | undefined> {
  return needsLibrary(args) ? undefined : main(args, relaunch);
}

/**
 * An addon must extend the very classes that are running, and the image has its own copy of those. It can hand them to
 * TypeScript that it compiles, but a module that Node imports would get the library's.
 */
function needsLibrary(args: readonly string[]): boolean {
  const valuesOf = (flag: string): string[] =>
    args.flatMap((arg, index) =>
      args[index - 1] === flag ? arg : arg.startsWith(`${flag}=`) ? arg.slice(flag.length + 1) : [],
    );
  const isLinkable = (name: string): boolean => BUNDLED_ADDONS.includes(name) || !!entryPointsOfAddon(resolve(name));
  try {
    const { addons = [], data = [] } = readConfig();
    const mayBePostgres = [data, valuesOf("--data")].flat().some((place) => /:\/\/|^postgres/i.test(place));
    return (mayBePostgres && args[0] === "run") || ![...addons, ...valuesOf("--addon")].every(isLinkable);
  } catch {
    // The command reports a bad config.
    return false;
  }
}
