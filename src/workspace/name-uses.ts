import type { Script } from "../runtime/script.js";
import type { Mention } from "../source/symbols.js";
import type { ParsedLine } from "./parsed-line.js";

/** A place where a name is declared or used. */
export interface NameUse extends Mention {
  readonly reach: NonNullable<Mention["reach"]>;
  readonly isDeclaration: boolean;
  /** The number of the first line of the structure that it stands in. */
  readonly structure: number;
}

export function isSameName(a: NameUse, b: NameUse): boolean {
  if (a.kind !== b.kind || a.name !== b.name || a.reach !== b.reach) return false;
  return a.reach === "project" || (a.span.file === b.span.file && (a.reach === "file" || a.structure === b.structure));
}

/** @param lines all of the script's, from the top */
export function namesIn({ symbols }: Script, lines: readonly ParsedLine[]): NameUse[] {
  const rootOf = (line: ParsedLine): ParsedLine => (line.parent ? rootOf(line.parent) : line);
  const structures = new Map(lines.map((parsed) => [parsed.line.number, rootOf(parsed).line.number]));
  const uses = new Map<string, NameUse>();
  const add = (mention: Mention, isDeclaration = mention.isDeclaration ?? false): void => {
    const { kind, name, span, reach = "project", arguments: given } = mention;
    // The elements that an option brings into a line all have the option's span.
    const key = `${span.line}:${span.column}`;
    const structure = structures.get(span.line) ?? span.line;
    if (name && !uses.has(key)) uses.set(key, { kind, name, span, reach, isDeclaration, structure, arguments: given });
  };
  for (const declaration of symbols.all()) add(declaration, true);
  for (const use of symbols.uses.values()) add(use);
  for (const element of lines.flatMap((line) => [...line.walk(), ...line.guesses]))
    for (const use of element.mentions?.() ?? []) add(use);
  return [...uses.values()].sort((a, b) => a.span.line - b.span.line || a.span.column - b.span.column);
}
