import type { FunctionDefinition } from "../runtime/functions.js";
import type { Span } from "../source/diagnostic.js";
import type { Declaration, Signature } from "../source/symbols.js";
import { pluralOf } from "../types/names.js";
import type { TypeSystem } from "../types/type-system.js";
import type { Workspace } from "../workspace/workspace.js";
import { type Cursor, calleeOf, openingsIn } from "./cursor.js";

/** A function that a file can call. */
export interface Callee extends Signature {
  readonly name: string;
  readonly source: Declaration | FunctionDefinition;
}

export interface SignatureHelp {
  readonly signatures: readonly { readonly label: string; readonly parameters: readonly string[] }[];
  readonly activeSignature: number;
  readonly activeParameter: number;
}

export interface InlayHint {
  readonly span: Span;
  /** What is shown before the span. */
  readonly label: string;
}

/** @param declarations those of the project */
export function calleesIn({ skript }: Workspace, declarations: readonly Declaration[], file: string): Callee[] {
  const own = declarations.flatMap((source) => {
    const { name, signature, reach, span } = source;
    return signature && (reach !== "file" || span.file === file) ? { ...signature, name, source } : [];
  });
  const given = skript.functions.map((source) => ({
    name: source.name,
    returns: source.returns,
    parameters: Object.entries(source.parameters).map(([name, spec]) => {
      return { name, type: spec.replace(/^-| = .*/g, ""), isOptional: /^-| = /.test(spec) };
    }),
    source,
  }));
  return [...own, ...given];
}

/** `round(n: number, digits?: integer) :: number`, and each parameter as it stands there. */
export function describeCallee(
  { name, parameters, returns }: Callee,
  types: TypeSystem,
): SignatureHelp["signatures"][0] {
  const nounOf = (spec: string): string => {
    const found = types.byName(spec.split("/")[0]);
    return found ? (found.isPlural ? pluralOf(found.type.noun) : found.type.noun) : spec;
  };
  const labels = parameters.map((each) => `${each.name}${each.isOptional ? "?" : ""}: ${nounOf(each.type)}`);
  return { label: `${name}(${labels.join(", ")})${returns ? ` :: ${nounOf(returns)}` : ""}`, parameters: labels };
}

/** The parameter that an argument is for: the one that it names, or else the one at its position. */
export function parameterIndex({ parameters }: Signature, argument: string, position: number): number {
  const label = /^\s*([\p{L}\d_-]+) *:/u.exec(argument)?.[1];
  const named = parameters.findIndex(({ name }) => name === label);
  // A lone parameter takes all arguments, as a list.
  return named >= 0 ? named : parameters.length === 1 ? 0 : position;
}

/** The functions that the innermost call around the cursor may mean. */
export function signatureHelp(workspace: Workspace, { file, line, column }: Cursor): SignatureHelp | undefined {
  const text = workspace.lineOf(file, line).slice(0, column - 1);
  const call = openingsIn(text).findLast((opening) => calleeOf(text, opening));
  if (!call) return undefined;
  const name = calleeOf(text, call);
  const { declarations } = workspace.preview(file, line, workspace.lineOf(file, line));
  const callees = calleesIn(workspace, declarations, file).filter((callee) => callee.name === name);
  if (callees.length === 0) return undefined;
  const position = call.commas.length;
  const activeSignature = Math.max(
    0,
    callees.findIndex(({ parameters }) => parameters.length > position),
  );
  return {
    signatures: callees.map((callee) => describeCallee(callee, workspace.skript.types)),
    activeSignature,
    activeParameter: parameterIndex(callees[activeSignature], text.slice(call.commas.at(-1) ?? call.start), position),
  };
}

/** The parameter's name before each argument that does not say it. */
export function inlayHints(workspace: Workspace, file: string): InlayHint[] {
  const document = workspace.document(file);
  const written = ({ line, column, endColumn }: Span): [before: string, text: string] => {
    const text = workspace.lineOf(file, line);
    return [text.slice(0, column - 1), text.slice(column - 1, endColumn - 1)];
  };
  return (document?.names ?? [])
    .flatMap((use) => use.arguments ?? [])
    .filter(({ name, span }) => {
      const [before, text] = written(span);
      return /[(,] *$/.test(before) && text.replace(/^\{_?|(::\*)?\}$/g, "").toLowerCase() !== name.toLowerCase();
    })
    .map(({ name, span }) => ({ span, label: `${name}:` }));
}
