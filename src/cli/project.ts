import { nodeHeap } from "../host/heap.js";
import {
  openProjectIn,
  openServerProjectIn,
  type Project,
  type ProjectOptions,
  type ServerProject,
} from "../host/project.js";
import { createSkript, type Skript, type SkriptOptions } from "../loader/skript.js";
import { StoreError } from "../runtime/stored/store.js";
import { messageOf } from "../source/diagnostic.js";
import { UsageError } from "./usage-error.js";

/** The flags that all commands have. */
export interface Flags extends ProjectOptions {
  /** With either of these, an addon is loaded again when its code is saved. */
  readonly watch?: boolean;
  readonly console?: boolean;
  /** Starts the command over with a deeper stack, where that can be done, and gives its exit code. */
  readonly relaunch?: () => Promise<number>;
}

export type { Project };

const MOST_WARNINGS = 10;

const optionsOf = (flags: Flags): ProjectOptions => ({ ...flags, isReloadable: flags.watch || flags.console });

/** The project in the working folder, for running. */
export const openProject = (flags: Flags): Promise<Project> => openProjectIn(".", optionsOf(flags));

/** The project in the working folder, as its server would see it. */
export async function openServerProject(flags: Flags): Promise<ServerProject> {
  const project = await openServerProjectIn(".", optionsOf(flags));
  printWarnings(project.warnings);
  return project;
}

export function printWarnings(warnings: readonly string[]): void {
  const more = warnings.length - MOST_WARNINGS;
  const shown = more > 1 ? [...warnings.slice(0, MOST_WARNINGS), `${more} more entries are skipped`] : warnings;
  for (const warning of shown) process.stderr.write(`warning: ${warning}\n`);
}

export function createEngine({ addons, config }: Project, options: Partial<SkriptOptions> = {}): Skript {
  try {
    return createSkript({ addons, settings: config.settings, heap: nodeHeap(), ...options });
  } catch (error) {
    if (error instanceof StoreError) throw error;
    throw new UsageError(`the addons cannot be registered: ${messageOf(error)}`);
  }
}
