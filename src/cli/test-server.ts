import { catalogsIn, type Project, type ServerProject } from "../host/project.js";
import { ProjectError } from "../host/project-error.js";
import type { Addon } from "../registry/addon.js";
import type { Source } from "../source/line.js";
import { createEngine, type Flags, openServerProject, printWarnings } from "./project.js";

/** Gives the addon with which the lines of some scripts stand in that only the server knows. */
export type StandInMaker = (sources: readonly Source[]) => Addon;

/** Nothing, if the project tells nothing of its server. */
export async function openStandIns({ config, addons }: Project, flags: Flags): Promise<StandInMaker | undefined> {
  const plugins = [...(flags.plugin ?? []), ...(config.plugins ?? [])];
  const hasServer = (flags.server ?? config.server) !== undefined || plugins.length > 0;
  if (!hasServer && catalogsIn(".", config, flags).length === 0) return undefined;
  // No server has `extras`, but a test may well `print` what stands in.
  const extras = addons.map(({ name }) => name).filter((name) => name === "extras");
  const server = await openIfThere({ ...flags, addon: [...(flags.addon ?? []), ...extras] });
  if (!server) return undefined;
  const { standInsFor } = await import("../harness/stand-ins/addon.js");
  return (sources) => standInsFor(sources, addons, server.addons, (own) => createEngine({ config, addons: own }));
}

/** A catalog that only the config names may not have been downloaded yet, and most tests need none. */
async function openIfThere(flags: Flags): Promise<ServerProject | undefined> {
  try {
    return await openServerProject(flags);
  } catch (error) {
    if (!(error instanceof ProjectError) || flags.syntax) throw error;
    printWarnings([`no line can stand in, since ${error.message}`]);
    return undefined;
  }
}
