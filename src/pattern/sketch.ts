import { type Requirement, requirementOf } from "./keys.js";
import type { PatternNode } from "./tree.js";

const TOKEN = /\\.|%[^%]*%|<[^>]+>|[^\\%<()[\]|:¦\s]*[:¦]|[()[\]|]|[^\\%<()[\]|:¦\s]+|\s+/gs;

/**
 * What a line must hold to match a pattern, found without the grammar and some twenty times as fast. It lets thousands
 * of patterns be indexed of which a few will ever be compiled, and it takes a malformed one as well as it can.
 */
export function sketchRequirement(source: string): Requirement {
  const open: PatternNode[][][] = [[[]]];
  for (const token of source.match(TOKEN) ?? []) {
    const branches = open[open.length - 1];
    const nodes = branches[branches.length - 1];
    const last = nodes.at(-1);
    if (token === "(" || token === "[") {
      open.push([[]]);
      nodes.push({ kind: "choice", isOptional: token === "[", branches: open[open.length - 1] });
    } else if (token === "|") branches.push([]);
    else if (token === ")" || token === "]") open.length = Math.max(1, open.length - 1);
    else if (token[0] === "%") nodes.push({ kind: "slot", spec: "" });
    else if (token[0] === "<") nodes.push({ kind: "regex", source: token.slice(1, -1) });
    else if (token[0] === "\\" || !/[:¦]$/.test(token)) {
      const text = token.replace(/^\\/, "");
      if (last?.kind === "text") nodes[nodes.length - 1] = { kind: "text", text: last.text + text };
      else nodes.push({ kind: "text", text });
    }
  }
  const [branches] = open;
  return requirementOf(branches.length === 1 ? branches[0] : [{ kind: "choice", isOptional: false, branches }]);
}
