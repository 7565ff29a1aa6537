import { resolve } from "node:path";
import ts from "typescript";
import { type DocComment, type Place, readComment } from "./comments.js";

/** A class, a constant, a call or a property in an addon's source, which may be what made one of its elements. */
export interface Declaration extends Place {
  /** The name of the class, the constant or the property. */
  readonly name: string | undefined;
  /** The function that is called to make it, such as `defineType`. */
  readonly maker: string | undefined;
  /** The `name` that the call gives, or else its first argument if that is a text. */
  readonly label: string | undefined;
  readonly code: string;
  readonly comment: DocComment | undefined;
}

export interface AddonSource {
  /** The comment of the entry file, or of its default export. */
  readonly comment: DocComment | undefined;
  readonly declarations: readonly Declaration[];
}

const PARSING = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
const RESOLUTION: ts.CompilerOptions = { moduleResolution: ts.ModuleResolutionKind.Bundler, allowJs: true };

/** Reads an addon's entry file, and all that it reaches by relative imports. What is not exported is found too. */
export function readAddonSource(entry: string): AddonSource {
  const paths = new Set([resolve(entry)]);
  const files: ts.SourceFile[] = [];
  for (const path of paths) {
    const text = ts.sys.readFile(path) ?? "";
    files.push(ts.createSourceFile(path, text, PARSING, true));
    for (const { fileName } of ts.preProcessFile(text, true, true).importedFiles) {
      if (!fileName.startsWith(".")) continue;
      const found = ts.resolveModuleName(fileName, path, RESOLUTION, CODE_ONLY).resolvedModule;
      if (found && !found.resolvedFileName.endsWith(".json")) paths.add(resolve(found.resolvedFileName));
    }
  }
  const [main] = files;
  const isOfModule = ({ tags }: DocComment): boolean => tags.has("module") || tags.has("packageDocumentation");
  const exported = main.statements.find(ts.isExportAssignment);
  const comment =
    commentsBefore(main.statements[0] ?? main).find(isOfModule) ?? (exported && commentsBefore(exported).at(-1));
  return { comment, declarations: files.flatMap(declarationsIn) };
}

/** A compiled package has a `.d.ts` beside each file, which says nothing of what a call was given. */
export const CODE_ONLY: ts.ModuleResolutionHost = {
  fileExists: (path) => !/\.d\.[cm]?ts$/.test(path) && ts.sys.fileExists(path),
  readFile: (path) => ts.sys.readFile(path),
};

function placeAt(file: ts.SourceFile, position: number): Place {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { file: resolve(file.fileName), line: line + 1, column: character + 1 };
}

function commentsBefore(node: ts.Node): DocComment[] {
  const file = node.getSourceFile();
  // A comment on the line of the token before it counts as trailing that token.
  const ranges = [ts.getTrailingCommentRanges, ts.getLeadingCommentRanges].flatMap(
    (of) => of(file.text, node.pos) ?? [],
  );
  return ranges
    .filter(({ pos }) => file.text.startsWith("/**", pos))
    .map(({ pos, end }) => readComment(file.text.slice(pos, end), placeAt(file, pos)));
}

function declarationsIn(file: ts.SourceFile): Declaration[] {
  const found: Declaration[] = [];
  const add = (node: ts.Node, name: ts.Node | undefined, value: ts.Node | undefined): void => {
    const call = value && (ts.isCallExpression(value) || ts.isNewExpression(value)) ? value : undefined;
    const comment = commentsBefore(node).at(-1);
    found.push({
      ...placeAt(file, node.getStart()),
      name: name?.getText(),
      maker: call?.expression.getText(),
      label: labelIn(call ? call.arguments?.[0] : value),
      code: node.getText(),
      comment: comment?.tags.has("module") ? undefined : comment,
    });
  };
  const visit = (node: ts.Node): void => {
    if (ts.isClassDeclaration(node)) add(node, node.name, undefined);
    else if (ts.isVariableStatement(node)) {
      for (const { name, initializer } of node.declarationList.declarations) add(node, name, initializer);
    } else if (ts.isPropertyAssignment(node)) {
      // A row of a table from which types or functions are made.
      if (commentsBefore(node).length > 0) add(node, node.name, node.initializer);
    } else if (node.parent && ts.isArrayLiteralExpression(node.parent)) {
      if (ts.isClassExpression(node)) add(node, node.name, undefined);
      else if (ts.isCallExpression(node) || ts.isObjectLiteralExpression(node)) add(node, undefined, node);
    }
    if (!ts.isClassLike(node)) ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

function labelIn(node: ts.Node | undefined): string | undefined {
  if (!node || !ts.isObjectLiteralExpression(node)) return node && ts.isStringLiteralLike(node) ? node.text : undefined;
  return labelIn(
    node.properties.filter(ts.isPropertyAssignment).find(({ name }) => name.getText() === "name")?.initializer,
  );
}
