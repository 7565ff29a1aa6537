import type { Listing } from "../catalog/listing.js";
import type { Rule } from "../registry/registry.js";
import type { FunctionDefinition } from "../runtime/functions.js";
import type { Span } from "../source/diagnostic.js";
import type { Declaration } from "../source/symbols.js";
import type { SyntaxElement } from "../syntax/element.js";
import { Expression } from "../syntax/expression.js";
import { Match } from "../syntax/match.js";
import { listInWords, pluralOf, withArticle } from "../types/names.js";
import type { Workspace } from "../workspace/workspace.js";
import type { Cursor } from "./cursor.js";
import { nameAt } from "./navigation.js";
import { calleesIn, describeCallee } from "./signatures.js";

/** What an addon's author has written about an element. */
export interface Description {
  readonly text: string;
  /** Only a doc comment is. What a catalog or a script's comment says is plain text, and must be shown as such. */
  readonly isMarkdown: boolean;
  readonly example?: string;
}

/** Finds the doc comment of an addon's element. Only a host can, as it is in the addon's source. */
export type Describe = (subject: Rule | FunctionDefinition) => Description | undefined;

export interface Hover {
  readonly span: Span;
  /** The pattern, the signature or the value, as code. */
  readonly heading: string;
  /** Its kind, its addon and its type, in a line. */
  readonly facts: string;
  readonly description: Description | undefined;
}

/** The tags of Skript's documentation site. Whatever else looks like one is shown as it is written. */
const CATALOG_MARKUP = /<\/?(?:a|b|i|em|strong|code|p|br|ul|li)\b[^<>]*>/g;

/** What the innermost element at the cursor is. */
export function hover(workspace: Workspace, cursor: Cursor, describe?: Describe): Hover | undefined {
  return hoverOfName(workspace, cursor, describe) ?? hoverOfElement(workspace, cursor, describe);
}

export function descriptionOf(rule: Rule, describe?: Describe): Description | undefined {
  const text = (rule.definition as Partial<Listing>).element?.description?.replace(CATALOG_MARKUP, "");
  return text ? { text, isMarkdown: false } : describe?.(rule);
}

function hoverOfName(workspace: Workspace, cursor: Cursor, describe?: Describe): Hover | undefined {
  const use = nameAt(workspace, cursor);
  if (!use || cursor.column === use.span.endColumn) return undefined;
  const { span, name, kind } = use;
  const inReach = ({ reach, span: { file } }: Declaration): boolean => reach !== "file" || file === cursor.file;
  const declarations = workspace
    .declarations()
    .filter((item) => item.kind === kind && item.name === name && inReach(item));
  const callees = calleesIn(workspace, declarations, cursor.file).filter((callee) => callee.name === name);
  const [declaration] = declarations;
  if (declaration) {
    const { file, line } = declaration.span;
    const own = callees.filter(({ source }) => "span" in source);
    const heading = own.map((callee) => describeCallee(callee, workspace.skript.types).label).join("\n");
    const facts = `${kind.name} in ${file.replace(/^.*[\\/]/, "")}:${line}`;
    return {
      span,
      heading: heading || workspace.lineOf(file, line).trim(),
      facts,
      description: commentAbove(workspace, file, line),
    };
  }
  const definition = use.arguments && (callees[0]?.source as FunctionDefinition | undefined);
  if (!definition) return undefined;
  const heading = callees.map((callee) => describeCallee(callee, workspace.skript.types).label).join("\n");
  const addon = workspace.skript.addons.find(({ functions }) => functions?.includes(definition));
  return { span, heading, facts: `function from ${addon?.name}`, description: describe?.(definition) };
}

function commentAbove(workspace: Workspace, file: string, line: number): Description | undefined {
  const lines: string[] = [];
  for (let number = line - 1; /^\s*#(?!##\s*$)/.test(workspace.lineOf(file, number)); number--)
    lines.unshift(workspace.lineOf(file, number).replace(/^\s*#+ ?/, ""));
  return lines.length > 0 ? { text: lines.join("\n"), isMarkdown: false } : undefined;
}

function hoverOfElement(workspace: Workspace, { file, line, column }: Cursor, describe?: Describe): Hover | undefined {
  const parsed = workspace.document(file)?.lineAt(line);
  const covers = ({ span }: SyntaxElement): boolean => span.column <= column && column < span.endColumn;
  const outer = parsed?.walk().findLast(covers);
  if (!outer) return undefined;
  const element = outer instanceof Expression ? outer.source : outer;
  const { origin, span } = element;
  const rules = origin instanceof Match ? workspace.skript.registries.flatMap((registry) => registry.rules) : [];
  const rule = rules.find(
    ({ syntax, patternIndex }) => syntax === (origin as Match).syntax && patternIndex === element.patternIndex,
  );
  const facts = [
    rule && `${rule.kind} from ${rule.addon.name}`,
    element instanceof Expression && `gives ${typeOf(element)}`,
  ];
  return {
    span,
    heading: rule?.pattern.source ?? origin.text,
    facts: facts.filter(Boolean).join(", "),
    description: rule && descriptionOf(rule, describe),
  };
}

function typeOf({ possibleTypes, isSingle }: Expression): string {
  const nouns = possibleTypes.map(({ name, noun }) => (name === "object" ? "value" : noun));
  return listInWords(nouns.map(isSingle ? withArticle : pluralOf), "or");
}
