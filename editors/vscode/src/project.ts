import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { PROJECT_REQUEST, type ProjectStatus } from "../../../src/lsp/status.js";

export const isSavedScript = ({ languageId, uri }: vscode.TextDocument): boolean =>
  languageId === "skript" && uri.scheme === "file";

/** The project that the server has put a file in. The file is opened, out of sight, as only then does it have one. */
export async function projectOf(client: LanguageClient, uri: vscode.Uri): Promise<ProjectStatus> {
  await vscode.workspace.openTextDocument(uri);
  const status = await client.sendRequest<ProjectStatus | null>(PROJECT_REQUEST, { uri: uri.toString() });
  if (!status) throw new Error(`${uri.fsPath} is not open as a Skript file`);
  return status;
}
