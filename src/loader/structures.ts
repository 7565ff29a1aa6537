import { checkOrphans, needsNoBlock } from "../parser/blocks.js";
import { Failure } from "../parser/failure.js";
import type { LineParser } from "../parser/line-parser.js";
import { missingColon, needlessColon, outsideTrigger } from "../parser/problems.js";
import { Scope } from "../parser/scope.js";
import type { Registry, Rule } from "../registry/registry.js";
import type { Engine } from "../runtime/engine.js";
import { Script } from "../runtime/script.js";
import { problemOf } from "../runtime/script-error.js";
import { type Diagnostic, isError, type Report } from "../source/diagnostic.js";
import { isFileOf, readLinesOf } from "../source/language.js";
import type { Line, Source } from "../source/line.js";
import { readLines } from "../source/reader.js";
import type { SyntaxElement } from "../syntax/element.js";
import type { Structure } from "../syntax/structure.js";
import type { Trigger } from "../syntax/trigger.js";

/** What came of parsing some files. */
export interface Parsed {
  readonly scripts: readonly Script[];
  /** In the order of loading, and also those that have errors. */
  readonly structures: readonly Structure[];
  /** The triggers for events that have no errors, in the order of loading. */
  readonly triggers: readonly Trigger[];
  /** In the order of the files, and of their lines. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface ParseOptions {
  /** Picks the top-level lines to read, if not all are to be. */
  readonly includes?: (line: Line) => boolean;
  /** Is told of each element whose reading is final, such as a line's statement. Those within it are its `parts`. */
  readonly onElement?: (element: SyntaxElement) => void;
  /** @internal For those who want only the diagnostics: triggers are left empty, which spares their memory. */
  readonly discardsCode?: boolean;
}

/** One top-level line on its way to being a structure. */
interface Unit {
  readonly line: Line;
  readonly scope: Scope;
  structure: Structure | undefined;
  hasErrors: boolean;
}

/**
 * Parses files as one project. Directives come first, as they change how lines are read. Then all other headers are
 * read, then all structures declare what they offer, and only then is any body parsed.
 * @param registries the patterns of each language. The first is for the files that no other claims.
 * @param others the loaded scripts that these can refer to
 */
export function parseProject(
  engine: Engine,
  registries: readonly Registry[],
  sources: readonly Source[],
  others: readonly Script[],
  { includes = () => true, onElement, discardsCode = false }: ParseOptions,
): Parsed {
  const scripts = sources.map(({ name, text }) => new Script(name, text));
  const visible = [...others, ...scripts];
  const reports = sources.map((): Diagnostic[] => []);
  const units = sources.flatMap((source, index) => {
    const registry = registries.find(({ language }) => language && isFileOf(language, source.name)) ?? registries[0];
    const note: Report = (item) => reports[index].push(item);
    const mixesIndentation = registry.addons.some((addon) => addon.mixesIndentation);
    const lines = registry.language
      ? readLinesOf(registry.language, source, note)
      : readLines(source, note, mixesIndentation);
    scripts[index].lines = lines;
    return lines.filter(includes).map((line) => {
      const report = (item: Diagnostic): void => {
        unit.hasErrors ||= isError(item);
        reports[index].push(item);
      };
      const scope = new Scope(engine, registry, scripts[index], visible, line, report);
      scope.onElement = onElement;
      scope.discardsCode = discardsCode;
      const unit: Unit = { line, scope, structure: undefined, hasErrors: line.isDamaged };
      return unit;
    });
  });

  for (const unit of units) unit.structure = readDirective(unit);
  const directives = load(units);
  const rest = units.filter(({ structure }) => !structure);
  for (const unit of rest) unit.structure = unit.scope.parse<Structure>(unit.line, readStructure);
  const loaded = [...directives, ...load(rest)];
  for (const { structure, scope, line } of rest) if (!structure && !hasEntries(line)) checkOrphans(scope, line);

  return {
    scripts,
    structures: loaded.flatMap(({ structure }) => structure ?? []),
    triggers: loaded.flatMap(({ hasErrors, scope }) => (hasErrors ? [] : scope.triggers)),
    diagnostics: reports.flatMap((items) => items.sort((a, b) => a.line - b.line).filter(isNoEcho)),
  };
}

/** A forgotten colon also leaves the lines after it indented too far. */
function isNoEcho({ code, column }: Diagnostic, index: number, all: readonly Diagnostic[]): boolean {
  return !(code === "bad-indentation" && all[index - 1]?.code === "missing-colon" && column > all[index - 1].column);
}

function load(units: readonly Unit[]): Unit[] {
  const priority = ({ structure }: Unit): number => structure?.loadingPriority ?? 0;
  const ordered = units.filter(({ structure }) => structure).sort((a, b) => priority(b) - priority(a));
  for (const phase of ["declare", "load"] as const) {
    for (const unit of ordered) {
      const { scope } = unit;
      const structure = unit.structure as Structure;
      try {
        scope.within(structure, () => structure[phase]?.(scope, structure.origin.line));
      } catch (error) {
        scope.error(structure.origin, problemOf(error));
      }
      structure.hasErrors = unit.hasErrors;
    }
  }
  return ordered;
}

const fitsLine =
  (line: Line) =>
  (rule: Rule): boolean =>
    line.children ? rule.definition.body !== "none" : needsNoBlock(rule);

function readDirective({ scope, line }: Unit): Structure | undefined {
  const admits = (rule: Rule): boolean => rule.definition.isDirective === true && fitsLine(line)(rule);
  let directive: Structure | undefined;
  // A line that is no directive gets its error in the second round.
  const reported = scope.collect(() => {
    directive = scope.parse(
      line.slice(0),
      (parser, start, end) => parser.search(start, end, "structure", admits) as Structure | undefined,
    );
  });
  if (directive) reported.forEach(scope.report);
  return directive;
}

function readStructure(parser: LineParser, start: number, end: number): SyntaxElement | Failure {
  const { line } = parser;
  const structure = parser.element(start, end, "structure", fitsLine(line));
  if (!(structure instanceof Failure)) return structure;
  const matches = (kind: "structure" | "effect"): boolean => !(parser.element(start, end, kind) instanceof Failure);
  const colon = line.children ? needlessColon : missingColon;
  const problem = matches("structure") ? colon() : !line.children && matches("effect") ? outsideTrigger() : undefined;
  return problem ? Failure.refused(line, start, end, "structure", problem) : structure;
}

/** The lines of an unknown structure can be checked only if they are statements, and `key: value` lines are not. */
function hasEntries({ children = [] }: Line): boolean {
  return children.some((child) => (child.children ? /^(?!else$|then$)\w+$/i : /^[\w -]+: /).test(child.text));
}
