import * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import manifest from "../../package.json" with { type: "json" };
import { ROLES } from "../editor/highlighting.js";
import { Projects, type ServerOptions } from "./projects.js";
import { nameOf } from "./protocol.js";
import { answerRequests } from "./requests.js";

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [" ", "{", "%", "(", "@", "-"], resolveProvider: true },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  hoverProvider: true,
  inlayHintProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  foldingRangeProvider: true,
  documentFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  semanticTokensProvider: { full: true, legend: { tokenTypes: [...ROLES], tokenModifiers: [] } },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Serves an editor over a connection, until that ends. */
export function serve(connection: lsp.Connection, options: ServerOptions = {}): void {
  const documents = new lsp.TextDocuments(TextDocument);
  connection.onInitialize((params) => {
    const projects = new Projects(connection, params, options);
    // `inTurn` logs a failure, and a notification has nobody else to tell.
    const handle = (work: () => unknown): void => void projects.inTurn(work).catch(() => undefined);
    const refresh = (): void => handle(() => projects.refresh());
    documents.onDidChangeContent(({ document }) => {
      const text = document.getText();
      handle(() => projects.change(document.uri, text));
    });
    documents.onDidClose(({ document }) => handle(() => projects.close(document.uri)));
    documents.onDidSave(refresh);
    connection.onDidChangeWatchedFiles(refresh);
    connection.onInitialized(() => watch(connection, params.capabilities, projects, refresh));
    answerRequests(connection, projects, params.capabilities);
    return { capabilities: CAPABILITIES, serverInfo: { name: manifest.name, version: manifest.version } };
  });
  documents.listen(connection);
  connection.listen();
}

/** An editor that cannot watch files has them read again whenever one is opened or saved. */
function watch(
  connection: lsp.Connection,
  { workspace }: lsp.ClientCapabilities,
  projects: Projects,
  refresh: () => void,
): void {
  if (workspace?.didChangeWatchedFiles?.dynamicRegistration) {
    const watchers = [{ globPattern: "**/*" }];
    connection.client.register(lsp.DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
  }
  if (!workspace?.workspaceFolders) return;
  connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
    const [come, gone] = [added, removed].map((folders) => folders.map(({ uri }) => nameOf(uri)));
    projects.folders = [...projects.folders.filter((folder) => !gone.includes(folder)), ...come];
    refresh();
  });
}
