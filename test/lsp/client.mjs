// The editor's side of the protocol, for the tests and the benchmark.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";

const COMMAND = join(import.meta.dirname, "../../dist/skript.cjs");

/** Starts `skript lsp --stdio` for an editor that has `folder` open. */
export async function startServer(
  folder,
  { command = COMMAND, flags = [], initializationOptions, answer = null } = {},
) {
  const child = spawn(process.execPath, [command, "lsp", "--stdio", ...flags], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const uriOf = (name) => pathToFileURL(join(folder, name)).href;
  const [messages, published, waiting] = [[], new Map(), new Map()];
  connection.onNotification("window/showMessage", ({ message }) => messages.push(message));
  connection.onRequest("window/showMessageRequest", ({ message }) => messages.push(message) && answer);
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
    published.set(uri, diagnostics);
    waiting.get(uri)?.(diagnostics);
  });
  connection.listen();
  const capabilities = { textDocument: { completion: { completionItem: { snippetSupport: true } } } };
  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: uriOf("."),
    capabilities,
    initializationOptions,
  });
  await connection.sendNotification("initialized", {});

  let version = 0;
  const next = (name) => new Promise((resolve) => waiting.set(uriOf(name), resolve));
  /** Tells of a file, and gives the diagnostics that come of that. */
  const tell = (method, name, { text, ...more }) => {
    const judged = next(name);
    const textDocument = { uri: uriOf(name), languageId: "skript", version: ++version, text };
    connection.sendNotification(`textDocument/${method}`, { textDocument, ...more });
    return judged;
  };
  return {
    connection,
    messages,
    uriOf,
    next,
    last: (name) => published.get(uriOf(name)),
    open: (name, text) => tell("didOpen", name, { text }),
    change: (name, text, range) => tell("didChange", name, { contentChanges: [{ text, range }] }),
    ask: (method, name, params = {}) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, ...params }),
    async stop() {
      const exited = new Promise((resolve) => child.on("exit", resolve));
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      const code = await exited;
      connection.dispose();
      return code;
    },
  };
}
