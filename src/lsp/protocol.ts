import { fileURLToPath, pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver";
import type { Completion } from "../editor/completion/ranking.js";
import type { Cursor } from "../editor/cursor.js";
import { type Highlight, ROLES } from "../editor/highlighting.js";
import type { Description, Hover } from "../editor/hover.js";
import type { OutlineItem } from "../editor/outline.js";
import type { Diagnostic, Span, TextEdit } from "../source/diagnostic.js";

/** A file's name in a workspace is its path. A document that is not on disk goes by its URI. */
export const nameOf = (uri: string): string => (uri.startsWith("file:") ? fileURLToPath(uri) : uri);

export const isOnDisk = (name: string): boolean => !/^[a-z][a-z\d+.-]+:/i.test(name);

export const uriOf = (name: string): string => (isOnDisk(name) ? pathToFileURL(name).href : name);

/** The protocol counts UTF-16 units as a span does, but from 0. */
export function toRange({
  line,
  column,
  endLine = line,
  endColumn,
}: Omit<Span, "file"> & { endLine?: number }): lsp.Range {
  const at = (row: number, place: number): lsp.Position => ({
    line: Math.max(row - 1, 0),
    character: Math.max(place - 1, 0),
  });
  return { start: at(line, column), end: at(endLine, endColumn) };
}

export function toCursor({ textDocument, position }: lsp.TextDocumentPositionParams): Cursor {
  return { file: nameOf(textDocument.uri), line: position.line + 1, column: position.character + 1 };
}

export const toEdit = (edit: TextEdit): lsp.TextEdit => ({ range: toRange(edit), newText: edit.text });

export function toDiagnostic(item: Diagnostic): lsp.Diagnostic {
  const { severity, code, message, hint } = item;
  return {
    range: toRange(item),
    severity: severity === "error" ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    source: "skript",
    code,
    message: hint ? `${message}\n${hint}` : message,
  };
}

const COMPLETION_KINDS: Readonly<Record<Completion["kind"], lsp.CompletionItemKind>> = {
  entry: lsp.CompletionItemKind.Field,
  keyword: lsp.CompletionItemKind.Keyword,
  variable: lsp.CompletionItemKind.Variable,
  value: lsp.CompletionItemKind.Property,
  option: lsp.CompletionItemKind.Constant,
  pattern: lsp.CompletionItemKind.Snippet,
  function: lsp.CompletionItemKind.Function,
  literal: lsp.CompletionItemKind.EnumMember,
};

/** @param typed the text that `span` covers */
export function toCompletion(
  item: Completion,
  index: number,
  span: Span,
  typed: string,
  hasSnippets: boolean,
): lsp.CompletionItem {
  const { label, kind, parts, detail } = item;
  const escaped = (text: string): string => text.replace(/[\\$}]/g, "\\$&");
  let stops = 0;
  const snippet = parts.map((part) =>
    typeof part === "string" ? escaped(part) : `\${${++stops}:${escaped(part.stop)}}`,
  );
  const isSnippet = hasSnippets && stops > 0;
  return {
    label,
    detail,
    kind: COMPLETION_KINDS[kind],
    sortText: String(index).padStart(3, "0"),
    // A variable is also offered for the start of its name, without the brace.
    filterText: typed.startsWith("{") ? label : label.replace(/^\{[_@]?/, ""),
    insertTextFormat: isSnippet ? lsp.InsertTextFormat.Snippet : lsp.InsertTextFormat.PlainText,
    textEdit: { range: toRange(span), newText: isSnippet ? snippet.join("") : (parts[0] as string) },
    data: index,
  };
}

/** Markdown that shows a text as it is: no link, image or tag can come of it. */
const plain = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, "\\$&").replace(/\n[ \t]*/g, "  \n");

function fenced(code: string): string {
  const fence = "`".repeat(Math.max(2, ...Array.from(code.matchAll(/`+/g), ([run]) => run.length)) + 1);
  return `${fence}skript\n${code}\n${fence}`;
}

export function toMarkdown({ text, isMarkdown, example }: Description): string {
  return [isMarkdown ? text : plain(text), ...(example ? [fenced(example)] : [])].join("\n\n");
}

export function toHover({ span, heading, facts, description }: Hover): lsp.Hover {
  const value = [fenced(heading), plain(facts), description && toMarkdown(description)].filter(Boolean).join("\n\n");
  return { range: toRange(span), contents: { kind: lsp.MarkupKind.Markdown, value } };
}

const SYMBOL_KINDS = new Map<string, lsp.SymbolKind>([
  ["function", lsp.SymbolKind.Function],
  ["command", lsp.SymbolKind.Method],
  ["option", lsp.SymbolKind.Constant],
  ["structure", lsp.SymbolKind.Event],
  ["test", lsp.SymbolKind.Object],
]);

export const toSymbolKind = (kind: string): lsp.SymbolKind => SYMBOL_KINDS.get(kind) ?? lsp.SymbolKind.Key;

/** @param lengthOf gives the length of a line of the item's file */
export function toSymbol(item: OutlineItem, lengthOf: (line: number) => number): lsp.DocumentSymbol {
  const { name, kind, span, lastLine, children } = item;
  return {
    name,
    detail: kind === "structure" ? undefined : kind,
    kind: toSymbolKind(kind),
    range: toRange({ line: span.line, column: 1, endLine: lastLine, endColumn: lengthOf(lastLine) + 1 }),
    selectionRange: toRange(span),
    children: children.map((child) => toSymbol(child, lengthOf)),
  };
}

export function toTokens(all: readonly Highlight[]): lsp.SemanticTokens {
  const builder = new lsp.SemanticTokensBuilder();
  for (const { line, column, endColumn, role } of all)
    builder.push(line - 1, column - 1, endColumn - column, ROLES.indexOf(role), 0);
  return builder.build();
}
