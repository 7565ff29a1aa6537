import { DEFAULT_ADDONS } from "../host/addons.js";
import { readConfig } from "./config.js";
import { type Flags, openProject, type Project } from "./project.js";

export interface ServerFlags extends Flags {
  readonly syntax?: readonly string[];
}

export const catalogsOf = ({ syntax = [] }: ServerFlags): string[] => [
  ...new Set([...(readConfig().syntax ?? []), ...syntax]),
];

/** The project as the server that its catalogs describe would see it, if it has any. No server has `extras`. */
export async function openServerProject(flags: ServerFlags): Promise<Project> {
  const paths = catalogsOf(flags);
  if (paths.length === 0) return openProject(flags);
  const { applyCatalogs } = await import("./catalogs.js");
  const defaults = DEFAULT_ADDONS.filter((name) => name !== "extras");
  return applyCatalogs(await openProject(flags, defaults), paths);
}
