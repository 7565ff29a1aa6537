import { join, sep } from "node:path";
import { type Connection, type InitializeParams, MessageType, ShowMessageNotification } from "vscode-languageserver";
import { firstImpression, type Judged } from "../editor/first-impression.js";
import type { ProjectOptions } from "../host/project.js";
import { messageOf, quote } from "../source/diagnostic.js";
import { listInWords } from "../types/names.js";
import { OpenProject } from "./open-project.js";
import { nameOf, toDiagnostic, uriOf } from "./protocol.js";
import { rootOf } from "./roots.js";
import { PROJECT_NOTIFICATION } from "./status.js";

export interface ServerOptions extends ProjectOptions {
  /** Whether the addons that a project's config names may be loaded without asking. */
  readonly trust?: boolean;
}

/** Parsing more lines than this on each key would lag. */
const LONG_FILE = 200;
const PAUSE_MS = 300;

const LOAD = "Load them";

/** The projects of the open files. It keeps them up to date, and tells the editor what it finds in them. */
export class Projects {
  folders: string[];
  private readonly byRoot = new Map<string, OpenProject>();
  private readonly byFile = new Map<string, OpenProject>();
  /** The editor's own spelling of each open file's URI. */
  private readonly uris = new Map<string, string>();
  private readonly published = new Map<string, Judged>();
  private readonly told = new Set<string>();
  /** Whether all folders are trusted, or those that are. The user is asked about any of which the editor has not said. */
  private readonly trusted: boolean | readonly string[];
  private queue: Promise<unknown> = Promise.resolve();
  private publishing: NodeJS.Timeout | undefined;
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly connection: Connection,
    { workspaceFolders, rootUri, initializationOptions }: InitializeParams,
    private readonly options: ServerOptions,
  ) {
    this.folders = (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map(nameOf);
    const said: unknown = options.trust ?? initializationOptions?.trusted;
    this.trusted = typeof said === "boolean" ? said : Array.isArray(said) ? said.map(String).map(nameOf) : [];
  }

  get all(): OpenProject[] {
    return [...this.byRoot.values()];
  }

  uriOf(name: string): string {
    return this.uris.get(name) ?? uriOf(name);
  }

  /** Does some work once all that was asked for before is done, as setting a project up takes a while. */
  inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch((error) => this.connection.console.error((error as Error).stack ?? messageOf(error)));
    return result;
  }

  ownerOf(name: string): OpenProject | undefined {
    return this.byFile.get(name) ?? this.all.find(({ workspace }) => workspace.files.includes(name));
  }

  async change(uri: string, text: string): Promise<void> {
    const name = nameOf(uri);
    const known = this.byFile.get(name);
    const project = known ?? this.open(name);
    this.uris.set(name, uri);
    project.edit(name, text);
    if (known) this.judge(name, project);
    else await this.refresh();
  }

  async close(uri: string): Promise<void> {
    const name = nameOf(uri);
    const project = this.byFile.get(name);
    project?.edit(name, undefined);
    this.byFile.delete(name);
    if (project && project.root.scripts === undefined && !project.hasOpenFiles)
      this.byRoot.delete(JSON.stringify(project.root));
    await this.refresh();
  }

  /** Brings in what has changed on disk. A new config can move an open file to another project. */
  async refresh(): Promise<void> {
    for (const [name, project] of this.byFile) {
      if (JSON.stringify(rootOf(name, this.folders)) === JSON.stringify(project.root)) continue;
      this.open(name).edit(name, project.workspace.textOf(name));
      project.edit(name, undefined);
      if (!project.hasOpenFiles) this.byRoot.delete(JSON.stringify(project.root));
    }
    for (const project of this.all) {
      if (!(await project.refresh())) continue;
      this.announce(project);
      this.whenIdle(project.completer.prepare());
    }
    this.publishSoon();
  }

  /** Takes each step once no diagnostics are due, so that a request waits for one step at most. */
  private whenIdle(steps: Iterator<void>): void {
    const step = (): void => {
      if (this.publishing || !steps.next().done) this.whenIdle(steps);
    };
    setTimeout(() => this.inTurn(step).catch(() => undefined), this.publishing ? PAUSE_MS : 0).unref();
  }

  private open(name: string): OpenProject {
    const root = rootOf(name, this.folders);
    const key = JSON.stringify(root);
    const project = this.byRoot.get(key) ?? new OpenProject(root, this.options, this.trusts(root.folder));
    this.byRoot.set(key, project);
    this.byFile.set(name, project);
    return project;
  }

  private trusts(folder: string): boolean {
    const { trusted } = this;
    return typeof trusted === "boolean" ? trusted : trusted.some((top) => join(folder, sep).startsWith(join(top, sep)));
  }

  private announce(project: OpenProject): void {
    const { connection, told } = this;
    const { status } = project;
    const isNew = (message: string): boolean => told.size < told.add(status.folder + message).size;
    const show = (type: MessageType, message: string): void => {
      if (isNew(message)) void connection.sendNotification(ShowMessageNotification.type, { type, message });
    };
    void connection.sendNotification(PROJECT_NOTIFICATION, status);
    for (const note of status.notes) connection.console.info(note);
    if (status.fault) show(MessageType.Error, `${status.fault}\nUntil that is mended, the default addons are used.`);
    if (status.withheld.length === 0) return;
    const named = `${status.folder} names ${listInWords(status.withheld.map(quote))}. Addons are code`;
    if (this.trusted === false)
      show(MessageType.Warning, `${named}, so they are not loaded until you trust the folder.`);
    else if (isNew(named)) {
      const answer = connection.window.showWarningMessage(`${named}: load them only if you trust the folder.`, {
        title: LOAD,
      });
      answer.then(
        (action) => (action?.title === LOAD ? this.inTurn(() => this.trust(project)) : undefined),
        () => undefined,
      );
    }
  }

  private trust(project: OpenProject): Promise<void> {
    project.trust();
    return this.refresh();
  }

  /** Resolves once the diagnostics of the last edit are final. A question about a whole file can wait for that. */
  settled(): Promise<void> {
    return new Promise((resolve) => this.inTurn(() => (this.publishing ? this.waiting.push(resolve) : resolve())));
  }

  /** A long file gets a first impression of the edited line at once, and is parsed when the typing pauses. */
  private judge(name: string, { workspace }: OpenProject): void {
    const before = this.published.get(name);
    const glance = before && before.lines.length > LONG_FILE ? firstImpression(workspace, name, before) : undefined;
    if (glance) this.send(name, glance);
    this.publishSoon(glance ? PAUSE_MS : 0);
  }

  /** Edits that have piled up are all taken in first. */
  private publishSoon(delay = 0): void {
    clearTimeout(this.publishing);
    this.publishing = setTimeout(() => {
      this.publishing = undefined;
      const finish = (): void => {
        for (const resolve of this.waiting.splice(0)) resolve();
      };
      this.inTurn(() => this.publish()).then(finish, finish);
    }, delay);
  }

  private send(name: string, judged: Judged): void {
    this.published.set(name, judged);
    const reported = this.ownerOf(name)?.withoutKnown(name, judged.diagnostics) ?? [];
    void this.connection.sendDiagnostics({ uri: this.uriOf(name), diagnostics: reported.map(toDiagnostic) });
  }

  private publish(): void {
    const { published } = this;
    const gone = new Set(published.keys());
    for (const { workspace } of this.all) {
      for (const name of workspace.files) {
        gone.delete(name);
        const [before, diagnostics] = [published.get(name)?.diagnostics, workspace.diagnostics(name)];
        // A file that was not parsed again has the very same array.
        if (diagnostics === before || (diagnostics.length === 0 && !before?.length && !this.byFile.has(name))) continue;
        this.send(name, { lines: workspace.linesOf(name), diagnostics });
      }
    }
    for (const name of gone) {
      this.send(name, { lines: [], diagnostics: [] });
      published.delete(name);
    }
  }
}
