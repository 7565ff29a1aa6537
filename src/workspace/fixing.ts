import { type Diagnostic, type Fix, isError } from "../source/diagnostic.js";
import { applyEdits } from "../source/edits.js";
import type { Workspace } from "./workspace.js";

/** A safe fix, and the line whose problem it mends. */
interface Candidate {
  readonly file: string;
  readonly line: number;
  /** Whether that line starts a structure, which other files may depend on. */
  readonly isHeader: boolean;
  readonly fix: Fix;
}

/** One fix can uncover the next, as a colon does that opens a block. This only bounds a fix that would never end. */
const MOST_ROUNDS = 20;

export const safeFixOf = ({ fixes }: Diagnostic): Fix | undefined => fixes?.find(({ isSafe }) => isSafe);

/**
 * Applies safe fixes to a workspace's files until none is left. One that leaves its line with an error, or gives one
 * to a line that had none, is taken back.
 * @param texts the files that may be changed, as they are in the workspace
 * @returns the new texts of those that were, and how many fixes were made
 */
export function applySafeFixes(
  workspace: Workspace,
  texts: ReadonlyMap<string, string>,
): { changed: Map<string, string>; count: number } {
  let current = new Map(texts);
  let count = 0;
  for (let pass = 0; pass < MOST_ROUNDS; pass++) {
    const known = errorsIn(workspace, current);
    let outcome = fixInRounds(workspace, current, true);
    if ([...errorsIn(workspace, outcome.texts)].some((error) => !known.has(error))) {
      for (const [name, text] of current) workspace.set(name, text);
      outcome = fixInRounds(workspace, current, false);
    }
    if (outcome.count === 0) break;
    [current, count] = [outcome.texts, count + outcome.count];
  }
  return { changed: new Map([...current].filter(([name, text]) => text !== texts.get(name))), count };
}

/** The lines with errors, by their words where fixes may move them. */
function errorsIn(workspace: Workspace, texts: ReadonlyMap<string, string>): Set<string> {
  const lines = new Map(Array.from(texts, ([name, text]) => [name, text.split(/\r\n?|\n/)]));
  const errors = workspace.diagnostics().filter(isError);
  return new Set(errors.map(({ file, line }) => `${lines.get(file)?.[line - 1] ?? line}\n${file}`));
}

/** @param isHopeful whether a fix may uncover an error that has a safe fix of its own, for the next round to make */
function fixInRounds(
  workspace: Workspace,
  before: ReadonlyMap<string, string>,
  isHopeful: boolean,
): { texts: Map<string, string>; count: number } {
  const texts = new Map(before);
  let count = 0;
  for (let round = 0, made = 1; round < MOST_ROUNDS && made > 0; round++) {
    made = fixOnce(workspace, texts, isHopeful);
    count += made;
  }
  return { texts, count };
}

function fixOnce(workspace: Workspace, texts: Map<string, string>, isHopeful: boolean): number {
  const before = workspace.diagnostics();
  const faulty = new Set(before.filter(isError).map(({ file, line }) => `${line} ${file}`));
  let candidates = candidatesIn(before, texts);
  const files = new Set(candidates.map(({ file }) => file));
  for (;;) {
    const byFile = (file: string): Candidate[] => candidates.filter((candidate) => candidate.file === file);
    const edited = Array.from(files, (file) => {
      const edits = byFile(file).flatMap(({ fix }) => fix.edits);
      return [file, applyEdits(texts.get(file) ?? "", edits)] as const;
    });
    for (const [file, text] of edited) workspace.set(file, text);
    const harmful = new Set<Candidate>();
    for (const error of candidates.length > 0 ? workspace.diagnostics().filter(isError) : []) {
      const own = byFile(error.file);
      const line = lineBefore(error.line, own);
      const nearest = own.findLast((candidate) => candidate.line <= line);
      if (nearest?.line !== line && (faulty.has(`${line} ${error.file}`) || (isHopeful && safeFixOf(error)))) continue;
      const headers = candidates.filter(({ isHeader }) => isHeader);
      for (const suspect of nearest ? [nearest] : headers.length > 0 ? headers : candidates) harmful.add(suspect);
    }
    if (harmful.size === 0) {
      for (const [file, text] of edited) texts.set(file, text);
      return candidates.length;
    }
    candidates = candidates.filter((candidate) => !harmful.has(candidate));
  }
}

/** One for a line, since two might overlap. The next round has the other. */
function candidatesIn(diagnostics: readonly Diagnostic[], texts: ReadonlyMap<string, string>): Candidate[] {
  const candidates: Candidate[] = [];
  const linesOf = new Map<string, string[]>();
  for (const item of diagnostics) {
    const { file, line } = item;
    const [fix, text, last] = [safeFixOf(item), texts.get(file), candidates.at(-1)];
    if (!fix || text === undefined) continue;
    if (last?.file === file && last.fix.edits.some(({ endLine }) => endLine >= line)) continue;
    if (!linesOf.has(file)) linesOf.set(file, text.split(/\r\n?|\n/));
    candidates.push({ file, line, fix, isHeader: /^\S/.test(linesOf.get(file)?.[line - 1] ?? "") });
  }
  return candidates;
}

/** The number that a line had before some fixes. One that a fix has added counts as the line that it mends. */
function lineBefore(after: number, candidates: readonly Candidate[]): number {
  let line = after;
  for (const candidate of candidates) {
    if (candidate.line >= line) break;
    const added = candidate.fix.edits.map((edit) => edit.text.split("\n").length - 1 - (edit.endLine - edit.line));
    line = Math.max(candidate.line, line - added.reduce((sum, more) => sum + more, 0));
  }
  return line;
}
