import { type Requirement, requirementOf } from "./keys.js";
import { parsePattern } from "./parse.js";
import { nodesOf } from "./tree.js";

/** What registering a pattern needs to know, and the tree as JSON, which only a pattern that is tried needs. */
export type Summary = readonly [requirement: Requirement, slots: readonly string[], hasRegex: boolean, tree: string];

export function summarise(source: string): Summary {
  const tree = parsePattern(source);
  const nodes = nodesOf(tree);
  return [
    requirementOf(tree),
    nodes.flatMap((node) => (node.kind === "slot" ? [node.spec] : [])),
    nodes.some((node) => node.kind === "regex"),
    JSON.stringify(tree),
  ];
}
