import { createSkript, type Skript, type SkriptOptions } from "../loader/skript.js";
import { type Job, parseFiles, registryFor } from "../loader/structures.js";
import { Project } from "../parser/project.js";
import type { Settled } from "../parser/scope.js";
import { Script } from "../runtime/script.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { readText } from "../source/reader.js";
import type { Declaration } from "../source/symbols.js";
import { Changes } from "./changes.js";
import { Document } from "./document.js";
import { withoutIgnored } from "./ignores.js";
import { isSameName, type NameUse } from "./name-uses.js";

/** The vocabulary that a workspace reads scripts in. */
export type WorkspaceOptions = Pick<SkriptOptions, "addons" | "settings">;

/** What is known of one line without parsing all of its file. */
interface Preview {
  readonly document: Document;
  /** Those of the line. */
  readonly diagnostics: readonly Diagnostic[];
  /** Those of the project. */
  readonly declarations: readonly Declaration[];
}

/** A file, and what came of its last parse. */
interface Entry {
  text: Source["text"];
  decoded?: string;
  lines?: readonly string[];
  script: Script | undefined;
  diagnostics: Diagnostic[];
  /** Whether its elements are kept. They take memory, so they are only once a tool has asked for them. */
  isWalked: boolean;
  document: Document | undefined;
}

/**
 * The files of one project. An edit costs nothing until a question is asked. Then that file is parsed again, and another
 * only if a declaration that it looked up has changed.
 */
export class Workspace {
  private readonly entries = new Map<string, Entry>();
  private readonly project: Project;
  /** The files that must be parsed before the next answer. */
  private readonly stale = new Set<string>();
  /** Whether a file has been deleted since the last answer. */
  private hasLostFiles = false;

  /** An editor asks several things of one line for each key. This is dropped when anything changes. */
  private previewed: { name: string; number: number; line: string; preview: Preview } | undefined = undefined;

  /** @internal */
  constructor(/** @internal */ readonly skript: Skript) {
    this.project = new Project(skript, skript.registries);
  }

  /** The files' names, in the order in which they were added, which is that of loading. */
  get files(): string[] {
    return [...this.entries.keys()];
  }

  /** Adds a file, or gives one a new text. Bytes are decoded as people save them. */
  set(name: string, text: Source["text"]): void {
    const entry = this.entries.get(name);
    if (entry && isSameText(entry.text, text)) return;
    if (entry) Object.assign(entry, { text, decoded: undefined, lines: undefined });
    else this.entries.set(name, { text, script: undefined, diagnostics: [], isWalked: false, document: undefined });
    this.stale.add(name);
    this.previewed = undefined;
  }

  delete(name: string): void {
    this.previewed = undefined;
    if (this.entries.delete(name)) this.hasLostFiles = true;
    this.stale.delete(name);
  }

  /** Makes these the files, in this order. Those that it has already, unchanged and in order, are not parsed again. */
  setAll(sources: readonly Source[]): void {
    const names = new Set(sources.map(({ name }) => name));
    for (const name of this.files) if (!names.has(name)) this.delete(name);
    const { files } = this;
    const firstMoved = sources.findIndex(({ name }, index) => name !== files[index]);
    for (const name of firstMoved < 0 ? [] : files.slice(firstMoved)) this.delete(name);
    for (const { name, text } of sources) this.set(name, text);
  }

  /** The errors and warnings of one file, or of all, in the order of the files and of their lines. */
  diagnostics(name?: string): readonly Diagnostic[] {
    this.update();
    if (name !== undefined) return this.entries.get(name)?.diagnostics ?? [];
    return [...this.entries.values()].flatMap(({ diagnostics }) => diagnostics);
  }

  /** A file's lines and elements. It stands for the file as it is now, and later edits do not change it. */
  document(name: string): Document | undefined {
    return this.entries.has(name) ? this.documents([name])[0] : undefined;
  }

  /** What all files declare. */
  declarations(): Declaration[] {
    this.update();
    return this.project.scripts.flatMap(({ symbols }) => symbols.all());
  }

  /** A file's text as it is now. It is empty for one that is not there or cannot be read. */
  textOf(name: string): string {
    const entry = this.entries.get(name);
    if (entry) entry.decoded ??= readText({ name, text: entry.text }, () => undefined);
    return entry?.decoded ?? "";
  }

  /** The lines of that text. It is the same array for as long as the file does not change. */
  linesOf(name: string): readonly string[] {
    const entry = this.entries.get(name);
    if (entry) entry.lines ??= this.textOf(name).split(/\r\n?|\n/);
    return entry?.lines ?? [];
  }

  /** One of those lines, from 1. */
  lineOf(name: string, number: number): string {
    return this.linesOf(name)[number - 1] ?? "";
  }

  /** @internal Whether a file is in Skript, and not in an addon's own language. */
  isSkript(name: string): boolean {
    return registryFor(this.project, name).language === undefined;
  }

  /**
   * @internal What one line would be with another text. Only the way to it is parsed, and the workspace does not change,
   * so this is quick enough for each key that is typed.
   */
  preview(name: string, number: number, line: string): Preview {
    const last = this.previewed;
    if (last?.name === name && last.number === number && last.line === line) return last.preview;
    const preview = this.parseLine(name, number, line);
    this.previewed = { name, number, line, preview };
    return preview;
  }

  private parseLine(name: string, number: number, line: string): Preview {
    // The other files count only for what they declare, and as last parsed will do.
    if ([...this.entries.values()].some((entry) => !entry.script)) this.update();
    const script = new Script(
      name,
      this.linesOf(name)
        .toSpliced(number - 1, 1, line)
        .join("\n"),
    );
    const scripts = Array.from(this.entries, ([other, entry]) => (other === name ? script : (entry.script as Script)));
    const settled: Settled[] = [];
    const project = new Project(this.skript, this.skript.registries, scripts);
    const { diagnostics } = parseFiles(project, [{ script, focus: number, onSettled: (item) => settled.push(item) }]);
    return {
      document: new Document(script, settled),
      diagnostics: withoutIgnored(
        diagnostics.filter((item) => item.line === number),
        script,
      ),
      declarations: scripts.flatMap(({ symbols }) => symbols.all()),
    };
  }

  /** Every place where the same name is declared or used, with the one that is given. */
  usesOf(use: NameUse): NameUse[] {
    const documents = this.documents(use.reach === "project" ? this.files : [use.span.file]);
    return documents.flatMap(({ names }) => names.filter((other) => isSameName(other, use)));
  }

  private documents(names: readonly string[]): Document[] {
    for (const name of names) {
      const entry = this.entries.get(name);
      if (!entry || entry.isWalked) continue;
      entry.isWalked = true;
      this.stale.add(name);
    }
    this.update();
    return names.flatMap((name) => this.entries.get(name)?.document ?? []);
  }

  /** The stale files are parsed together. If that changes what others depend on, all of those are parsed with them. */
  private update(): void {
    const { stale, project } = this;
    if (stale.size === 0 && !this.hasLostFiles) return;
    this.previewed = undefined;
    const before = project.scripts;
    const added = new Set([...stale].filter((name) => !this.entries.get(name)?.script));
    for (let count = -1; count < stale.size; ) {
      count = stale.size;
      this.parse();
      const changes = new Changes(project, before, added);
      for (const { name } of project.scripts.filter((script) => changes.affect(script))) stale.add(name);
    }
    stale.clear();
    this.hasLostFiles = false;
  }

  private parse(): void {
    const jobs: Job[] = [];
    const readings = new Map<Entry, Settled[]>();
    this.project.scripts = Array.from(this.entries, ([name, entry]) => {
      if (entry.script && !this.stale.has(name)) return entry.script;
      const settled: Settled[] = [];
      const script = new Script(name, entry.text);
      Object.assign(entry, { script, diagnostics: [] });
      if (entry.isWalked) readings.set(entry, settled);
      jobs.push(entry.isWalked ? { script, onSettled: (item) => settled.push(item) } : { script, discardsCode: true });
      return script;
    });
    for (const item of parseFiles(this.project, jobs).diagnostics) this.entries.get(item.file)?.diagnostics.push(item);
    for (const { script } of jobs) {
      const entry = this.entries.get(script.name) as Entry;
      entry.diagnostics = withoutIgnored(entry.diagnostics, script);
    }
    for (const [entry, settled] of readings) entry.document = new Document(entry.script as Script, settled);
  }
}

function isSameText(a: Source["text"], b: Source["text"]): boolean {
  if (typeof a === "string" || typeof b === "string") return a === b;
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/**
 * Makes an empty workspace.
 * @throws PatternError if an addon has a malformed pattern
 */
export function createWorkspace(options: WorkspaceOptions): Workspace {
  return new Workspace(createSkript(options));
}
