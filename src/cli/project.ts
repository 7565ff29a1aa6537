import { DEFAULT_ADDONS, loadAddon } from "../host/addons.js";
import { createSkript, type Skript, type SkriptOptions } from "../loader/skript.js";
import type { Addon } from "../registry/addon.js";
import { StoreError } from "../runtime/stored/store.js";
import { messageOf } from "../source/diagnostic.js";
import { type Config, readConfig } from "./config.js";
import { UsageError } from "./usage-error.js";

/** The flags that all commands have. */
export interface Flags {
  readonly addon?: readonly string[];
  /** Starts the command over with a deeper stack, where that can be done, and gives its exit code. */
  readonly relaunch?: () => Promise<number>;
}

/** What the flags and the config file come to. */
export interface Project {
  readonly config: Config;
  readonly addons: readonly Addon[];
}

export async function openProject(flags: Flags, defaults: readonly string[] = DEFAULT_ADDONS): Promise<Project> {
  const config = readConfig();
  const names = new Set([...defaults, ...(config.addons ?? []), ...(flags.addon ?? [])]);
  return { config, addons: await Promise.all([...names].map(loadAddon)) };
}

/** The endings of the files that the project's addons read. */
export function extensionsOf({ addons }: Project): string[] {
  const of = ({ language, requires = [] }: Addon): string[] => [
    ...(language?.extensions ?? []),
    ...requires.flatMap(of),
  ];
  return [".sk", ...addons.flatMap(of)];
}

export function createEngine({ addons, config }: Project, options: Partial<SkriptOptions> = {}): Skript {
  try {
    return createSkript({ addons, settings: config.settings, ...options });
  } catch (error) {
    if (error instanceof StoreError) throw error;
    throw new UsageError(`the addons cannot be registered: ${messageOf(error)}`);
  }
}
