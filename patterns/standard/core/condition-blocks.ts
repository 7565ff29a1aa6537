import type { Condition, Line, Parser, SyntaxElement } from "skriptkit";

export type Test = Pick<Condition, "check"> & { readonly parts?: readonly SyntaxElement[] };

/** The lines of a block as one test. A line that is no condition is reported. */
export function readConditions(parser: Parser, block: Line, needed: "any" | "all"): Test {
  const conditions = (block.children ?? []).flatMap((line) => {
    if (!line.children) return parser.condition(line) ?? [];
    parser.error(line, { code: "bad-conditions", message: "only conditions can stand here, and no blocks" });
    return [];
  });
  const method = needed === "any" ? "some" : "every";
  return { parts: conditions, check: (context) => conditions[method]((condition) => condition.check(context)) };
}
