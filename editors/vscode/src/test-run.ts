import { resolve } from "node:path";
import * as vscode from "vscode";
import type { Diagnostic } from "../../../src/source/diagnostic.js";
import { renderDiagnostic } from "../../../src/source/render.js";
import { runCommand } from "./command.js";
import type { Server } from "./server.js";

/** What is used of the output of `skript test --format json`. */
interface Report {
  readonly diagnostics: readonly Diagnostic[];
  readonly tests: readonly {
    readonly line: number;
    readonly status: "passed" | "failed" | "skipped";
    readonly failure?: Diagnostic;
    readonly output: readonly string[];
    readonly duration: number;
  }[];
}

const lineOf = ({ range }: vscode.TestItem): number => (range?.start.line ?? 0) + 1;

/** The output is a terminal, which would obey what a script prints. */
const forTerminal = (text: string): string =>
  `${text}\n`.replace(/(?![\n\t])\p{Cc}/gu, "\uFFFD").replaceAll("\n", "\r\n");

/** Runs some tests of one file, with the rest of its project loaded, and tells `run` how each went. */
export async function runFile(
  server: Server,
  uri: vscode.Uri,
  tests: readonly vscode.TestItem[],
  run: vscode.TestRun,
  token: vscode.CancellationToken,
): Promise<void> {
  if (tests.length === 0) return;
  for (const test of tests) run.started(test);
  try {
    const { folder, scripts, server: home, withheld } = await server.projectOf(uri);
    if (!vscode.workspace.isTrusted || withheld.length > 0)
      throw new Error(`Tests run code, so they need a folder that you trust. This one is ${folder}.`);
    const document = await vscode.workspace.openTextDocument(uri);
    if (document.isDirty && !(await document.save())) throw new Error("The file could not be saved.");
    const places = tests.map((test) => `${uri.fsPath}:${lineOf(test)}`);
    const args = ["test", ...(scripts ? [scripts] : []), ...places, ...(home ? [`--server=${home}`] : [])];
    show(JSON.parse(await runCommand([...args, "--format=json"], folder, token)), folder, tests, run);
  } catch (error) {
    for (const test of tests) {
      if (token.isCancellationRequested) run.skipped(test);
      else run.errored(test, new vscode.TestMessage((error as Error).message));
    }
  }
}

function show(report: Report, folder: string, tests: readonly vscode.TestItem[], run: vscode.TestRun): void {
  for (const item of report.diagnostics) run.appendOutput(forTerminal(renderDiagnostic(item)));
  const errors = report.diagnostics.filter(({ severity }) => severity === "error");
  const messages = (items: readonly Diagnostic[]): vscode.TestMessage[] => items.map((item) => messageOf(item, folder));
  for (const test of tests) {
    const result = report.tests.find(({ line }) => line === lineOf(test));
    for (const text of result?.output ?? []) run.appendOutput(forTerminal(text), undefined, test);
    if (!result) run.errored(test, [new vscode.TestMessage("This test could not be read."), ...messages(errors)]);
    else if (result.status === "passed") run.passed(test, result.duration);
    else if (result.status === "skipped") run.skipped(test);
    else run.failed(test, messages(result.failure ? [result.failure] : errors), result.duration);
  }
}

function messageOf({ file, line, column, message, hint }: Diagnostic, folder: string): vscode.TestMessage {
  const shown = new vscode.TestMessage(hint ? `${message}\n${hint}` : message);
  const position = new vscode.Position(Math.max(line - 1, 0), Math.max(column - 1, 0));
  shown.location = new vscode.Location(vscode.Uri.file(resolve(folder, file)), position);
  return shown;
}
