import * as vscode from "vscode";
import { type DocumentSymbol, DocumentSymbolRequest } from "vscode-languageclient/node";
import { isSavedScript, type Server } from "./server.js";
import { runFile } from "./test-run.js";

const { workspace } = vscode;

const SCRIPTS = "**/*.sk";
/** The command passes over what is switched off or hidden, and installed packages. */
const PASSED_OVER = /(^|\/)([-.]|node_modules\/)/;
/** A file without this has no tests, and need not be opened. The NULs are those of UTF-16. */
const MAY_HAVE_TESTS = /^\W*t\0?e\0?s\0?t/im;
const PAUSE_MS = 400;

const itemsOf = (collection: vscode.TestItemCollection): vscode.TestItem[] =>
  Array.from(collection, ([, item]) => item);

/** The Testing view: an item for each file with tests, and under it one for each test in the server's outline. */
export class TestView implements vscode.Disposable {
  private readonly controller = vscode.tests.createTestController("skript", "Skript");
  private readonly owned: vscode.Disposable;
  private readonly pending = new Map<string, NodeJS.Timeout>();

  constructor(private readonly server: Server) {
    const { controller } = this;
    controller.resolveHandler = controller.refreshHandler = () => this.discover();
    controller.createRunProfile("Run", vscode.TestRunProfileKind.Run, (request, token) => this.run(request, token));
    const watcher = workspace.createFileSystemWatcher(SCRIPTS);
    const edited = (document: vscode.TextDocument): void => {
      if (isSavedScript(document)) this.updateSoon(document.uri);
    };
    this.owned = vscode.Disposable.from(
      controller,
      watcher,
      watcher.onDidCreate((uri) => this.scan(uri)),
      watcher.onDidChange((uri) => this.scan(uri)),
      watcher.onDidDelete((uri) => controller.items.delete(uri.toString())),
      workspace.onDidOpenTextDocument(edited),
      workspace.onDidChangeTextDocument(({ document }) => edited(document)),
    );
    workspace.textDocuments.forEach(edited);
  }

  dispose(): void {
    for (const timer of this.pending.values()) clearTimeout(timer);
    this.owned.dispose();
  }

  private async discover(): Promise<void> {
    const known = itemsOf(this.controller.items).flatMap(({ uri }) => uri ?? []);
    for (const uri of [...known, ...(await workspace.findFiles(SCRIPTS))]) await this.scan(uri);
  }

  /** Looks at a file on disk. */
  private async scan(uri: vscode.Uri): Promise<void> {
    if (this.controller.items.get(uri.toString())) return this.update(uri);
    if (PASSED_OVER.test(workspace.asRelativePath(uri, false))) return;
    const bytes = await workspace.fs.readFile(uri).then(undefined, () => new Uint8Array());
    if (MAY_HAVE_TESTS.test(Buffer.from(bytes).toString("latin1"))) await this.update(uri);
  }

  private updateSoon(uri: vscode.Uri): void {
    const id = uri.toString();
    clearTimeout(this.pending.get(id));
    const update = (): void => {
      this.pending.delete(id);
      void this.update(uri);
    };
    this.pending.set(id, setTimeout(update, PAUSE_MS));
  }

  private async update(uri: vscode.Uri): Promise<void> {
    const { controller, server } = this;
    const id = uri.toString();
    const symbols = await this.testsIn(uri);
    if (symbols.length === 0) return controller.items.delete(id);
    const file = controller.items.get(id) ?? controller.createTestItem(id, workspace.asRelativePath(uri), uri);
    controller.items.add(file);
    const tests = symbols.map(({ name, range }, index) => {
      // An id that has no line in it keeps its result when lines are added above.
      const key = `${name} ${symbols.slice(0, index).filter((other) => other.name === name).length}`;
      const label = /"((?:[^"]|"")+)"/.exec(name)?.[1].replaceAll('""', '"') ?? name;
      const test = file.children.get(key) ?? controller.createTestItem(key, label, uri);
      test.range = server.client.protocol2CodeConverter.asRange(range);
      return test;
    });
    file.children.replace(tests);
  }

  /** A file that is gone or cannot be read has none. */
  private async testsIn(uri: vscode.Uri): Promise<DocumentSymbol[]> {
    try {
      const textDocument = { uri: uri.toString() };
      const outline = await this.server.ask<DocumentSymbol[]>(uri, DocumentSymbolRequest.method, { textDocument });
      return (outline ?? []).filter(({ detail }) => detail === "test");
    } catch (error) {
      this.server.client.warn(`The tests of ${uri.fsPath} cannot be listed.`, error, false);
      return [];
    }
  }

  private async run(request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> {
    const { include, exclude = [] } = request;
    const isIn = (items: readonly vscode.TestItem[], test: vscode.TestItem): boolean =>
      items.some((item) => item === test || item === test.parent);
    const chosenIn = (file: vscode.TestItem): vscode.TestItem[] =>
      itemsOf(file.children).filter((test) => (!include || isIn(include, test)) && !isIn(exclude, test));
    const files = itemsOf(this.controller.items).filter((file) => chosenIn(file).length > 0);
    const run = this.controller.createTestRun(request);
    for (const test of files.flatMap(chosenIn)) run.enqueued(test);
    for (const file of files) {
      if (!file.uri || token.isCancellationRequested) break;
      // Tests are chosen by their lines, which the last keys may have moved.
      await this.update(file.uri);
      await runFile(this.server, file.uri, chosenIn(file), run, token);
    }
    run.end();
  }
}
