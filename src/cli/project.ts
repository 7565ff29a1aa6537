import { DEFAULT_ADDONS, loadAddon, loadReloadableAddon } from "../host/addons.js";
import { nodeHeap } from "../host/heap.js";
import { createSkript, type Skript, type SkriptOptions } from "../loader/skript.js";
import type { Addon } from "../registry/addon.js";
import { StoreError } from "../runtime/stored/store.js";
import { messageOf } from "../source/diagnostic.js";
import { type Config, readConfig } from "./config.js";
import { UsageError } from "./usage-error.js";

/** The flags that all commands have. */
export interface Flags {
  readonly addon?: readonly string[];
  /** `--no-defaults` makes it false. */
  readonly defaults?: boolean;
  /** With either of these, an addon is loaded again when its code is saved. */
  readonly watch?: boolean;
  readonly console?: boolean;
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
  const load = flags.watch || flags.console ? loadReloadableAddon : loadAddon;
  return { config, addons: await Promise.all(addonNamesOf(flags, config, defaults).map(load)) };
}

/** The addons that the flags and the config ask for, each once. */
export function addonNamesOf(flags: Flags, config: Config, defaults: readonly string[] = DEFAULT_ADDONS): string[] {
  const hasDefaults = flags.defaults !== false && config.defaults !== false;
  return [...new Set([...(hasDefaults ? defaults : []), ...(config.addons ?? []), ...(flags.addon ?? [])])];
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
    return createSkript({ addons, settings: config.settings, heap: nodeHeap(), ...options });
  } catch (error) {
    if (error instanceof StoreError) throw error;
    throw new UsageError(`the addons cannot be registered: ${messageOf(error)}`);
  }
}
