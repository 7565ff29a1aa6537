/** A pattern is a sequence of these. */
export type PatternNode =
  | { readonly kind: "text"; readonly text: string }
  /** `(a|b)`, or `[a|b]` when optional. */
  | { readonly kind: "choice"; readonly isOptional: boolean; readonly branches: readonly Sequence[] }
  /** `tag:` or `1¦`. A tag that is a number is a mark too. */
  | { readonly kind: "tag"; readonly name: string }
  /** `%spec%` */
  | { readonly kind: "slot"; readonly spec: string }
  | { readonly kind: "regex"; readonly source: string };

export type Sequence = readonly PatternNode[];

/** Every node of a pattern, in the order written. */
export function nodesOf(sequence: Sequence): PatternNode[] {
  const nodes: PatternNode[] = [];
  const visit = (part: Sequence): void => {
    for (const node of part) {
      nodes.push(node);
      if (node.kind === "choice") node.branches.forEach(visit);
    }
  };
  visit(sequence);
  return nodes;
}
