import { type Requirement, requirementOf } from "./keys.js";
import { parsePattern } from "./parse.js";
import { nodesOf, type Sequence } from "./tree.js";

/** What registering a pattern needs to know, and its tree. The build keeps that packed, until the pattern is tried. */
export type Summary = readonly [
  requirement: Requirement,
  slots: readonly string[],
  hasRegex: boolean,
  tree: Sequence | string,
];

export function summarise(source: string): Summary {
  const tree = parsePattern(source);
  const slots: string[] = [];
  let hasRegex = false;
  for (const node of nodesOf(tree)) {
    if (node.kind === "slot") slots.push(node.spec);
    hasRegex ||= node.kind === "regex";
  }
  return [requirementOf(tree), slots, hasRegex, tree];
}
