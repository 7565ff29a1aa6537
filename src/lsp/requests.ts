import * as lsp from "vscode-languageserver";
import type { Completion } from "../editor/completion/ranking.js";
import { formatScript } from "../editor/format.js";
import { highlights } from "../editor/highlighting.js";
import { descriptionOf, hover } from "../editor/hover.js";
import { definitions, nameAt, RenameError, references, rename } from "../editor/navigation.js";
import { folds, outline } from "../editor/outline.js";
import { inlayHints, signatureHelp } from "../editor/signatures.js";
import type { Span } from "../source/diagnostic.js";
import type { Document } from "../workspace/document.js";
import type { OpenProject } from "./open-project.js";
import type { Projects } from "./projects.js";
import * as protocol from "./protocol.js";
import { PROJECT_REQUEST } from "./status.js";

const { nameOf, toCursor, toEdit, toRange } = protocol;

type About = { readonly textDocument: lsp.TextDocumentIdentifier };

/** Answers each of the protocol's questions with the editor function of the same name. */
export function answerRequests(connection: lsp.Connection, projects: Projects, client: lsp.ClientCapabilities): void {
  /** The answer about a file that is in no project is nothing. */
  const about =
    <Params extends About, Result>(
      answer: (project: OpenProject, params: Params) => Result | undefined | Promise<Result | undefined>,
    ) =>
    (params: Params): Promise<Result | null> =>
      projects.inTurn(async () => {
        const project = projects.ownerOf(nameOf(params.textDocument.uri));
        return (project && (await answer(project, params))) ?? null;
      });
  /** An editor asks these after every key, and they need the whole file parsed. */
  const onceSettled =
    <Params, Result>(answer: (params: Params) => Promise<Result>) =>
    (params: Params): Promise<Result> =>
      projects.settled().then(() => answer(params));
  const aboutDocument = <Result>(answer: (document: Document, project: OpenProject) => Result) =>
    onceSettled(
      about((project, { textDocument }: About) => {
        const document = project.workspace.document(nameOf(textDocument.uri));
        return document && answer(document, project);
      }),
    );
  const toLocation = (span: Span): lsp.Location => ({ uri: projects.uriOf(span.file), range: toRange(span) });

  connection.onRequest(PROJECT_REQUEST, (textDocument: lsp.TextDocumentIdentifier) =>
    about(({ status }) => status)({ textDocument }),
  );

  let offered: { project: OpenProject; items: readonly Completion[] } | undefined;
  const hasSnippets = client.textDocument?.completion?.completionItem?.snippetSupport === true;
  connection.onCompletion(
    about((project, params) => {
      const { span, items } = project.completer.at(toCursor(params));
      const typed = project.workspace.lineOf(span.file, span.line).slice(span.column - 1, span.endColumn - 1);
      offered = { project, items };
      return {
        isIncomplete: true,
        items: items.map((item, index) => protocol.toCompletion(item, index, span, typed, hasSnippets)),
      };
    }),
  );
  connection.onCompletionResolve(async (item) => {
    const { project, items } = offered ?? {};
    const { rule, label } = items?.[item.data as number] ?? {};
    const description = rule && label === item.label && descriptionOf(rule, await project?.comments.reader());
    return description
      ? { ...item, documentation: { kind: lsp.MarkupKind.Markdown, value: protocol.toMarkdown(description) } }
      : item;
  });
  connection.onHover(
    about(async ({ workspace, comments }, params) => {
      const found = hover(workspace, toCursor(params), await comments.reader());
      return found && protocol.toHover(found);
    }),
  );
  connection.onSignatureHelp(
    about(({ workspace }, params) => {
      const help = signatureHelp(workspace, toCursor(params));
      const signatures = help?.signatures.map(({ label, parameters }) => ({
        label,
        parameters: parameters.map((label) => ({ label })),
      }));
      return help && signatures && { ...help, signatures };
    }),
  );
  connection.languages.inlayHint.on(
    onceSettled(
      about(({ workspace }, { textDocument, range }: lsp.InlayHintParams): lsp.InlayHint[] =>
        inlayHints(workspace, nameOf(textDocument.uri))
          .map(({ span, label }) => ({
            position: toRange(span).start,
            label,
            kind: lsp.InlayHintKind.Parameter as lsp.InlayHintKind,
            paddingRight: true,
          }))
          .filter(({ position }) => position.line >= range.start.line && position.line <= range.end.line),
      ),
    ),
  );

  connection.onDefinition(about(({ workspace }, params) => definitions(workspace, toCursor(params)).map(toLocation)));
  connection.onReferences(
    about(({ workspace }, params) =>
      references(workspace, toCursor(params))
        .filter(({ isDeclaration }) => params.context.includeDeclaration || !isDeclaration)
        .map(({ span }) => toLocation(span)),
    ),
  );
  connection.onPrepareRename(
    about(({ workspace }, params) => {
      const use = nameAt(workspace, toCursor(params));
      return use && toRange(use.span);
    }),
  );
  connection.onRenameRequest(
    about(async (project, params) => {
      // The files that are not open must be edited as they are now.
      await projects.refresh();
      try {
        const edits = rename(project.workspace, toCursor(params), params.newName);
        return {
          changes: Object.fromEntries(Array.from(edits, ([file, own]) => [projects.uriOf(file), own.map(toEdit)])),
        };
      } catch (error) {
        throw error instanceof RenameError
          ? new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message)
          : error;
      }
    }),
  );

  connection.onDocumentSymbol(
    aboutDocument((document, { workspace }) =>
      outline(document).map((item) => protocol.toSymbol(item, (line) => workspace.lineOf(document.name, line).length)),
    ),
  );
  connection.onWorkspaceSymbol(({ query }) =>
    projects.inTurn(() =>
      projects.all
        .flatMap(({ workspace }) => workspace.declarations())
        .filter(({ name }) => name !== "" && name.toLowerCase().includes(query.toLowerCase()))
        .map(({ name, kind, span }) => ({ name, kind: protocol.toSymbolKind(kind.name), location: toLocation(span) })),
    ),
  );
  connection.onFoldingRanges(
    aboutDocument((document) =>
      folds(document).map(({ line, lastLine, isComment }) => {
        return {
          startLine: line - 1,
          endLine: lastLine - 1,
          kind: isComment ? lsp.FoldingRangeKind.Comment : undefined,
        };
      }),
    ),
  );
  const tokens = aboutDocument((document) => protocol.toTokens(highlights(document)));
  connection.languages.semanticTokens.on(async (params) => (await tokens(params)) ?? { data: [] });

  connection.onCodeAction(
    onceSettled(
      about(({ workspace }, { textDocument: { uri }, range }: lsp.CodeActionParams) =>
        workspace
          .diagnostics(nameOf(uri))
          .filter(({ line }) => line - 1 >= range.start.line && line - 1 <= range.end.line)
          .flatMap((item) =>
            (item.fixes ?? []).map(({ title, isSafe, edits }) => ({
              title,
              kind: lsp.CodeActionKind.QuickFix,
              isPreferred: isSafe,
              diagnostics: [protocol.toDiagnostic(item)],
              edit: { changes: { [uri]: edits.map(toEdit) } },
            })),
          ),
      ),
    ),
  );
  connection.onDocumentFormatting(
    about(({ workspace, indent }, { textDocument }) => {
      const name = nameOf(textDocument.uri);
      const text = workspace.textOf(name);
      const formatted = workspace.isSkript(name) ? formatScript(text, indent) : text;
      if (typeof formatted !== "string")
        throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, `line ${formatted.line}: ${formatted.message}`);
      const lines = text.split(/\r\n?|\n/);
      const whole = { line: 1, column: 1, endLine: lines.length, endColumn: lines[lines.length - 1].length + 1 };
      return formatted === text ? [] : [toEdit({ ...whole, text: formatted })];
    }),
  );
}
