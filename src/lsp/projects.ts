import { type Connection, type InitializeParams, MessageType, ShowMessageNotification } from "vscode-languageserver";
import type { ProjectOptions } from "../host/project.js";
import { type Diagnostic, messageOf, quote } from "../source/diagnostic.js";
import { listInWords } from "../types/names.js";
import { OpenProject } from "./open-project.js";
import { nameOf, toDiagnostic, uriOf } from "./protocol.js";
import { rootOf } from "./roots.js";

export interface ServerOptions extends ProjectOptions {
  /** Whether the addons that a project's config names may be loaded without asking. */
  readonly trust?: boolean;
}

const LOAD = "Load them";

/** The projects of the open files. It keeps them up to date, and tells the editor what it finds in them. */
export class Projects {
  folders: string[];
  private readonly byRoot = new Map<string, OpenProject>();
  private readonly byFile = new Map<string, OpenProject>();
  /** The editor's own spelling of each open file's URI. */
  private readonly uris = new Map<string, string>();
  private readonly published = new Map<string, readonly Diagnostic[]>();
  private readonly told = new Set<string>();
  /** Nothing if the editor has not said, so that the user is asked. */
  private readonly isTrusted: boolean | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private publishing: NodeJS.Timeout | undefined;

  constructor(
    private readonly connection: Connection,
    { workspaceFolders, rootUri, initializationOptions }: InitializeParams,
    private readonly options: ServerOptions,
  ) {
    this.folders = (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map(nameOf);
    const said: unknown = options.trust ?? initializationOptions?.trusted;
    this.isTrusted = typeof said === "boolean" ? said : undefined;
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

  of(uri: string): OpenProject | undefined {
    const name = nameOf(uri);
    return this.byFile.get(name) ?? this.all.find(({ workspace }) => workspace.files.includes(name));
  }

  async change(uri: string, text: string): Promise<void> {
    const name = nameOf(uri);
    const known = this.byFile.get(name);
    const project = known ?? this.open(name);
    this.uris.set(name, uri);
    project.edit(name, text);
    if (known) this.publishSoon();
    else await this.refresh();
  }

  async close(uri: string): Promise<void> {
    const name = nameOf(uri);
    const project = this.byFile.get(name);
    project?.edit(name, undefined);
    this.byFile.delete(name);
    if (project && project.root.scripts === undefined && !project.hasOpenFiles) this.byRoot.delete(JSON.stringify(project.root));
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
    for (const project of this.all) if (await project.refresh()) this.announce(project);
    this.publishSoon();
  }

  private open(name: string): OpenProject {
    const root = rootOf(name, this.folders);
    const key = JSON.stringify(root);
    const project = this.byRoot.get(key) ?? new OpenProject(root, this.options, this.isTrusted === true);
    this.byRoot.set(key, project);
    this.byFile.set(name, project);
    return project;
  }

  private announce(project: OpenProject): void {
    const { connection, told } = this;
    const { status } = project;
    const isNew = (message: string): boolean => told.size < told.add(status.folder + message).size;
    const show = (type: MessageType, message: string): void => {
      if (isNew(message)) void connection.sendNotification(ShowMessageNotification.type, { type, message });
    };
    void connection.sendNotification("skript/project", status);
    for (const note of status.notes) connection.console.info(note);
    if (status.fault) show(MessageType.Error, `${status.fault}\nUntil that is mended, the default addons are used.`);
    if (status.withheld.length === 0) return;
    const named = `${status.folder} names ${listInWords(status.withheld.map(quote))}. Addons are code`;
    if (this.isTrusted === false) show(MessageType.Warning, `${named}, so they are not loaded until you trust the folder.`);
    else if (isNew(named)) {
      const answer = connection.window.showWarningMessage(`${named}: load them only if you trust the folder.`, { title: LOAD });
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

  /** Edits that have piled up are all taken in first. */
  private publishSoon(): void {
    clearTimeout(this.publishing);
    this.publishing = setTimeout(() => this.inTurn(() => this.publish()).catch(() => undefined));
  }

  private publish(): void {
    const { published } = this;
    const owners = new Map(this.all.flatMap((project) => project.workspace.files.map((name) => [name, project] as const)));
    for (const name of new Set([...published.keys(), ...owners.keys()])) {
      const project = owners.get(name);
      const [before, all] = [published.get(name), project?.workspace.diagnostics(name) ?? []];
      // A file that was not parsed again has the very same array.
      if (all === before || (all.length === 0 && !before?.length && !this.byFile.has(name))) continue;
      published.set(name, all);
      const diagnostics = (project?.reported(name) ?? []).map(toDiagnostic);
      void this.connection.sendDiagnostics({ uri: this.uriOf(name), diagnostics });
    }
  }
}
