import { isError, quote, type Span, type TextEdit } from "../source/diagnostic.js";
import { applyEdits, replacing } from "../source/edits.js";
import type { NameUse } from "../workspace/name-uses.js";
import type { Workspace } from "../workspace/workspace.js";
import type { Cursor } from "./cursor.js";

/** A rename that would break the project. */
export class RenameError extends Error {}

export function nameAt(workspace: Workspace, { file, line, column }: Cursor): NameUse | undefined {
  return workspace.document(file)?.nameAt(line, column);
}

/** Each place in the project where the name at the cursor is declared or used. */
export function references(workspace: Workspace, cursor: Cursor): NameUse[] {
  const use = nameAt(workspace, cursor);
  return use ? workspace.usesOf(use) : [];
}

/** Where the name at the cursor is declared. For one that never is, such as a variable's, that is where it first stands. */
export function definitions(workspace: Workspace, cursor: Cursor): Span[] {
  const uses = references(workspace, cursor);
  const declarations = uses.filter(({ isDeclaration }) => isDeclaration);
  return (declarations.length > 0 ? declarations : uses.slice(0, 1)).map(({ span }) => span);
}

/**
 * The edits of each file that give the name at the cursor another. They are tried first.
 * @throws RenameError if there is no name, if the new one is taken, or if the project would get an error
 */
export function rename(workspace: Workspace, cursor: Cursor, name: string): Map<string, TextEdit[]> {
  const use = nameAt(workspace, cursor);
  if (!use) throw new RenameError("there is no function, option, command or variable here");
  const written = ({ file, line, column, endColumn }: Span): string =>
    workspace.lineOf(file, line).slice(column - 1, endColumn - 1);
  const uses = workspace.usesOf(use);
  // An option in a block is declared by the last part of its name alone.
  const stem = use.name.slice(0, use.name.length - Math.min(...uses.map(({ span }) => written(span).length)));
  const edits = new Map<string, TextEdit[]>();
  for (const { span } of uses) {
    const text = written(span).length < use.name.length && name.startsWith(stem) ? name.slice(stem.length) : name;
    if (written(span).toLowerCase() !== use.name.slice(-written(span).length).toLowerCase()) continue;
    edits.set(span.file, [...(edits.get(span.file) ?? []), replacing(span, text)]);
  }
  tryOut(workspace, use, uses.length, edits, name);
  return edits;
}

function tryOut(workspace: Workspace, use: NameUse, count: number, edits: Map<string, TextEdit[]>, name: string): void {
  const texts = new Map(Array.from(edits.keys(), (file) => [file, workspace.textOf(file)]));
  const placeOf = ({ file, line }: Span): string => `${file}:${line}`;
  const known = new Set(workspace.diagnostics().filter(isError).map(placeOf));
  try {
    for (const [file, text] of texts) workspace.set(file, applyEdits(text, edits.get(file) ?? []));
    const broken = workspace.diagnostics().find((item) => isError(item) && !known.has(placeOf(item)));
    if (broken) throw new RenameError(`${quote(name)} would break ${placeOf(broken)}: ${broken.message}`);
    // The first edit of a file stays where it was.
    const [first] = edits.get(use.span.file) ?? [];
    const renamed = first && nameAt(workspace, { file: use.span.file, line: first.line, column: first.column });
    if (renamed?.name.toLowerCase() !== name.toLowerCase() || renamed.reach !== use.reach)
      throw new RenameError(`${quote(name)} cannot be the name of this ${use.kind.name}`);
    if (workspace.usesOf(renamed).length > count)
      throw new RenameError(`the ${use.kind.name} ${quote(name)} exists already`);
  } finally {
    for (const [file, text] of texts) workspace.set(file, text);
  }
}
