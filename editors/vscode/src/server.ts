import * as vscode from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { PROJECT_REQUEST, type ProjectStatus } from "../../../src/lsp/status.js";
import { COMMAND_FILE } from "./command.js";

const { workspace } = vscode;

export const isSavedScript = ({ languageId, uri }: vscode.TextDocument): boolean =>
  languageId === "skript" && uri.scheme === "file";

/** The language server. What is asked of it while it starts waits for that. */
export class Server {
  readonly client = new LanguageClient(
    "skript",
    "Skript",
    // A module is run by the Node that is inside VS Code.
    { module: COMMAND_FILE, args: ["lsp"], transport: TransportKind.stdio },
    {
      documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "skript" })),
      // An empty window counts as trusted, but that says nothing of the folder that a lone file is in.
      initializationOptions: () => ({
        trusted: workspace.isTrusted && (workspace.workspaceFolders ?? []).map(({ uri }) => uri.toString()),
      }),
    },
  );
  private started: Promise<void> = Promise.resolve();

  /** Starts it, or starts it again. */
  start(): Promise<void> {
    const { client } = this;
    // A server that is busy is not waited for. The client ends its process, and reports a failure to start.
    const stop = (): Promise<void> | undefined =>
      client.isRunning() ? client.stop().catch(() => undefined) : undefined;
    this.started = this.started.then(stop, stop).then(() => client.start());
    return this.started;
  }

  /** Asks about a file. It is opened, out of sight, as only then is it in a project. */
  async ask<Answer>(uri: vscode.Uri, method: string, params: object): Promise<Answer | null> {
    await workspace.openTextDocument(uri);
    await this.started;
    return this.client.sendRequest<Answer | null>(method, params);
  }

  async projectOf(uri: vscode.Uri): Promise<ProjectStatus> {
    const status = await this.ask<ProjectStatus>(uri, PROJECT_REQUEST, { uri: uri.toString() });
    if (!status) throw new Error(`${uri.fsPath} is not open as a Skript file`);
    return status;
  }
}
