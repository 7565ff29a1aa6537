import type { Skript } from "../loader/skript.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { readSources } from "./files.js";
import { outlasting, POLL_MS, Watcher } from "./watcher.js";

/** Prints diagnostics, which are about these sources. */
export type Show = (sources: readonly Source[], diagnostics: readonly Diagnostic[]) => void;

export const tell = (text: string): void => void process.stderr.write(`${text}\n`);

const isSame = (a: Source, b: Source | undefined): boolean =>
  b !== undefined && Buffer.from(a.text).equals(Buffer.from(b.text));

/** Brings an engine from one state of its files to the next: what is gone is unloaded, and what differs is loaded. */
export async function reloadScripts(
  skript: Skript,
  before: readonly Source[],
  now: readonly Source[],
  show: Show,
): Promise<void> {
  const old = new Map(before.map((source) => [source.name, source]));
  const changed = now.filter((source) => !isSame(source, old.get(source.name)));
  const gone = [...old.keys()].filter((name) => !now.some((source) => source.name === name));
  skript.unload(gone);
  for (const name of gone) tell(`Unloaded ${name}.`);
  if (changed.length === 0) return;
  const { diagnostics, scripts } = await skript.load(changed);
  show(now, diagnostics);
  const names = changed.map(({ name }) => name).join(", ");
  tell(scripts[0].isLoaded ? `Reloaded ${names}.` : `Did not reload ${names}: the last version goes on running.`);
}

/** Runs until the engine is idle, and meanwhile loads each script that asks for it again when its file is saved. */
export async function idleWithReloads(skript: Skript, first: readonly Source[], show: Show): Promise<void> {
  let sources = first;
  const watcher = new Watcher(() => skript.scripts.filter((script) => script.reloadsWhenSaved).map(({ name }) => name));
  const reloadSaved = (): Promise<void> => {
    const [before, saved] = [sources, watcher.changes()];
    if (saved.length === 0) return Promise.resolve();
    sources = before.map((source) => (saved.includes(source.name) ? readSources([source.name])[0] : source));
    return reloadScripts(skript, before, sources, show);
  };
  const timer = setInterval(() => outlasting(reloadSaved), POLL_MS).unref();
  try {
    await skript.idle();
  } finally {
    clearInterval(timer);
  }
}
