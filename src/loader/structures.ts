import { checkOrphans, isEntry, needsNoBlock } from "../parser/blocks.js";
import { Failure } from "../parser/failure.js";
import { declareSyntaxIn } from "../parser/fallbacks.js";
import type { LineParser } from "../parser/line-parser.js";
import { topLevel } from "../parser/place.js";
import { missingColon, needlessColon, outsideTrigger } from "../parser/problems.js";
import type { Project } from "../parser/project.js";
import { type FileContext, Scope } from "../parser/scope.js";
import type { Registry, Rule } from "../registry/registry.js";
import type { Script } from "../runtime/script.js";
import { problemOf } from "../runtime/script-error.js";
import { type Diagnostic, isError, type Report } from "../source/diagnostic.js";
import { isFileOf, readLinesOf } from "../source/language.js";
import type { Line } from "../source/line.js";
import { readLines } from "../source/reader.js";
import type { SyntaxElement } from "../syntax/element.js";
import type { Structure } from "../syntax/structure.js";
import type { Trigger } from "../syntax/trigger.js";
import { withoutEchoes } from "./echoes.js";
import { focusOn } from "./focus.js";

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
  /** For those who want only the diagnostics: triggers are left empty, which spares their memory. */
  readonly discardsCode?: boolean;
}

/** A file to parse, and what is to be kept of it. */
export interface Job extends Pick<FileContext, "onSettled" | "discardsCode"> {
  /** It is among its project's scripts already. */
  readonly script: Script;
  /** The number of the only line that matters. Just the way to it is parsed. */
  readonly focus?: number;
}

/** One top-level line on its way to being a structure. */
interface Unit {
  readonly line: Line;
  readonly scope: Scope;
  structure: Structure | undefined;
  hasErrors: boolean;
  readonly isWanted: boolean;
}

/** The phases of parsing a project. Directives go through three of them before any other line is read. */
enum Phase {
  Syntax = -1,
  Directives = 0,
  Headers = 3,
  Orphans = 6,
}

/**
 * Parses some files of a project, or all. Directives come first, as they change how lines are read. Then all other
 * headers are read, then all structures declare what they offer, and only then is any body parsed.
 * @param jobs in the order of the project's scripts
 */
export function parseFiles(project: Project, jobs: readonly Job[], includes?: (line: Line) => boolean): Parsed {
  const reports = jobs.map((): Diagnostic[] => []);
  const units = jobs.flatMap((job, index) => unitsOf(project, job, (item) => reports[index].push(item), includes));

  project.now = { phase: Phase.Syntax, priority: 0 };
  for (const { scope, line } of units) declareSyntaxIn(line, scope);
  const directives = load(project, Phase.Directives, units, readDirective);
  const rest = units.filter(({ structure }) => !structure);
  const others = load(project, Phase.Headers, rest, ({ scope, line }) => scope.parse(line, readStructure));
  project.now = { phase: Phase.Orphans, priority: 0 };
  for (const { structure, scope, line, isWanted } of rest)
    if (!structure && isWanted && !line.children?.some(isEntry)) checkOrphans(scope, line);

  const loaded = [...directives, ...others];
  const understood = new Set(loaded.map(({ scope }) => scope.script));
  return {
    scripts: jobs.map(({ script }) => script),
    structures: loaded.flatMap(({ structure }) => structure ?? []),
    triggers: loaded.flatMap(({ hasErrors, scope }) => (hasErrors ? [] : scope.triggers)),
    diagnostics: jobs.flatMap(({ script }, index) => withoutEchoes(reports[index], script, understood.has(script))),
  };
}

/** The patterns of the language that a file is written in. */
export function registryFor({ registries }: Project, file: string): Registry {
  return registries.find(({ language }) => language && isFileOf(language, file)) ?? registries[0];
}

function unitsOf(project: Project, job: Job, report: Report, includes?: (line: Line) => boolean): Unit[] {
  const { script } = job;
  const registry = registryFor(project, script.name);
  const mixesIndentation = registry.addons.some((addon) => addon.mixesIndentation);
  const file = { ...job, project, registry };
  script.lines = registry.language
    ? readLinesOf(registry.language, script, report)
    : readLines(script, report, mixesIndentation);
  const focused = job.focus === undefined ? undefined : focusOn(job.focus, script.lines);
  return (includes ? script.lines.filter(includes) : script.lines).map((line) => {
    const isWanted = job.focus === undefined || line === focused;
    const place = topLevel((item) => {
      unit.hasErrors ||= isError(item);
      report(item);
    });
    const unit: Unit = {
      line,
      scope: new Scope(file, line, place),
      structure: undefined,
      hasErrors: line.isDamaged,
      isWanted,
    };
    return unit;
  });
}

/** Reads the headers, and lets those that are structures declare and then load: three phases, starting at `first`. */
function load(project: Project, first: Phase, units: Unit[], read: (unit: Unit) => Structure | undefined): Unit[] {
  project.now = { phase: first, priority: 0 };
  for (const unit of units) unit.structure = read(unit);
  const priority = ({ structure }: Unit): number => structure?.loadingPriority ?? 0;
  const ordered = units.filter(({ structure }) => structure).sort((a, b) => priority(b) - priority(a));
  for (const [index, phase] of (["declare", "load"] as const).entries()) {
    for (const unit of ordered) {
      if (phase === "load" && first === Phase.Headers && !unit.isWanted) continue;
      project.now = { phase: first + 1 + index, priority: priority(unit) };
      const { scope } = unit;
      const structure = unit.structure as Structure;
      try {
        scope.within(structure, () => structure[phase]?.(scope, structure.origin.line));
      } catch (error) {
        scope.error(structure.origin, problemOf(error, structure));
      }
      structure.hasErrors = unit.hasErrors;
    }
    if (first === Phase.Headers && phase === "declare") salvage(units);
  }
  return ordered;
}

function salvage(units: readonly Unit[]): void {
  for (const { structure, scope, line } of units)
    if (!structure) for (const addon of scope.registry.addons) addon.salvage?.(line, scope);
}

const fitsLine =
  (line: Line) =>
  (rule: Rule): boolean =>
    line.children ? rule.definition.body !== "none" : needsNoBlock(rule);

function readDirective({ scope, line }: Unit): Structure | undefined {
  const admits = (rule: Rule): boolean => rule.definition.isDirective === true && fitsLine(line)(rule);
  const read = (): Structure | undefined =>
    scope.parse(line.slice(0), (parser, start, end) => parser.search(start, end, "structure", admits));
  let isDirective = false;
  // A line that is no directive gets its error in the second round.
  scope.collect(() => {
    isDirective = read() !== undefined;
  });
  return isDirective ? read() : undefined;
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
