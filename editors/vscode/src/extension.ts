import * as vscode from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { provideCatalogs } from "./catalog.js";
import { COMMAND_FILE } from "./command.js";
import { TestView } from "./test-view.js";

let client: LanguageClient | undefined;

export async function activate({ subscriptions }: vscode.ExtensionContext): Promise<void> {
  const { commands, workspace } = vscode;
  const started = new LanguageClient(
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
  client = started;
  const restart = (): Promise<void> => (started.isRunning() ? started.restart() : started.start());
  subscriptions.push(
    commands.registerCommand("skript.restart", restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    provideCatalogs(started),
    new TestView(started),
  );
  await started.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.dispose();
}
