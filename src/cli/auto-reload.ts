import type { Skript } from "../loader/skript.js";
import { type Diagnostic, messageOf } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { readSources } from "./files.js";
import { UsageError } from "./usage-error.js";
import { POLL_MS, stampOf } from "./watch.js";

/** Runs until the engine is idle, and meanwhile loads each script that asks for it again when its file is saved. */
export async function idleWithReloads(
  skript: Skript,
  first: readonly Source[],
  show: (sources: readonly Source[], diagnostics: readonly Diagnostic[]) => void,
): Promise<void> {
  const watched = (): string[] => skript.scripts.filter((script) => script.reloadsWhenSaved).map(({ name }) => name);
  const sources = new Map(first.map((source) => [source.name, source]));
  const stamps = new Map(watched().map((name) => [name, stampOf([name])]));

  async function reloadIfSaved(name: string): Promise<void> {
    const stamp = stampOf([name]);
    if (stamp === stamps.get(name)) return;
    stamps.set(name, stamp);
    try {
      const [source] = readSources([name]);
      const { diagnostics, scripts } = await skript.load([source]);
      show([...sources.set(name, source).values()], diagnostics);
      process.stderr.write(
        scripts[0].isLoaded ? `Reloaded ${name}.\n` : `Did not reload ${name}: the last version goes on running.\n`,
      );
    } catch (error) {
      // A file may be gone for a moment.
      if (!(error instanceof UsageError)) throw error;
      process.stderr.write(`error: ${messageOf(error)}\n`);
    }
  }

  const timer = setInterval(() => watched().forEach(reloadIfSaved), POLL_MS).unref();
  try {
    await skript.idle();
  } finally {
    clearInterval(timer);
  }
}
