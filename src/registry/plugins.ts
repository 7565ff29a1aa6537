import type { StateHolder } from "../types/state.js";
import { defineState } from "../types/state.js";
import type { Addon } from "./addon.js";

/** A plugin of a server. Skript is one too. */
export interface Plugin {
  readonly name: string;
  readonly version?: string;
}

export const SKRIPT = "Skript";

const partsOf = (version: string): number[] => (/\d+(\.\d+)*/.exec(version)?.[0] ?? "0").split(".").map(Number);

/** Below, at or above zero as `a` is older than, the same as or newer than `b`. `2.10.0-pre1` counts as `2.10`. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [partsOf(a), partsOf(b)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const step = (left[index] ?? 0) - (right[index] ?? 0);
    if (step !== 0) return step;
  }
  return 0;
}

/** `skript-yaml`, `Skript YAML` and `skriptyaml` name one plugin. */
export const pluginKey = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, "");

/** What is known of the plugins of the server that scripts are written for. */
export class Plugins {
  private readonly byKey = new Map<string, Plugin>();
  private readonly answers = new Map<string, Map<string, boolean>>();

  /**
   * @param plugins where one is given twice, the first version counts
   * @param isComplete whether the server is known to have no others
   */
  constructor(
    plugins: readonly Plugin[] = [],
    readonly isComplete = false,
  ) {
    for (const plugin of plugins) {
      if (this.byKey.get(pluginKey(plugin.name))?.version === undefined) this.byKey.set(pluginKey(plugin.name), plugin);
    }
  }

  get all(): Plugin[] {
    return [...this.byKey.values()];
  }

  /** Whether the server is known to have a plugin. */
  has(name: string): boolean {
    return this.byKey.has(pluginKey(name));
  }

  versionOf(name: string): string | undefined {
    return this.byKey.get(pluginKey(name))?.version;
  }

  /** Whether the server is known to have a plugin in a version before this one: `isBefore("Skript", "2.10")`. */
  isBefore(name: string, version: string): boolean {
    // Readers of literals ask this of every stretch of a line.
    const answers = this.answers.get(name) ?? new Map<string, boolean>();
    let answer = answers.get(version);
    if (answer === undefined) {
      const own = this.versionOf(name);
      answer = own !== undefined && compareVersions(own, version) < 0;
      this.answers.set(name, answers.set(version, answer));
    }
    return answer;
  }
}

const target = defineState(() => ({ plugins: new Plugins() }));

/** The plugins of the server that an engine's project names. Where it names none, nothing is known. */
export function pluginsOf(holder: StateHolder): Plugins {
  return holder.state(target).plugins;
}

/** The addon that tells an engine of its server's plugins. */
export function targeting(plugins: Plugins): Addon {
  return {
    name: "server plugins",
    setup(engine) {
      engine.state(target).plugins = plugins;
    },
  };
}
