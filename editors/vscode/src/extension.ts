import * as vscode from "vscode";
import { provideCatalogs } from "./catalog.js";
import { Server } from "./server.js";
import { TestView } from "./test-view.js";

let running: Server | undefined;

export function activate({ subscriptions }: vscode.ExtensionContext): Promise<void> {
  const server = new Server();
  running = server;
  subscriptions.push(
    vscode.commands.registerCommand("skript.restart", () => server.start()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.start()),
    provideCatalogs(server),
    new TestView(server),
  );
  return server.start();
}

export function deactivate(): Promise<void> | undefined {
  return running?.client.dispose();
}
