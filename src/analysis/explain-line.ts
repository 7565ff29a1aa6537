import type { Skript } from "../loader/skript.js";
import { nearestPatterns, type Stop } from "../parser/nearest.js";
import { nodesOf } from "../pattern/tree.js";
import type { Registry } from "../registry/registry.js";
import type { EventType } from "../runtime/events.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import { Line } from "../source/line.js";
import { readLines } from "../source/reader.js";
import type { SyntaxKind } from "../syntax/definition.js";
import { descendantsOf, type SyntaxElement } from "../syntax/element.js";
import { SkriptEvent } from "../syntax/event.js";
import { Workspace } from "../workspace/workspace.js";
import { Probe } from "./probe.js";
import { type Tree, treeOf } from "./tree.js";

export interface Explanation {
  /** The line without its indentation, its comment and its colon. */
  readonly text: string;
  readonly tree: Tree | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** If there is no tree, the patterns that came closest. */
  readonly nearest: readonly Stop[];
}

interface Attempt {
  readonly element: SyntaxElement | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** The name of the file that diagnostics give for a line. */
export const LINE_NAME = "line";

/** Whether a line opens a block with the first word of some structure's pattern, as `on joinn:` does. */
export function looksLikeStructure({ rules }: Registry, { text, children }: Line): boolean {
  const firstWord = (words: string): string => words.trim().toLowerCase().split(" ")[0];
  return (
    children !== undefined &&
    rules.some(({ kind, pattern }) => {
      const first = kind === "structure" ? nodesOf(pattern.tree).find((node) => node.kind === "text") : undefined;
      return first && firstWord(first.text) === firstWord(text);
    })
  );
}

/** The events that a header such as `on join` stands for, or nothing if it names none. */
export function eventsOfHeader(skript: Skript, header: string): readonly EventType[] | undefined {
  const { element } = asStructure(skript, `${header.trim().replace(/:$/, "")}:`);
  return element && descendantsOf(element).find((part) => part instanceof SkriptEvent)?.eventTypes;
}

function asStructure(skript: Skript, text: string): Attempt {
  const workspace = new Workspace(skript);
  workspace.set(LINE_NAME, text);
  const [header] = workspace.document(LINE_NAME)?.roots ?? [];
  return { element: header?.readings[0]?.element, diagnostics: workspace.diagnostics() };
}

/**
 * Reads one line as a statement, or else as a structure's header, or else as an expression.
 * @param inEvents the events that the line runs for. Without them, it can use a value of any type as its event's.
 */
export function explainLine(skript: Skript, source: string, inEvents?: readonly EventType[]): Explanation {
  const { registry } = skript;
  const probe = new Probe(skript);
  const events = inEvents ?? probe.anywhere;
  const faults: Diagnostic[] = [];
  const [line] = readLines({ name: LINE_NAME, text: source }, (item) => faults.push(item));
  if (!line) return { text: "", tree: undefined, diagnostics: faults, nearest: [] };

  const attempt = (parse: (scope: ReturnType<Probe["scope"]>) => SyntaxElement | undefined): Attempt => {
    const diagnostics: Diagnostic[] = [];
    return { element: parse(probe.scope(line, events, (item) => diagnostics.push(item))), diagnostics };
  };
  const header = new Line(LINE_NAME, 0, 1, "");
  header.children = [line];
  const statement = attempt((scope) => scope.block(header).statements[0]);
  const structure = asStructure(skript, source);
  const isHeader = looksLikeStructure(registry, line);
  const attempts = isHeader ? [structure, statement] : [statement, structure];
  if (!line.children) attempts.push(attempt((scope) => scope.expression(line, "objects")));

  // A value that cannot be used here says more than that the words are no effect.
  const isVague = ({ diagnostics }: Attempt): boolean => diagnostics.every(({ code }) => code.startsWith("unknown-"));
  const [first, , asValue] = attempts;
  const failed = asValue && isVague(first) && !isVague(asValue) ? asValue : first;
  const { element, diagnostics } = attempts.find((item) => item.element) ?? failed;
  const { text } = line;
  if (element) {
    // What the line lacks under it is no fault of the line.
    const warnings = diagnostics.filter((item) => !isError(item));
    return { text, tree: treeOf(element, registry.rules), diagnostics: warnings, nearest: [] };
  }
  const kinds: SyntaxKind[] = line.children ? ["section", "structure"] : ["effect", "condition", "expression"];
  const rules = registry.rules.filter(({ kind }) => kinds.includes(kind));
  const nearest = probe.ask(text, events, (parser) => nearestPatterns(parser, rules, 3)) ?? [];
  return { text, tree: undefined, diagnostics, nearest };
}
