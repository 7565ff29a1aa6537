import { nameOf } from "../analysis/probe.js";
import type { Addon } from "../registry/addon.js";
import type { EventType } from "../runtime/events.js";
import type { FunctionDefinition } from "../runtime/functions.js";
import type { SyntaxKind } from "../syntax/definition.js";
import type { SyntaxClass } from "../syntax/element.js";
import type { TypeDefinition } from "../types/definitions.js";
import type { Declaration } from "./declarations.js";

/** Something that an addon registers, and that has an entry in the reference. */
export type Subject = (
  | { readonly kind: SyntaxKind; readonly value: SyntaxClass }
  | { readonly kind: "type"; readonly value: TypeDefinition }
  | { readonly kind: "function"; readonly value: FunctionDefinition }
) & { readonly name: string; readonly declaration: Declaration | undefined };

/** The event in which the loose statements of an element's examples are read, if it works only in some. */
export const eventNeededBy = ({ value }: Subject): EventType | undefined =>
  "definition" in value ? value.definition.events?.[0] : undefined;

/** Runs one of the addon's files, or rather gives what it exported when it ran. */
export type ImportFile = (path: string) => Promise<Readonly<Record<string, unknown>>>;

/**
 * Pairs all that an addon registers with the declaration that has its doc comment. That is by name. What a function
 * made under a name of its own choosing is looked for among the files' exports, if `importFile` is given.
 */
export async function subjectsOf(
  addon: Pick<Addon, "syntax" | "types" | "functions">,
  declarations: readonly Declaration[],
  importFile?: ImportFile,
): Promise<Subject[]> {
  const exportOf = async (value: unknown): Promise<Declaration | undefined> => {
    for (const declaration of importFile ? declarations : []) {
      const { file, name, comment, code } = declaration;
      if (name && comment && code.startsWith("export ") && (await importFile?.(file))?.[name] === value)
        return declaration;
    }
    return undefined;
  };
  const subjects: Subject[] = [];
  for (const value of new Set(addon.syntax)) {
    const named = findClass(value, declarations);
    const declaration = named?.comment ? named : ((await exportOf(value)) ?? named);
    subjects.push({ kind: value.definition.kind, value, name: declaration?.name ?? nameOf(value), declaration });
  }
  for (const value of addon.types ?? []) {
    const declaration = findDefinition(value.name, "Type", declarations) ?? (await exportOf(value));
    subjects.push({ kind: "type", value, name: value.name, declaration });
  }
  for (const value of addon.functions ?? []) {
    const declaration = findFunction(value, declarations);
    subjects.push({ kind: "function", value, name: value.name, declaration: declaration ?? (await exportOf(value)) });
  }
  return subjects;
}

function best(
  declarations: readonly Declaration[],
  score: (declaration: Declaration) => number,
): Declaration | undefined {
  return declarations.toSorted((a, b) => score(b) - score(a))[0];
}

export function findFunction(
  definition: FunctionDefinition,
  declarations: readonly Declaration[],
): Declaration | undefined {
  return findDefinition(definition.name, "Function", declarations, Object.keys(definition.parameters));
}

export function findClass(syntax: SyntaxClass, declarations: readonly Declaration[]): Declaration | undefined {
  // A bundler numbers the second class of a name.
  const names = [nameOf(syntax), nameOf(syntax).replace(/\d+$/, "")];
  const hasPattern = ({ code }: Declaration): boolean =>
    syntax.definition.patterns.some((pattern) => code.includes(JSON.stringify(pattern)));
  return best(
    declarations.filter((item) => (item.name ? names.includes(item.name) : !syntax.name && hasPattern(item))),
    (item) => 2 * Number(hasPattern(item)) + Number(item.name === names[0]),
  );
}

/** @param keys words in its code that tell it from others of its name, as a function's parameters do */
function findDefinition(
  wanted: string,
  kind: "Type" | "Function",
  declarations: readonly Declaration[],
  keys: readonly string[] = [],
): Declaration | undefined {
  const other = kind === "Type" ? "Function" : "Type";
  const folded = wanted.replaceAll("_", "").toLowerCase();
  const isNamed = ({ name }: Declaration): boolean =>
    [folded, folded + kind.toLowerCase()].includes(name?.toLowerCase() ?? "");
  const isDefined = ({ maker }: Declaration): boolean => maker === `define${kind}`;
  const isCandidate = (declaration: Declaration): boolean => {
    const { label, maker, comment } = declaration;
    if (isDefined(declaration) && label !== undefined) return label === wanted;
    return comment !== undefined && maker !== `define${other}` && (label === wanted || isNamed(declaration));
  };
  return best(
    declarations.filter(isCandidate),
    (declaration) =>
      8 * Number(isDefined(declaration)) +
      4 * Number(Boolean(declaration.comment?.examples.length)) +
      2 * Number(declaration.name?.endsWith(kind) === true) +
      Number(keys.every((key) => declaration.code.includes(`${key}:`))) -
      declaration.code.length / 1e6,
  );
}
