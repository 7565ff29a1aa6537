import { createInterface } from "node:readline";
import type { Skript } from "../loader/skript.js";
import type { Parsed } from "../loader/structures.js";
import { type Diagnostic, isError, messageOf } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { UsageError } from "./usage-error.js";
import { POLL_MS, stampOf } from "./watch.js";

/** The scripts that a console runs. */
export interface Scripts {
  readonly paths: readonly string[];
  readonly sources: readonly Source[];
  readonly parsed: Parsed;
  /** Reads the files as they are now. */
  read(): Source[];
  /** Prints diagnostics, which are about these sources. */
  show(sources: readonly Source[], diagnostics: readonly Diagnostic[]): void;
}

const tell = (text: string): void => void process.stderr.write(`${text}\n`);
const isSame = (a: Source, b: Source | undefined): boolean =>
  b !== undefined && Buffer.from(a.text).equals(Buffer.from(b.text));

/** Starts the scripts, and takes typed lines until `stop` or the end of the input. A saved file is loaded again. */
export async function runConsole(skript: Skript, scripts: Scripts): Promise<void> {
  const prompt = skript.addons.findLast((addon) => addon.openPrompt)?.openPrompt?.(skript);
  let { sources } = scripts;
  let stamp = stampOf(scripts.paths);
  let statements = 0;

  async function reload(): Promise<void> {
    const before = new Map(sources.map((source) => [source.name, source]));
    const current = scripts.read();
    const changed = current.filter((source) => !isSame(source, before.get(source.name)));
    const gone = [...before.keys()].filter((name) => !current.some((source) => source.name === name));
    sources = current;
    skript.unload(gone);
    for (const name of gone) tell(`Unloaded ${name}.`);
    if (changed.length === 0) return;
    const { diagnostics, scripts: parsed } = await skript.load(changed);
    scripts.show(sources, diagnostics);
    const names = changed.map(({ name }) => name).join(", ");
    tell(parsed[0].isLoaded ? `Reloaded ${names}.` : `Did not reload ${names}: the last version goes on running.`);
  }

  async function reloadIfSaved(): Promise<void> {
    const previous = stamp;
    stamp = stampOf(scripts.paths);
    try {
      if (stamp !== previous) await reload();
    } catch (error) {
      // A file may be half saved, or gone for a moment.
      if (!(error instanceof UsageError)) throw error;
      tell(`error: ${messageOf(error)}`);
    }
  }

  /** Each statement is a script of its own, so that the next does not end its waits. */
  async function execute(statement: string): Promise<void> {
    const source = { name: `typed-${++statements}`, text: `on load:\n\t${statement}` };
    const parsed = skript.parse([source]);
    scripts.show([...sources, source], parsed.diagnostics);
    if (!parsed.diagnostics.some(isError)) skript.start(parsed);
  }

  const isTyped = process.stdin.isTTY === true;
  const lines = createInterface({ input: process.stdin, output: isTyped ? process.stderr : undefined });
  const ask = (): void => {
    lines.setPrompt(`${prompt?.label ?? ""}> `);
    if (isTyped) lines.prompt();
  };
  if (isTyped)
    tell(`${prompt ? `${prompt.help}\n` : ""}\`!\` runs a statement, as in \`!print 1 + 1\`, and \`stop\` ends.`);
  skript.start(scripts.parsed);
  const timer = setInterval(reloadIfSaved, POLL_MS).unref();
  try {
    ask();
    for await (const raw of lines) {
      const line = raw.trim();
      if (line === "stop") break;
      await reloadIfSaved();
      if (line.startsWith("!") || (line && !prompt)) await execute(line.replace(/^!/, ""));
      else if (line) prompt?.enter(line);
      ask();
    }
  } finally {
    clearInterval(timer);
    lines.close();
  }
}
