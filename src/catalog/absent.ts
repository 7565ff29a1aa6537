import type { Requirement } from "../pattern/keys.js";
import { sketchRequirement } from "../pattern/sketch.js";
import type { AbsentSyntax } from "../registry/addon.js";
import { PatternIndex } from "../registry/pattern-index.js";
import type { SyntaxClass } from "../syntax/element.js";
import type { ListedElement, ListedFunction } from "./catalog.js";
import { hasOwnWord } from "./informal.js";
import type { Selection } from "./selection.js";

type Absence = ReturnType<Selection["absences"]>[number];

/** One pattern of an element that the server lacks. It is compiled when a line first has all its words. */
interface Candidate {
  readonly absence: Absence;
  readonly element: ListedElement;
  readonly pattern: string;
  readonly requirement: Requirement;
  compiled?: AbsentSyntax[];
}

/** What each of some patterns requires of a line. */
export type Sketcher = (patterns: readonly string[]) => readonly Requirement[];

export const sketchAll: Sketcher = (patterns) => patterns.map(sketchRequirement);

/**
 * Finds the syntax that a server lacks and that may match a line. Nothing is read until it is first asked.
 * @param declare makes an element's classes
 */
export function absentSyntaxOf(
  absences: () => readonly Absence[],
  declare: (element: ListedElement, isCommon: boolean) => SyntaxClass[],
  sketch: Sketcher,
): (folded: string) => AbsentSyntax[] {
  let index: PatternIndex<Candidate> | undefined;
  return (folded) => {
    index ??= indexOf(absences(), sketch);
    return index.candidates(folded).flatMap((candidate) => {
      const { absence, element, pattern } = candidate;
      const { likelihood } = absence;
      candidate.compiled ??= declare({ ...element, patterns: [pattern] }, likelihood !== "rare").map((syntax) => ({
        syntax,
        cause: absence.cause,
        likelihood,
        isFunction: absence.item !== element,
      }));
      return candidate.compiled;
    });
  };
}

function indexOf(absences: readonly Absence[], sketch: Sketcher): PatternIndex<Candidate> {
  const listed = absences.flatMap((absence) => {
    const element = "id" in absence.item ? absence.item : callOf(absence.item);
    return element.patterns.map((pattern) => ({ absence, element, pattern }));
  });
  const requirements = sketch(listed.map(({ pattern }) => pattern));
  const all = listed.map((each, index) => ({ ...each, requirement: requirements[index] }));
  // A pattern with no word of its own would be named for any line.
  const telling = all.filter(({ requirement, pattern }) => requirement.length > 0 || hasOwnWord(pattern));
  return new PatternIndex<Candidate>(telling, ({ requirement }) => requirement);
}

function callOf({ name, plugin, returns }: ListedFunction): ListedElement {
  return {
    id: name,
    plugin,
    kind: "expression",
    patterns: [`${name.replace(/\W/g, "\\$&")}\\([%objects%]\\)`],
    returns,
  };
}
