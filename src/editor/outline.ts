import type { Span } from "../source/diagnostic.js";
import type { Document } from "../workspace/document.js";
import type { ParsedLine } from "../workspace/parsed-line.js";

/** A structure, or a name that one declares. */
export interface OutlineItem {
  readonly name: string;
  /** The kind of name, such as `function`, or else `test` or `structure`. */
  readonly kind: string;
  readonly span: Span;
  readonly lastLine: number;
  readonly children: readonly OutlineItem[];
}

export interface Fold {
  readonly line: number;
  readonly lastLine: number;
  readonly isComment: boolean;
}

const lastLineOf = (parsed: ParsedLine): number => {
  const last = parsed.children.at(-1);
  return last ? lastLineOf(last) : parsed.line.number;
};

export function outline(document: Document): OutlineItem[] {
  const declarations = document.script.symbols.all().filter(({ name }) => name);
  return document.roots.map((root) => {
    const { number, text } = root.line;
    const lastLine = lastLineOf(root);
    const within = declarations.filter(({ span }) => span.line > number && span.line <= lastLine);
    const own = declarations.find(({ span }) => span.line === number);
    const isTest = root.elements.some((element) => "test" in element);
    return {
      name: text || ":",
      kind: own?.kind.name ?? (isTest ? "test" : "structure"),
      span: root.line.span(),
      lastLine,
      children: within.map(({ name, kind, span }) => ({
        name,
        kind: kind.name,
        span,
        lastLine: span.line,
        children: [],
      })),
    };
  });
}

/** Each block, and each run of comment lines. */
export function folds(document: Document): Fold[] {
  const all = document.code.map((parsed) => ({
    line: parsed.line.number,
    lastLine: lastLineOf(parsed),
    isComment: false,
  }));
  for (const { number, code, comment, isInCommentBlock } of document.lines) {
    if (code || !(comment || isInCommentBlock)) continue;
    const last = all.at(-1);
    if (last?.isComment && last.lastLine === number - 1) last.lastLine = number;
    else all.push({ line: number, lastLine: number, isComment: true });
  }
  return all.filter(({ line, lastLine }) => lastLine > line).sort((a, b) => a.line - b.line);
}
