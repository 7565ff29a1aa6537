import { createInterface } from "node:readline";
import { addonFiles, forgetAddons } from "../host/addons.js";
import { CONFIG_FILE } from "../host/config.js";
import { extensionsRead } from "../host/script-files.js";
import type { Skript } from "../loader/skript.js";
import { isError } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { listInWords } from "../types/names.js";
import { readSources } from "./files.js";
import { createEngine, type Flags, openProject, type Project } from "./project.js";
import { reloadScripts, type Show, tell } from "./reload.js";
import { runUntilStopped } from "./stopping.js";
import { outlasting, POLL_MS, Watcher } from "./watcher.js";

export interface ConsoleOptions {
  readonly paths: readonly string[];
  readonly flags: Flags;
  /** Makes the engine that runs a project, with its store. */
  open(project: Project): Promise<Skript>;
  readonly show: Show;
}

/**
 * Starts the scripts, and takes typed lines until `stop` or the end of the input. A saved script is loaded again. An
 * engine's vocabulary is fixed, so a saved addon or config starts a new engine, which takes the variables over.
 * @returns the exit code that stands for a signal, if one ended it
 */
export async function runConsole(
  project: Project,
  sources: readonly Source[],
  options: ConsoleOptions,
): Promise<number | undefined> {
  const prompt = new Console(project, sources, options);
  try {
    let previous: Skript | undefined;
    for (;;) {
      const skript = await options.open(prompt.project);
      if (previous) handOver(previous, skript);
      let restarts = false;
      const signalCode = await runUntilStopped(skript, async () => {
        restarts = await prompt.serve(skript, previous === undefined);
      });
      if (signalCode !== undefined || !restarts) return signalCode;
      previous = skript;
    }
  } finally {
    prompt.close();
  }
}

class Console {
  private readonly isTyped = process.stdin.isTTY === true;
  private readonly input = createInterface({ input: process.stdin, output: this.isTyped ? process.stderr : undefined });
  private readonly lines = this.input[Symbol.asyncIterator]();
  /** The next line. It stays here until it is obeyed, so that a restart loses none. */
  private line: string | undefined;
  private wake: () => void = () => undefined;
  private readonly scriptWatcher: Watcher;
  private readonly projectWatcher = new Watcher(() => [CONFIG_FILE, ...addonFiles()]);
  /** Whether a saved addon was turned down for errors in the scripts, which a saved script may mend. */
  private isProjectStale = false;
  private statements = 0;
  private isClosed = false;

  constructor(
    public project: Project,
    private sources: readonly Source[],
    private readonly options: ConsoleOptions,
  ) {
    this.scriptWatcher = new Watcher(() => options.paths);
    this.input.once("close", () => {
      this.isClosed = true;
    });
    void this.readLine();
  }

  /** Runs the scripts in an engine, and says whether that ended because `project` needs another. */
  async serve(skript: Skript, isFirst: boolean): Promise<boolean> {
    const prompt = skript.addons.findLast((addon) => addon.openPrompt)?.openPrompt?.(skript);
    const ask = (): void => {
      this.input.setPrompt(`${prompt?.label ?? ""}> `);
      if (this.isTyped && !this.isClosed) this.input.prompt();
    };
    const parsed = skript.parse(this.sources);
    this.options.show(this.sources, parsed.diagnostics);
    if (!isFirst) tell("Reloaded the addons, and started all scripts again.");
    else if (this.isTyped)
      tell(`${prompt ? `${prompt.help}\n` : ""}\`!\` runs a statement, as in \`!print 1 + 1\`, and \`stop\` ends.`);
    skript.start(parsed);
    ask();
    for (;;) {
      if (this.line === undefined) await this.pause();
      const { line } = this;
      if (line === "stop") return false;
      if (await outlasting(() => this.reloadSaved(skript))) return true;
      if (line === undefined) continue;
      void this.readLine();
      if (line.startsWith("!") || (line && !prompt)) this.execute(skript, line.replace(/^!/, ""));
      else if (line) prompt?.enter(line);
      ask();
    }
  }

  close(): void {
    this.input.close();
  }

  private async readLine(): Promise<void> {
    this.line = undefined;
    // The end of the input, or a failure to read it, is as good as `stop`.
    this.line = (await this.lines.next().catch(() => undefined))?.value?.trim() ?? "stop";
    this.wake();
  }

  /** Waits for a line, or until it is time to look at the files. */
  private pause(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
      setTimeout(resolve, POLL_MS).unref();
    });
  }

  /** @returns whether the project has changed, and so needs a new engine */
  private async reloadSaved(skript: Skript): Promise<boolean> {
    const hasNewScripts = this.scriptWatcher.changes().length > 0;
    const hasNewProject = this.projectWatcher.changes().length > 0 || (hasNewScripts && this.isProjectStale);
    if (hasNewProject && (await outlasting(() => this.reopenProject(skript)))) return true;
    if (hasNewProject) tell("Did not reload the addons: the last version goes on running.");
    if (!hasNewScripts) return false;
    const before = this.sources;
    this.sources = readSources(this.options.paths, extensionsRead(this.project.addons));
    await reloadScripts(skript, before, this.sources, this.options.show);
    return false;
  }

  /** Takes the addons as they are now, unless they give the scripts an error that the running ones do not. */
  private async reopenProject(running: Skript): Promise<boolean> {
    forgetAddons();
    const project = await openProject(this.options.flags);
    const sources = readSources(this.options.paths, extensionsRead(project.addons));
    const trial = createEngine(project, { print: () => undefined });
    const errors = trial.parse(sources).diagnostics.filter(isError);
    await trial.close();
    const known = running.parse(sources).diagnostics.filter(isError);
    const added = errors.filter(({ file, line }) => !known.some((item) => item.file === file && item.line === line));
    this.isProjectStale = added.length > 0;
    if (this.isProjectStale) this.options.show(sources, added);
    else [this.project, this.sources] = [project, sources];
    return !this.isProjectStale;
  }

  /** Each statement is a script of its own, so that the next does not end its waits. */
  private execute(skript: Skript, statement: string): void {
    const source = { name: `typed-${++this.statements}`, text: `on load:\n\t${statement}` };
    const parsed = skript.parse([source]);
    this.options.show([...this.sources, source], parsed.diagnostics);
    if (!parsed.diagnostics.some(isError)) skript.start(parsed);
  }
}

/** Copies the variables that no store has restored. An addon's classes are new, so a value goes by its stored form. */
function handOver(from: Skript, to: Skript): void {
  const lost: string[] = [];
  for (const { key, value } of from.variables.entries()) {
    if (to.variables.get(key) !== undefined) continue;
    const restored = restore(value, from, to);
    if (restored === undefined) lost.push(`{${key}}`);
    else to.variables.set(key, restored);
  }
  const names = lost.length > 5 ? [...lost.slice(0, 4), `${lost.length - 4} more`] : lost;
  if (lost.length > 0) tell(`Did not keep ${listInWords(names)}: the new engine cannot restore such a value.`);
}

function restore(value: unknown, { types: from }: Skript, { types: to }: Skript): unknown {
  const type = from.typeOf(value);
  const [write, read] = [type, to.byName(type.name)?.type].map((side) => side?.inherited("serializer"));
  try {
    return write && read?.read(write.write(value, from.environment), to.environment);
  } catch {
    return undefined;
  }
}
