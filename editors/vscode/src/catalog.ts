import { join } from "node:path";
import * as vscode from "vscode";
import { DidChangeWatchedFilesNotification, FileChangeType } from "vscode-languageclient/node";
import { PROJECT_NOTIFICATION, type ProjectStatus } from "../../../src/lsp/status.js";
import { runCommand } from "./command.js";
import { isSavedScript, type Server } from "./server.js";

const { commands, window, workspace } = vscode;

/** What is proposed for a project that does not tell its version. */
const RECENT_VERSION = "2.16.1";

const [GET, NEVER] = ["Get the Catalog", "Never Ask"];

const settings = (): vscode.WorkspaceConfiguration => workspace.getConfiguration("skript.catalog");

/** The command that gets Skript's catalog, and the offer of it, which is made once for each project that has none. */
export function provideCatalogs(server: Server): vscode.Disposable {
  const offered = new Set<string>();

  async function offer(editor: vscode.TextEditor | undefined): Promise<void> {
    if (!editor || !isSavedScript(editor.document) || !settings().get("offer")) return;
    const project = await server.projectOf(editor.document.uri);
    if (project.hasCatalog || project.fault || offered.has(project.folder)) return;
    offered.add(project.folder);
    const message = "Get Skript's catalog, to check these scripts against exactly what your version has?";
    const answer = await window.showInformationMessage(message, GET, NEVER);
    if (answer === GET) await download(server, project);
    if (answer === NEVER) await settings().update("offer", false, vscode.ConfigurationTarget.Global);
  }

  async function getForActiveFile(): Promise<void> {
    const document = window.activeTextEditor?.document;
    if (document && isSavedScript(document)) await download(server, await server.projectOf(document.uri));
    else void window.showErrorMessage("Open a saved script first: the catalog goes into its project.");
  }

  const consider = (editor = window.activeTextEditor): void =>
    void offer(editor).catch((error) => server.client.error("The catalog could not be offered.", error, false));
  return vscode.Disposable.from(
    commands.registerCommand("skript.getCatalog", getForActiveFile),
    window.onDidChangeActiveTextEditor(consider),
    // The server has the open files only some moments after it has started, and says so by setting their projects up.
    server.client.onNotification(PROJECT_NOTIFICATION, () => consider()),
  );
}

async function download(server: Server, { folder, skriptVersion }: ProjectStatus): Promise<void> {
  const archive = settings().get("archive", "");
  const version = await window.showInputBox({
    title: "Which version of Skript does your server have?",
    prompt: `Its catalog is downloaded from ${archive} into ${join(folder, "syntax")}, and named in skript.config.json.`,
    value: skriptVersion ?? RECENT_VERSION,
    validateInput: (text) => (/^\d[\w.-]*$/.test(text.trim()) ? undefined : `A version looks like ${RECENT_VERSION}.`),
  });
  if (!version) return;
  const title = `Getting the catalog of Skript ${version}`;
  await window.withProgress(
    { title, location: vscode.ProgressLocation.Notification, cancellable: true },
    async (_, token) => {
      try {
        await runCommand(["syntax", "add", `skript@${version.trim()}`, `--archive=${archive}`], folder, token);
      } catch (error) {
        if (!token.isCancellationRequested) void window.showErrorMessage((error as Error).message);
        return;
      }
      // VS Code watches no folder that it does not have open.
      const uri = vscode.Uri.file(join(folder, "skript.config.json")).toString();
      await server.client.sendNotification(DidChangeWatchedFilesNotification.type, {
        changes: [{ uri, type: FileChangeType.Changed }],
      });
      void window.showInformationMessage(`The scripts are now checked against Skript ${version}.`);
    },
  );
}
